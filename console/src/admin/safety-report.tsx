import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Safety } from '../protocol';
import { Caution } from './form-dialog';
import { SAFETY } from './words';

/** Give it nothing while what is known may be stale. */
export function SafetyReport({ safety }: { safety: Safety | undefined }): ReactNode {
  const say = useSay();
  const { safe, obstacles = [], unread = [] } = safety ?? {};
  const verdict = safe ? `✓ ${say(SAFETY.safe)}` : `✕ ${say(SAFETY.unsafe(obstacles.length))}`;
  return (
    <section className="admin-safety" data-safe={safe} aria-label={say(SAFETY.title)}>
      <p role="status">{safety ? verdict : `? ${say(SAFETY.unknown)}`}</p>
      {obstacles.length > 0 && (
        <>
          <ul tabIndex={0} aria-label={say(SAFETY.obstacles)}>
            {obstacles.map(({ key, text }) => (
              <li key={key}>{say(text)}</li>
            ))}
          </ul>
          <p className="muted">{say(SAFETY.follows)}</p>
        </>
      )}
      {unread.length > 0 && <Caution text={SAFETY.unread(unread.join(', '))} />}
    </section>
  );
}
