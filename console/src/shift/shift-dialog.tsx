import { useEffect, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { Modal } from '../shell/modal';
import { useValue } from '../state/observable';
import { useIsReplay, useWorkstation } from '../state/workstation';
import { isSheetOpen, useDuty } from './duty';
import { Handover } from './handover';
import { PastSheets } from './past-sheets';
import { SHIFTS } from './words';

const close = (): void => isSheetOpen.set(false);

export function ShiftDialog(): ReactNode {
  const { actor, link } = useWorkstation();
  const offer = useDuty(link)?.offer;
  // Until it is signed, nobody can command.
  const isAssigned = actor.role === 'dco' && offer?.reassigned === true && offer.to?.id === actor.id;
  useEffect(() => {
    if (isAssigned) isSheetOpen.set(true);
  }, [isAssigned]);
  // Or it would open by itself in the next area, or for the next person to sign in.
  useEffect(() => close, []);
  return useValue(isSheetOpen) && <Pages />;
}

function Pages(): ReactNode {
  const [say, isReplay] = [useSay(), useIsReplay()];
  const [page, setPage] = useState<'now' | 'past'>(isReplay ? 'past' : 'now');
  return (
    <Modal title={say(SHIFTS.title)} className="shift-dialog" onClose={close}>
      <div className="shift-pages">
        {!isReplay && (
          <div className="switch">
            {(['now', 'past'] as const).map((each) => (
              <button key={each} type="button" aria-pressed={each === page} onClick={() => setPage(each)}>
                {say(SHIFTS[each])}
              </button>
            ))}
          </div>
        )}
        <button type="button" onClick={close}>
          {say(WORDS.close)}
        </button>
      </div>
      {page === 'now' ? <Handover /> : <PastSheets />}
    </Modal>
  );
}
