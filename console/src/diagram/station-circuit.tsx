import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import { joined } from '../language/text';
import { zoneOf } from '../line/line-index';
import type { StationLayout } from '../protocol';
import type { StationControls } from '../state/control-store';
import { usePart } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { boxAround } from './geometry/measures';
import { segmentPath, straightPath } from './geometry/point-shape';
import { berthOf, plateOf, type StationShape } from './geometry/station-shape';
import { outside } from './geometry/stretch-shape';
import { RailGlyph, StablingGlyph } from './glyphs';
import { Plate } from './plate';
import { RAIL_STATES, segmentState, type RailState } from './rail-state';
import { remarksOn } from './remarks';
import { Target } from './target';

interface Props {
  shape: StationShape;
  circuit: StationLayout['circuits'][number];
  controls: StationControls;
}

/** A track or a throat. */
export function StationCircuit({ shape, circuit: { name, local }, controls }: Props): ReactNode {
  const { station, locate } = shape;
  const segments = station.segments.filter(({ circuit }) => circuit === name);
  const track = station.tracks.find((each) => each.name === name);
  const [from, to] = track ? [locate(track.from), locate(track.to)] : [];
  const stabling = controls.read('stabling', name);
  const paths = new Map<RailState, string>();
  for (const segment of segments) {
    const state = segmentState(station, segment, controls);
    const path = segmentPath(shape, segment, (point) => controls.read('point', point));
    paths.set(state, (paths.get(state) ?? '') + path);
  }
  const pathIn = (state: RailState): string => paths.get(state) ?? '';
  return (
    <Target
      subject={{ kind: track ? 'track' : 'throat', station: station.code, name }}
      state={joined(
        [
          stateText('circuit', controls.read('circuit', name)),
          ...remarksOn(controls, zoneOf(station, name), ['zone']),
          ...remarksOn(controls, name, ['stabling']),
        ],
        ', ',
      )}
      box={from && to && boxAround({ x: (from.x + to.x) / 2, y: from.y }, to.x - from.x - 54, 25)}
    >
      <path className={track ? 'reach' : 'reach halo'} d={RAIL_STATES.map(pathIn).join('')} />
      <g className={local ? 'local' : undefined}>
        {RAIL_STATES.map(
          (state) => pathIn(state) && <RailGlyph key={state} state={state} path={pathIn(state)} />,
        )}
        {from && to && ['confirmed', 'unproved'].includes(stabling) && (
          <StablingGlyph from={from} to={to} state={stabling} />
        )}
        {track && <Plate box={plateOf(shape, track)} label={name} />}
      </g>
    </Target>
  );
}

/** Track without detection has no state to show, and nothing to command. */
export function Siding({ shape, circuit: { name }, controls }: Props): ReactNode {
  const path = shape.station.segments
    .filter(({ circuit }) => circuit === name)
    .map((segment) => segmentPath(shape, segment, (point) => controls.read('point', point)));
  const { x, y } = berthOf(shape, name);
  return (
    <>
      <path className="siding" d={path.join('')} />
      <text className="note" x={x} y={y + outside(y / shape.pitch) * 12}>
        {name}
      </text>
    </>
  );
}

/** The way that the route under the pointer would take. */
export function RoutePreview({ shape }: { shape: StationShape }): ReactNode {
  const { station } = shape;
  const route = usePart(useWorkstation().selector.preview, (preview) =>
    station.routes.find((each) => each === preview),
  );
  if (!route) return null;
  const way = station.segments.filter(({ id }) => route.segments.includes(id));
  return <path className="preview" d={straightPath(shape, way)} />;
}
