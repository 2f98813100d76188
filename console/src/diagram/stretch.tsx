import { memo, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { PROTECTIONS } from '../language/terms';
import { EnteredSlowdowns } from './entered-slowdowns';
import {
  HALT_NAME_SIZE,
  isDrawn,
  placeEquipment,
  placeHalts,
  type StretchShape,
} from './geometry/stretch-shape';
import { LineEquipment } from './line-equipment';
import { LineTrack } from './line-track';
import { Slowdown } from './slowdown';
import { TrainLabels } from './train-labels';

export const Stretch = memo(function Stretch({ shape }: { shape: StretchShape }): ReactNode {
  const say = useSay();
  const { stretch, width, pitch, part } = shape;
  const rows = stretch.lines.map(({ line }) => line * pitch);
  const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
  return (
    <>
      {!part &&
        placeHalts(shape).map(({ name, x }) => (
          <g key={x} className="halt" transform={`translate(${x})`}>
            <text y={top - 46} fontSize={HALT_NAME_SIZE}>
              {name}
            </text>
            <rect x={-20} y={top - 33} width={40} height={5} />
            <rect x={-20} y={bottom + 28} width={40} height={5} />
          </g>
        ))}
      {!part && stretch.from !== null && stretch.to !== null && (
        <g transform={`translate(${width / 2} ${bottom + 45})`}>
          <text className="note">
            {stretch.block} {stretch.speed}
          </text>
          <text className="note" y={15}>
            {say(PROTECTIONS[stretch.protection])}
          </text>
        </g>
      )}
      {placeEquipment(shape).map(({ element, x }) =>
        element.kind === 'slowdown' ? (
          <Slowdown key={`slowdown ${element.name}`} shape={shape} slowdown={element} x={x} />
        ) : (
          isDrawn(shape, x) && (
            <LineEquipment
              key={`${element.kind} ${element.name}`}
              station={stretch.station}
              element={element}
              x={x}
              pitch={pitch}
            />
          )
        ),
      )}
      <EnteredSlowdowns shape={shape} />
      {stretch.lines.map((track) => (
        <LineTrack key={track.line} shape={shape} track={track} />
      ))}
      <TrainLabels shape={shape} />
    </>
  );
});
