import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { usernameOf, type Actor } from '../protocol';
import { useAction } from '../server/use-action';
import { Modal, ModalButtons } from '../shell/modal';
import { FormDialog } from './form-dialog';
import { PasswordFields } from './password-fields';
import { PASSWORD, PEOPLE } from './words';

/** For whoever signed in with a password, in any role. */
export function OwnPassword({ actor }: { actor: Actor }): ReactNode {
  const say = useSay();
  const [stage, setStage] = useState<'asking' | 'changed'>();
  const close = (): void => setStage(undefined);
  if (usernameOf(actor) === undefined) return null;
  return (
    <>
      <button
        type="button"
        className="quiet"
        title={say(PASSWORD.changeOwn)}
        onClick={() => setStage('asking')}
      >
        {say(PASSWORD.own)}
      </button>
      {stage === 'asking' && <Asking onChanged={() => setStage('changed')} onClose={close} />}
      {stage === 'changed' && (
        <Modal title={say(PASSWORD.changed)} className="admin-dialog" onClose={close}>
          <ModalButtons onClose={close} />
        </Modal>
      )}
    </>
  );
}

function Asking({ onChanged, onClose }: { onChanged: () => void; onClose: () => void }): ReactNode {
  const say = useSay();
  const action = useAction();
  const [current, setCurrent] = useState('');
  const [password, setPassword] = useState('');
  const submit = async (): Promise<void> => {
    if (await action.send('POST', '/session/password', { current, password })) onChanged();
  };
  return (
    <FormDialog
      title={say(PASSWORD.changeOwn)}
      verb={PEOPLE.save}
      action={action}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="admin-fields">
        <label>
          {say(PASSWORD.current)}
          <input
            type="password"
            autoComplete="current-password"
            required
            value={current}
            onChange={({ target }) => setCurrent(target.value)}
          />
        </label>
      </div>
      <PasswordFields password={password} onChange={setPassword} />
      <p className="muted">{say(PASSWORD.endsOthers)}</p>
    </FormDialog>
  );
}
