import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import type { Text } from '../protocol';
import type { Action } from '../server/use-action';
import { FailureNotice } from '../shell/failure-notice';
import './admin.css';
import { Modal, ModalButtons } from '../shell/modal';
import { ADMIN } from './words';

interface Props {
  title: string;
  verb: Text;
  action: Action;
  /** It takes something away. */
  isGrave?: boolean;
  isIncomplete?: boolean;
  /** `query` is for the request's path: it has `force` once the last admin's removal has been insisted on. */
  onSubmit: (query: string) => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** A change to confirm. It stays open until the server has accepted it, and shows why if it has not. */
export function FormDialog({
  title,
  verb,
  action,
  isGrave,
  isIncomplete,
  onSubmit,
  onClose,
  children,
}: Props): ReactNode {
  const say = useSay();
  const [isForced, setForced] = useState(false);
  const isLastAdmin = action.failure?.reasons.some(({ code }) => code === 'last-admin') ?? false;
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    void onSubmit(isForced ? '?force=true' : '');
  };
  return (
    <Modal title={title} className="admin-dialog" onClose={onClose}>
      <form onSubmit={submit}>
        {children}
        <FailureNotice failure={action.failure} />
        {(isLastAdmin || isForced) && <Insist text={ADMIN.lastAdmin} isOn={isForced} onChange={setForced} />}
        <ModalButtons>
          <button type="button" onClick={onClose}>
            {say(WORDS.cancel)}
          </button>
          <button
            className={isGrave ? 'primary grave' : 'primary'}
            disabled={action.disabled || isIncomplete}
          >
            {say(verb)}
          </button>
        </ModalButtons>
      </form>
    </Modal>
  );
}

export function Insist({
  text,
  isOn,
  onChange,
}: {
  text: Text;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}): ReactNode {
  const say = useSay();
  return (
    <label className="admin-insist">
      <input type="checkbox" checked={isOn} onChange={({ target }) => onChange(target.checked)} />
      {say(text)}
    </label>
  );
}

export function Caution({ text }: { text: Text }): ReactNode {
  return <p className="admin-caution">⚠ {useSay()(text)}</p>;
}
