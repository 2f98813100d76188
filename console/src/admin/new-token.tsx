import { useState, type ReactNode } from 'react';
import { Modal } from '../exports/modal';
import { useSay } from '../language/language';
import type { NewTerminal, Text } from '../protocol';
import { copyText } from '../replay/copy-link';
import { Caution } from './form-dialog';
import { isEquipment } from './grant-fields';
import { ADMIN, TERMINALS } from './words';

/** The only time that a token is seen. */
export function NewToken({ token, actor, onClose }: NewTerminal & { onClose: () => void }): ReactNode {
  const say = useSay();
  return (
    <Modal title={say(TERMINALS.ready(actor.name))} className="admin-dialog" onClose={onClose}>
      <Caution text={TERMINALS.once} />
      {!isEquipment(actor.role) && (
        <Secret label={TERMINALS.link} value={`${location.origin}${location.pathname}#token=${token}`} />
      )}
      <Secret label={TERMINALS.token} value={token} />
      <footer>
        <button type="button" onClick={onClose}>
          {say(ADMIN.close)}
        </button>
      </footer>
    </Modal>
  );
}

function Secret({ label, value }: { label: Text; value: string }): ReactNode {
  const say = useSay();
  const [outcome, setOutcome] = useState(TERMINALS.copy);
  const copy = async (): Promise<void> =>
    setOutcome((await copyText(value)) ? TERMINALS.copied : TERMINALS.copyByHand);
  return (
    <div className="admin-fields admin-secret" role="group" aria-label={say(label)}>
      <label>
        {say(label)}
        <input readOnly value={value} onFocus={({ target }) => target.select()} />
      </label>
      <button type="button" aria-live="polite" onClick={() => void copy()}>
        {say(outcome)}
      </button>
    </div>
  );
}
