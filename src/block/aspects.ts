import { present, segmentsAround, signalAtEnd } from '../line/graph';
import type { Signal } from '../line/model';
import type { Aspect } from '../protocol/names';
import { clearedRoute, signalAfter } from '../routes/signals';
import type { AreaState } from '../rules/state';
import { isClear } from '../stations/equipment';
import { isSound } from '../stations/monitored';
import { closed, orientation } from './block';
import { lineEquipmentWaits } from './sections';

/** What a clear signal lets a train run to. */
interface Authority {
  /** The next signal. Beyond the area nothing is known of one; a dead end is a stop. */
  readonly next: Signal | 'beyond' | 'buffer';
  readonly diverging: boolean;
}

export function authorityOf(state: AreaState, signal: Signal): Authority | undefined {
  if (signal.kind !== 'block') {
    const route = clearedRoute(state, signal);
    return (
      route && {
        next: signalAfter(route, signal) ?? (route.exit ? 'beyond' : 'buffer'),
        diverging: route.diverging,
      }
    );
  }
  const section = segmentsAround(signal).beyond.circuit;
  const { block } = present(section.lineTrack, 'the line track of a block section');
  const clear =
    orientation.get(state, block) === signal.heading &&
    !closed.get(state, block) &&
    isClear(state, section) &&
    isSound(state, 'lamp', signal) &&
    lineEquipmentWaits(state, section).length === 0;
  return clear ? { next: signalAtEnd(section, signal.heading) ?? 'beyond', diverging: false } : undefined;
}

/** The lower lights announce the next signal; a red above them confirms this signal's diverging route. */
export function aspectOf(state: AreaState, signal: Signal): Aspect {
  const authority = authorityOf(state, signal);
  if (!authority) return 'red';
  const announcement = announce(state, authority.next);
  return authority.diverging ? `red-${announcement}` : announcement;
}

function announce(state: AreaState, next: Authority['next']): 'yellow' | 'yellow-green' | 'green' {
  if (next === 'beyond') return 'green';
  const authority = next === 'buffer' ? undefined : authorityOf(state, next);
  if (!authority) return 'yellow';
  return authority.diverging ? 'yellow-green' : 'green';
}
