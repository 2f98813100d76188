import type { ReactNode } from 'react';
import type { Mark } from '../language/trains';

/** A speech balloon for a call, and a warning triangle for an alarm: hollow once it is acknowledged. */
export function MarkGlyph({ mark }: { mark: Mark }): ReactNode {
  const isCall = mark === 'call';
  return (
    <g className={`train-mark ${mark}`}>
      <path d={isCall ? 'M-8 -7H8V4H0l-5 4.5V4h-3z' : 'M0 -8L8.5 7H-8.5z'} />
      <path className="sign" d={isCall ? 'M-4 -1.5h0M0 -1.5h0M4 -1.5h0' : 'M0 -2.5v3.5M0 4.5h0'} />
    </g>
  );
}
