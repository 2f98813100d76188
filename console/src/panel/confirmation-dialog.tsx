import { useEffect, useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { CLASSES } from '../language/terms';
import { WORDS } from '../language/words';
import { useCheck, whyNot } from '../offers/use-checks';
import type { Confirmation } from '../state/command-desk';
import { useModal } from '../state/use-modal';
import { useWorkstation } from '../state/workstation';
import { describeCommand } from './describe-command';
import { Clause, Reasons } from './reasons';
import { DESK } from './words';

/** The second step of a protected or safe command. Confirm never has the focus, so a stray Enter confirms nothing. */
export function ConfirmationDialog({
  confirmation: { command, result, deadlineMs },
}: {
  confirmation: Confirmation;
}): ReactNode {
  const workstation = useWorkstation();
  const { desk, catalogue } = workstation;
  const say = useSay();
  const dialog = useModal();
  const [typed, setTyped] = useState('');
  const [secondsLeft, setSecondsLeft] = useState(result.expiresInSeconds ?? 0);
  const commandClass = result.code === undefined ? 'protected' : 'safe';
  const ready = result.code === undefined || typed.trim().toUpperCase() === result.code.toUpperCase();
  const isMistyped = !ready && typed.trim().length >= (result.code?.length ?? 0);
  const clause = catalogue.commands.find(({ type }) => type === command.type)?.clause;
  // The line may change while the dialog is open, and the rules are checked again on confirming.
  const params = { token: result.token ?? '', ...(result.code && { code: result.code }) };
  const reasons = whyNot(useCheck({ type: 'command.confirm', params }));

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
        <header>
          <p className="kind">{say(CLASSES[commandClass])}</p>
          <Clause clause={clause} />
        </header>
        <h2 id="confirmation-title">{describeCommand(command, workstation, say)}</h2>
        <p id="consequence">{result.consequence && say(result.consequence)}</p>
        {reasons.length > 0 && (
          <div className="changed" role="alert">
            <strong>{say(DESK.notNow)}</strong>
            <Reasons reasons={reasons} />
          </div>
        )}
        {result.code !== undefined && (
          <label>
            {say(WORDS.retype)} <code>{result.code}</code>
            <input
              value={typed}
              autoComplete="off"
              spellCheck={false}
              inputMode="numeric"
              aria-invalid={isMistyped}
              onChange={({ target }) => setTyped(target.value)}
            />
            <span className="problem" aria-live="polite">
              {isMistyped && say(DESK.wrongCode)}
            </span>
          </label>
        )}
        <progress max={result.expiresInSeconds} value={secondsLeft} aria-hidden />
        <footer>
          <span className="muted">
            {say(DESK.nothingYet)} <span role="timer">{say(WORDS.secondsLeft(secondsLeft))}</span>
          </span>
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
