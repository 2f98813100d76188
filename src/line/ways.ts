import { contradicts } from './conflicts';
import { endOf, settingsOf } from './graph';
import type { PointSetting, Segment, Signal } from './model';

/** Each crossover can double the ways through a throat, so the search from one signal is cut off here. */
const MAX_SEARCHED_SEGMENTS = 5000;

export class TooManyWays extends Error {
  constructor(readonly signal: Signal) {
    super(`Too many ways lead from signal ${signal.id}`);
  }
}

/** The ways that a train could take from a signal to a line point or, from a home signal, to the end of a track. */
export function waysFrom(signal: Signal): Segment[][] {
  const { heading } = signal;
  const ways: Segment[][] = [];
  let searched = 0;
  const follow = (segment: Segment, before: Segment[], settings: PointSetting[]): void => {
    if (++searched > MAX_SEARCHED_SEGMENTS) throw new TooManyWays(signal);
    const needed = settingsOf(segment);
    if (!isForTrains(segment, needed) || contradicts(needed, settings) || comesBack(before, segment)) return;
    const { circuit, ends } = segment;
    if (circuit.kind === 'track' && signal.kind !== 'home') return;
    const [way, end] = [[...before, segment], ends[heading]];
    if (end.linePoint || (circuit.kind === 'track' && end === endOf(circuit, heading))) ways.push(way);
    else for (const next of end.towards[heading]) follow(next, way, [...settings, ...needed]);
  };
  for (const first of signal.node.towards[heading]) follow(first, [], []);
  return ways;
}

function isForTrains({ circuit }: Segment, needed: PointSetting[]): boolean {
  return (
    circuit.kind !== 'siding' &&
    !needed.some(({ point, position }) => point.drive === 'hand' && position === 'reverse')
  );
}

/** A route is released circuit by circuit, so it cannot return to one that it has left. */
function comesBack(before: Segment[], { circuit }: Segment): boolean {
  return before.at(-1)?.circuit !== circuit && before.some((segment) => segment.circuit === circuit);
}
