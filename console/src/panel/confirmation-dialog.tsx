import { useEffect, useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { CLASSES } from '../language/terms';
import { WORDS } from '../language/words';
import type { Confirmation } from '../state/command-desk';
import { useModal } from '../state/use-modal';
import { useWorkstation } from '../state/workstation';
import { describeCommand } from './describe-command';

/** The second step of a protected or safe command. Confirm never has the focus, so a stray Enter confirms nothing. */
export function ConfirmationDialog({
  confirmation: { command, result, deadlineMs },
}: {
  confirmation: Confirmation;
}): ReactNode {
  const workstation = useWorkstation();
  const { desk } = workstation;
  const say = useSay();
  const dialog = useModal();
  const [typed, setTyped] = useState('');
  const [secondsLeft, setSecondsLeft] = useState(result.expiresInSeconds ?? 0);
  const commandClass = result.code === undefined ? 'protected' : 'safe';
  const ready = result.code === undefined || typed.trim().toUpperCase() === result.code.toUpperCase();

  useEffect(() => {
    const timer = setInterval(() => {
      const leftMs = deadlineMs - performance.now();
      if (leftMs > 0) setSecondsLeft(Math.ceil(leftMs / 1000));
      else desk.expire();
    }, 250);
    return () => clearInterval(timer);
  }, [desk, deadlineMs]);

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (ready) desk.confirm(result.code);
  };
  return (
    <dialog
      ref={dialog}
      className={`confirmation ${commandClass}`}
      aria-labelledby="confirmation-title"
      aria-describedby="consequence"
      onCancel={() => desk.cancel()}
    >
      <form onSubmit={submit}>
        <p className="kind">{say(CLASSES[commandClass])}</p>
        <h2 id="confirmation-title">{describeCommand(command, workstation, say)}</h2>
        <p id="consequence">{result.consequence && say(result.consequence)}</p>
        {result.code !== undefined && (
          <label>
            {say(WORDS.retype)} <code>{result.code}</code>
            <input
              value={typed}
              autoComplete="off"
              spellCheck={false}
              onChange={({ target }) => setTyped(target.value)}
            />
          </label>
        )}
        <footer>
          <span className="muted">{say(WORDS.secondsLeft(secondsLeft))}</span>
          <button type="button" onClick={() => desk.cancel()}>
            {say(WORDS.cancel)}
          </button>
          <button className="primary" disabled={!ready}>
            {say(WORDS.confirm)}
          </button>
        </footer>
      </form>
    </dialog>
  );
}
