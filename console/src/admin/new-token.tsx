import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { NewTerminal, Text } from '../protocol';
import { CopyButton } from '../shell/copy-button';
import { Modal, ModalButtons } from '../shell/modal';
import { Caution } from './form-dialog';
import { isEquipment } from './grant-fields';
import { TERMINALS } from './words';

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
      <ModalButtons onClose={onClose} />
    </Modal>
  );
}

function Secret({ label, value }: { label: Text; value: string }): ReactNode {
  const say = useSay();
  return (
    <div className="admin-fields admin-secret" role="group" aria-label={say(label)}>
      <label>
        {say(label)}
        <input readOnly value={value} onFocus={({ target }) => target.select()} />
      </label>
      <CopyButton value={() => value} />
    </div>
  );
}
