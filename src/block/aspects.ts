import { present, segmentsAround, signalAtEnd } from '../line/graph';
import type { Circuit, Signal } from '../line/model';
import type { Aspect } from '../protocol/names';
import { clearedRoute } from '../routes/signals';
import type { AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { closed, orientation } from './block';

/** What a clear signal lets a train into. */
interface Authority {
  readonly destination: Circuit;
  readonly diverging: boolean;
}

export function authorityOf(state: AreaState, signal: Signal): Authority | undefined {
  if (signal.kind !== 'block') return clearedRoute(state, signal);
  const section = segmentsAround(signal).beyond.circuit;
  const { block } = present(section.lineTrack, 'the line track of a block section');
  const clear =
    orientation.get(state, block) === signal.heading && !closed.get(state, block) && isFree(state, section);
  return clear ? { destination: section, diverging: false } : undefined;
}

/** The lower lights announce the next signal; a red above them confirms this signal's diverging route. */
export function aspectOf(state: AreaState, signal: Signal): Aspect {
  const authority = authorityOf(state, signal);
  if (!authority) return 'red';
  const next = signalAtEnd(authority.destination, signal.heading);
  const announcement = next ? announce(authorityOf(state, next)) : 'green';
  return authority.diverging ? `red-${announcement}` : announcement;
}

function announce(next: Authority | undefined): 'yellow' | 'yellow-green' | 'green' {
  if (!next) return 'yellow';
  return next.diverging ? 'yellow-green' : 'green';
}
