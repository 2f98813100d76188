import type { ReactNode } from 'react';
import type { Side } from '../protocol';
import { textWidth } from './geometry/measures';

const GAP = 3;
const MIN_ROOM = 40;

export interface Flag {
  label: string;
  tone: 'remote' | 'local' | 'plain' | 'request' | 'granted' | 'barred' | 'unknown' | 'alarm' | 'alarm-seen';
}

export function flagWidth({ label }: Flag): number {
  return Math.max(textWidth(label, 13) + 8, 20);
}

function rowWidth(flags: readonly Flag[]): number {
  return flags.reduce((sum, flag) => sum + flagWidth(flag) + GAP, -GAP);
}

function fitted(flags: readonly Flag[], room: number): readonly Flag[] {
  let shown = flags;
  for (let count = flags.length - 1; count > 0; count--) {
    if (rowWidth(shown) <= room) break;
    shown = [...flags.slice(0, count), { label: `+${flags.length - count}`, tone: 'plain' }];
  }
  return shown;
}

/** Flags side by side, from the origin towards `side`. Those for which there is no room are counted. */
export function Flags({
  flags: all,
  side,
  room = Infinity,
}: {
  flags: readonly Flag[];
  side: Side;
  room?: number;
}): ReactNode {
  const flags = fitted(all, room);
  // The most pressing is always shown, and smaller if it must be.
  const scale = Math.min(1, Math.max(room, MIN_ROOM) / rowWidth(flags));
  return flags.map((flag, index) => {
    const width = flagWidth(flag);
    const centre = flags.slice(0, index).reduce((sum, each) => sum + flagWidth(each) + GAP, width / 2);
    return (
      <g
        key={flag.label}
        className={`flag ${flag.tone}`}
        transform={`scale(${scale}) translate(${side === 'B' ? centre : -centre})`}
      >
        <rect x={-width / 2} y={-8.5} width={width} height={17} rx={3} />
        <text>{flag.label}</text>
      </g>
    );
  });
}
