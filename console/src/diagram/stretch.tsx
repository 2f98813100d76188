import type { ReactNode } from 'react';
import type { Circuit } from '../line/line-index';
import { ROW_PITCH, type Position } from './geometry/measures';
import { HALT_NAME_SIZE, placeEquipment, placeHalts, type StretchShape } from './geometry/stretch-shape';
import { LineEquipment } from './line-equipment';
import { LineTrack } from './line-track';
import { TrainLabels } from './train-labels';

export function Stretch({ shape }: { shape: StretchShape }): ReactNode {
  const { stretch, width, place } = shape;
  const rows = stretch.lines.map(({ line }) => line * ROW_PITCH);
  const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
  const berth = ({ name, order }: Circuit): Position => {
    const track = stretch.lines.find(({ sections }) => sections.includes(name));
    return { x: ((order + 0.5) * width) / (track?.sections.length ?? 1), y: (track?.line ?? 0) * ROW_PITCH };
  };
  return (
    <>
      {placeHalts(shape).map(({ name, x }) => (
        <g key={x} className="halt" transform={`translate(${x})`}>
          <text y={top - 46} fontSize={HALT_NAME_SIZE}>
            {name}
          </text>
          <rect x={-20} y={top - 33} width={40} height={5} />
          <rect x={-20} y={bottom + 28} width={40} height={5} />
        </g>
      ))}
      {stretch.from !== null && stretch.to !== null && (
        <text className="note" x={width / 2} y={bottom + 48}>
          {stretch.block} {stretch.speed}
        </text>
      )}
      {placeEquipment(shape).map(({ element, x }) => (
        <LineEquipment
          key={`${element.kind} ${element.name}`}
          station={stretch.station}
          element={element}
          x={x}
        />
      ))}
      {stretch.lines.map((track) => (
        <LineTrack key={track.line} shape={shape} track={track} />
      ))}
      <TrainLabels place={place} berth={berth} />
    </>
  );
}
