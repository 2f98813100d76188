import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { useWhen } from '../messages/use-office';
import { changesBetween, SHEET_WORDS, type ShiftView } from '../protocol';
import { useResource } from '../server/use-resource';
import { FailureNotice } from '../shell/failure-notice';
import { useWorkstation } from '../state/workstation';
import { shiftActions } from './actions';
import { useDuty } from './duty';
import { ChangeList, ItemList } from './item-list';
import { Notes, SignatureBox } from './signatures';
import { SigningForm } from './signing-form';
import { SHIFTS } from './words';

const EVERY_MS = 2000;

export function Handover(): ReactNode {
  const duty = useDuty(useWorkstation().link);
  const { value, failure, isCurrent } = useResource<ShiftView>('shift', { everyMs: EVERY_MS, after: duty });
  return (
    <>
      <FailureNotice failure={failure} />
      {value && <Sheet key={value.duty.sheets} view={value} isCurrent={isCurrent} />}
    </>
  );
}

function Sheet({ view, isCurrent }: { view: ShiftView; isCurrent: boolean }): ReactNode {
  const { actor } = useWorkstation();
  const say = useSay();
  const { duty, list, signed } = view;
  const [firstShown] = useState(list);
  const actions = shiftActions(actor, duty);
  // The list is live, so what moves in it while someone reads to sign must be pointed out to them too.
  const before = signed?.list ?? (actions.includes('shift.offer') ? firstShown : list);
  const changes = changesBetween(before, list);
  return (
    <div className="shift-sheet">
      <section
        className={isCurrent ? 'shift-list' : 'shift-list stale'}
        aria-label={say(SHIFTS.now)}
        tabIndex={0}
      >
        {changes && (
          <ChangeList
            title={signed ? SHIFTS.changedSinceSigned : SHIFTS.changedSinceOpened}
            changes={changes}
          />
        )}
        <ItemList list={list} />
      </section>
      <div className="shift-side">
        <Standing view={view} />
        {actions.length > 0 && (
          <SigningForm
            key={actions[0]}
            view={view}
            actions={actions}
            hasChanges={!!changes}
            isCurrent={isCurrent}
          />
        )}
      </div>
    </div>
  );
}

function Standing({ view: { duty, signed, last } }: { view: ShiftView }): ReactNode {
  const { isWatching } = useWorkstation();
  const [say, when] = [useSay(), useWhen()];
  const { holder, offer, requests } = duty;
  return (
    <>
      <div className="shift-holder">
        <h3>{say(holder ? SHIFTS.heldBy(holder.name) : SHIFTS.vacant)}</h3>
        <p className="muted">{say(holder ? SHIFTS.since(when(holder.time)) : SHIFTS.vacantHelp)}</p>
        {isWatching && !offer && <p>{say(SHIFTS.watchingHelp)}</p>}
      </div>
      {offer ? (
        <>
          <SignatureBox title={offer.reassigned ? SHEET_WORDS.roc : SHEET_WORDS.outgoing} {...offer.by} />
          <Notes title={offer.reassigned ? SHEET_WORDS.reason : SHEET_WORDS.notes} notes={signed?.notes} />
          <SignatureBox
            title={SHEET_WORDS.incoming}
            name={
              offer.to?.id === offer.by.id ? say(SHIFTS.thisTerminal) : (offer.to?.name ?? say(SHIFTS.anyDco))
            }
          />
        </>
      ) : (
        <>
          <Notes title={SHIFTS.leftNotes} notes={last?.notes} />
          {requests.map(({ id, name }) => (
            <p key={id} className="shift-request">
              {say(SHIFTS.asks(name))}
            </p>
          ))}
        </>
      )}
    </>
  );
}
