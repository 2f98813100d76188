import type { ReactNode } from 'react';
import type { Mark } from '../language/trains';
import { delayLabel } from '../line/delay';
import { UNIDENTIFIED } from '../line/trains';
import type { Side } from '../protocol';
import { boxAround, textWidth, TRAIN_HEIGHT } from './geometry/measures';
import { MarkGlyph } from './mark-glyphs';

const NOSE = 7;
const MARK_PITCH = 19;

export interface TrainLook {
  number: string;
  heading: Side | undefined;
  delay?: number;
  marks?: readonly Mark[];
  /** The circuit under it cannot be read. */
  isLastKnown?: boolean;
}

const numberWidth = (number: string): number => Math.max(textWidth(number, 15.5) + 5, 22);
const delayWidth = (delay: number): number => (delay > 0 ? textWidth(delayLabel(delay), 14) + 5 : 0);

export function trainWidth({ number, delay = 0, marks = [] }: TrainLook): number {
  return NOSE + numberWidth(number) + delayWidth(delay) + marks.length * MARK_PITCH;
}

function behindNose(look: TrainLook, distance: number): string {
  return `translate(${(look.heading === 'A' ? -1 : 1) * (trainWidth(look) / 2 - NOSE - distance)})`;
}

/** In the gap that `TrainGlyph` leaves. It is apart so that a train's button reads as its number alone. */
export function DelayGlyph(look: TrainLook): ReactNode {
  const { number, delay = 0 } = look;
  const late = delayWidth(delay);
  if (late === 0) return null;
  return (
    <g className="delay" pointerEvents="none" transform={behindNose(look, numberWidth(number) + late / 2)}>
      <rect {...boxAround({ x: 0, y: 0 }, late - 1, TRAIN_HEIGHT - 2.5)} />
      <text>{delayLabel(delay)}</text>
    </g>
  );
}

/** The number leads, and its delay and its marks follow along the rail. */
export function TrainGlyph(look: TrainLook): ReactNode {
  const { number, heading, delay = 0, marks = [], isLastKnown } = look;
  const forwards = heading === 'A' ? -1 : 1;
  const [length, late] = [numberWidth(number), delayWidth(delay)];
  const [half, rise] = [(forwards * length) / 2, TRAIN_HEIGHT / 2];
  const classes = ['train', number === UNIDENTIFIED && 'unidentified', isLastKnown && 'last-known'];
  return (
    <>
      <g className={classes.filter(Boolean).join(' ')} transform={behindNose(look, length / 2)}>
        <path
          d={`M${-half} ${-rise}H${half}l${heading ? forwards * NOSE : 0} ${rise}L${half} ${rise}H${-half}z`}
        />
        <text>{number}</text>
      </g>
      {marks.map((mark, index) => (
        <g key={mark} transform={behindNose(look, length + late + (index + 0.5) * MARK_PITCH)}>
          <rect className="mark-ground" {...boxAround({ x: 0, y: 0 }, MARK_PITCH, TRAIN_HEIGHT)} />
          <MarkGlyph mark={mark} />
        </g>
      ))}
    </>
  );
}
