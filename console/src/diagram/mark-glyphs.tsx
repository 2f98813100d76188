import type { ReactNode } from 'react';
import type { Mark } from '../language/trains';

const WARNING = { outline: 'M0 -8L8.5 7H-8.5z', sign: 'M0 -2.5v3.5M0 4.5h0' };

/** Each has an outline of its own, so that none is told by its colour alone. */
const SHAPES: Record<Mark, { outline: string; sign: string }> = {
  call: { outline: 'M-8 -7H8V4H0l-5 4.5V4h-3z', sign: 'M-4 -1.5h0M0 -1.5h0M4 -1.5h0' },
  alarm: WARNING,
  'alarm-seen': WARNING,
  undetermined: { outline: 'M0 -8a8 8 0 1 0 0 16a8 8 0 1 0 0 -16z', sign: 'M-2.3 -3.3v6.6M2.3 -3.3v6.6' },
  held: { outline: 'M-3.3 -8h6.6L8 -3.3v6.6L3.3 8h-6.6L-8 3.3v-6.6z', sign: 'M-4 0h8' },
  'routed-by': { outline: 'M0 -9L8.5 -3L5.5 8h-11L-8.5 -3z', sign: 'M-3.3 4V-2.5L0 1.5L3.3 -2.5V4' },
  'dangerous-goods': { outline: 'M0 -9L9 0L0 9L-9 0z', sign: 'M0 -3.8v4M0 3.8h0' },
  load: { outline: 'M-8 -7H8V7H-8z', sign: 'M-3.5 -3.3h7M0 -3.3v7' },
};

export function MarkGlyph({ mark }: { mark: Mark }): ReactNode {
  return (
    <g className={`train-mark ${mark}`}>
      <path d={SHAPES[mark].outline} />
      <path className="sign" d={SHAPES[mark].sign} />
    </g>
  );
}
