import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { postLabel } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { isPersonal, postsOf } from './tasks';
import { useOffice, useOwnPost } from './use-office';
import { MESSAGES } from './words';

/** The post and the name that go on whatever is sent or confirmed from here. */
export function SignatureBar(): ReactNode {
  const { actor, line } = useWorkstation();
  const [say, office, post] = [useSay(), useOffice(), useOwnPost()];
  const surname = useValue(office.surname);
  const posts = postsOf(actor, line.layout.stations);
  if (post === undefined) return null;
  return (
    <footer>
      {posts.length === 1 ? (
        <strong>{postLabel(post)}</strong>
      ) : (
        <select
          aria-label={say(MESSAGES.post)}
          value={post}
          onChange={({ target }) => office.change({ post: target.value })}
        >
          {posts.map((each) => (
            <option key={each} value={each}>
              DM {line.placeName(each)}
            </option>
          ))}
        </select>
      )}
      <span className="muted">{say(MESSAGES.signature)}</span>
      {isPersonal(actor) ? (
        actor.name
      ) : (
        <input
          aria-label={say(MESSAGES.surname)}
          placeholder={say(MESSAGES.surname)}
          maxLength={200}
          autoComplete="off"
          value={surname}
          onChange={({ target }) => office.surname.set(target.value)}
        />
      )}
    </footer>
  );
}
