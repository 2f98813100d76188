import type { ReactNode } from 'react';
import { boxAround, type Position } from './geometry/measures';

/** The name of a track or of a line point, set into the rail. */
export function Plate({ at, label, width }: { at: Position; label: string; width: number }): ReactNode {
  return (
    <g className="plate">
      <rect rx={3} {...boxAround(at, width, 17)} />
      <text {...at}>{label}</text>
    </g>
  );
}
