import { calling, type Post, type QueueItem, type Source } from '../panel/queue/item';
import { CENTRE_PREFIX } from '../protocol';
import { shiftCall } from './actions';
import { dutyIn, isSheetOpen } from './duty';
import { SHIFTS } from './words';

/** A handover that waits for this DCO's signature. */
export function shiftSources({ actor, link: { controls } }: Post): Source[] {
  const items = (): QueueItem[] => {
    const wording = shiftCall(actor, dutyIn(controls));
    return wording
      ? [calling({ key: 'shift', about: SHIFTS.title, wording, show: () => isSheetOpen.set(true) })]
      : [];
  };
  return [{ watch: [controls.of(CENTRE_PREFIX)], items }];
}
