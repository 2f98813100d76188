import type { ReactNode } from 'react';
import { joined, text } from '../language/text';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { boxAround, translation } from './geometry/measures';
import { SLOWDOWN_WIDTH, type PlacedSlowdown } from './geometry/slowdown-place';
import { drawnSpan, isDrawn, outside, type StretchShape } from './geometry/stretch-shape';
import { remarksOn } from './remarks';
import { Target } from './target';

const BOARD = { width: SLOWDOWN_WIDTH - 8, height: 14 };

interface Props {
  shape: StretchShape;
  slowdown: PlacedSlowdown;
  x: number;
}

/** A board between the lines, and a bracket along each line that it slows. */
export function Slowdown({ shape, slowdown: { name, speed, lines, ends }, x }: Props): ReactNode {
  const { stretch, width, pitch } = shape;
  const { station } = stretch;
  const controls = useValue(useWorkstation().link.controls.of(station));
  const remarks = remarksOn(controls, name, ['unmanaged']);
  const reaches = [
    ...ends.map((metres) => (metres / stretch.lengthMetres) * width),
    x - BOARD.width / 2,
    x + BOARD.width / 2,
  ];
  const [start, end] = drawnSpan(shape);
  const [left, right] = [Math.max(start, Math.min(...reaches)), Math.min(end, Math.max(...reaches))];
  if (left >= right) return null;
  const centre = { x, y: 1.5 * pitch };
  return (
    <>
      {lines.map((line) => {
        const inwards = -outside(line);
        const y = line * pitch + inwards * 5;
        return (
          <path key={line} className="slowdown-extent" d={`M${left} ${y}v${inwards * 4}H${right}V${y}`} />
        );
      })}
      {isDrawn(shape, x) && (
        <Target
          subject={{ kind: 'slowdown', station, name }}
          state={joined([text(`${speed} km/h`), ...remarks], ', ')}
          box={boxAround(centre, BOARD.width + 6, BOARD.height + 6)}
        >
          <g transform={translation(centre)}>
            <SlowdownGlyph speed={speed} unmanaged={remarks.length > 0} />
          </g>
        </Target>
      )}
    </>
  );
}

export function SlowdownGlyph({ speed, unmanaged }: { speed: number; unmanaged: boolean }): ReactNode {
  return (
    <g className={unmanaged ? 'slowdown unmanaged' : 'slowdown'}>
      <rect rx={BOARD.height / 2} {...boxAround({ x: 0, y: 0 }, BOARD.width, BOARD.height)} />
      <text>{unmanaged ? `${speed}!` : speed}</text>
    </g>
  );
}
