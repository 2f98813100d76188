import type { ReactNode } from 'react';
import type { StationControls } from '../state/control-store';
import { straightPath } from './geometry/point-shape';
import type { StationShape } from './geometry/station-shape';
import { ZoneGlyph } from './glyphs';

/** What lies under the rails: the DM's ambit in J-DL, and the zones that are out of traffic. */
export function Grounds({ shape, controls }: { shape: StationShape; controls: StationControls }): ReactNode {
  const { segments, circuits, zones } = shape.station;
  const under = (names: readonly string[]): string =>
    straightPath(
      shape,
      segments.filter(({ circuit }) => names.includes(circuit)),
    );
  const dmAmbit = circuits.filter(({ ambit }) => ambit === 'dm').map(({ name }) => name);
  return (
    <>
      {controls.read('regime') === 'J-DL' && <path className="ambit" d={under(dmAmbit)} />}
      {['excluded', 'stabilised'].map((state) => {
        const path = under(
          zones.filter(({ name }) => controls.read('zone', name) === state).flatMap((zone) => zone.circuits),
        );
        return path && <ZoneGlyph key={state} path={path} stabilised={state === 'stabilised'} />;
      })}
    </>
  );
}
