import { memo, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { placeNames } from './geometry/name-place';
import type { StationShape } from './geometry/station-shape';
import { DIAGRAM } from './words';

/** The names that only the detail has room for. */
export const StationNames = memo(function StationNames({ shape }: { shape: StationShape }): ReactNode {
  const say = useSay();
  const names = placeNames(shape, {
    circuit: (name) => say(DIAGRAM.circuit(name)),
    zone: (name) => say(DIAGRAM.zone(name)),
  });
  return (
    <g aria-hidden pointerEvents="none">
      {names.map(({ kind, label, x, y }) => (
        <text key={`${kind} ${label}`} className={`note ${kind}-name`} x={x} y={y}>
          {label}
        </text>
      ))}
    </g>
  );
});
