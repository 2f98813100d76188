import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { reasonText } from '../language/text';
import { WORDS } from '../language/words';
import type { Session, Text } from '../protocol';
import { HttpError, request } from '../server/http';
import { acceptToken } from '../server/token';
import { Lobby } from './lobby';

export function SignIn({ rejected }: { rejected: boolean }): ReactNode {
  const say = useSay();
  const [problem, setProblem] = useState<Text | null>(null);
  const [busy, setBusy] = useState(false);
  const shown = problem ?? (rejected ? WORDS.tokenRejected : null);

  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    setBusy(true);
    request<Session>('session', {
      method: 'POST',
      body: Object.fromEntries(new FormData(event.currentTarget)),
    })
      .then(({ token }) => acceptToken(token))
      .catch((error: unknown) => {
        const reason = error instanceof HttpError ? error.outcome?.reasons?.[0] : undefined;
        setProblem(reason ? reasonText(reason) : WORDS.unreachable);
        setBusy(false);
      });
  };
  return (
    <Lobby>
      <form onSubmit={submit}>
        <label>
          {say(WORDS.username)}
          <input
            name="username"
            required
            maxLength={64}
            autoComplete="username"
            autoCapitalize="none"
            autoFocus
          />
        </label>
        <label>
          {say(WORDS.password)}
          <input name="password" type="password" required maxLength={256} autoComplete="current-password" />
        </label>
        {shown && (
          <p className="problem" role="alert">
            {say(shown)}
          </p>
        )}
        <button className="primary" disabled={busy}>
          {say(WORDS.signIn)}
        </button>
      </form>
      <p className="advice">{say(WORDS.linkAdvice)}</p>
    </Lobby>
  );
}
