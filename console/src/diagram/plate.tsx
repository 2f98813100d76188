import type { ReactNode } from 'react';
import type { Box } from './geometry/measures';

/** The name of a track or of a line point, set into the rail. */
export function Plate({ box, label }: { box: Box; label: string }): ReactNode {
  return (
    <g className="plate">
      <rect rx={3} {...box} />
      <text x={box.x + box.width / 2} y={box.y + box.height / 2}>
        {label}
      </text>
    </g>
  );
}
