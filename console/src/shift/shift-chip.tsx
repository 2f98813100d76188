import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { officeOf } from '../messages/office';
import { SHIFT_READERS, type Actor, type Duty, type Text } from '../protocol';
import { useIsConnected, useLiveLink } from '../server/live-link';
import type { AreaSource } from '../state/area-source';
import { useValue } from '../state/observable';
import { shiftCall } from './actions';
import { isSheetOpen, useDuty } from './duty';
import { ACTIONS, SHIFTS } from './words';
import './shift.css';

function standingOf(actor: Actor | undefined, duty: Duty): [look: string, words: Text] {
  const { holder } = duty;
  if (!holder) return ['vacant', SHIFTS.vacant];
  if (actor?.role !== 'dco') return ['held', SHIFTS.heldBy(holder.name)];
  if (shiftCall(actor, duty)) return ['calling', SHIFTS.toSign];
  return holder.id === actor.id ? ['own', SHIFTS.onDuty] : ['watching', SHIFTS.watching(holder.name)];
}

/** Who holds the area. `link` is what the screen shows, so a replay tells who held it then. */
export function ShiftChip({ actor, link }: { actor: Actor; link: AreaSource }): ReactNode {
  const [say, live, isConnected, duty] = [useSay(), useLiveLink(), useIsConnected(), useDuty(link)];
  const stations = useValue(link.description)?.layout.stations;
  if (!duty || !stations || !SHIFT_READERS.some((role) => role === actor.role)) return null;
  const operator = link === live ? actor : undefined;
  const [look, words] = standingOf(operator, duty);
  const mayTake =
    !duty.holder &&
    operator?.role === 'dco' &&
    stations.every(({ code }) => actor.stations?.includes(code) ?? true);
  const take = async (): Promise<void> => {
    const surname = officeOf(link).surname.get().trim();
    const answer = await live.send({ type: 'shift.take', params: surname ? { surname } : {} });
    // The sheet has the notes that were left, or says who was quicker.
    if (typeof answer === 'string' || answer.status !== 'accepted' || answer.result.notice)
      isSheetOpen.set(true);
  };
  return (
    <span className={`shift-chip picture ${look}`}>
      <button
        type="button"
        aria-haspopup="dialog"
        title={`${say(words)} · ${say(SHIFTS.title)}`}
        onClick={() => isSheetOpen.set(true)}
      >
        <span aria-live="polite">{say(words)}</span>
      </button>
      {mayTake && (
        <button type="button" className="primary" disabled={!isConnected} onClick={() => void take()}>
          {say(ACTIONS['shift.take'])}
        </button>
      )}
    </span>
  );
}
