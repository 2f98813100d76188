import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { postLabel, readsAllMessages } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { PrintButton } from './print-button';
import { allPosts, postsOf } from './tasks';
import { useClockOffsetMs, useOwnPost, useToday } from './use-office';
import { MESSAGES } from './words';

/** Prints one post's messages of one day, which is a day of the record and not of the timetable. */
export function RegisterForm(): ReactNode {
  const { actor, line } = useWorkstation();
  const [say, own, today] = [useSay(), useOwnPost(), useToday(useClockOffsetMs())];
  const [post, setPost] = useState(own ?? 'dco');
  const [day, setDay] = useState<string>();
  const { stations } = line.layout;
  const posts = readsAllMessages(actor) ? allPosts(stations) : postsOf(actor, stations);
  return (
    <div className="buttons register">
      <select
        aria-label={say(MESSAGES.registerPost)}
        value={post}
        onChange={({ target }) => setPost(target.value)}
      >
        {posts.map((each) => (
          <option key={each} value={each}>
            {postLabel(each)}
          </option>
        ))}
      </select>
      <input
        type="date"
        aria-label={say(MESSAGES.registerDay)}
        value={day ?? today}
        onChange={({ target }) => setDay(target.value)}
      />
      <PrintButton
        title={MESSAGES.printRegister}
        path="message-register"
        query={{ post, date: day || today }}
      />
    </div>
  );
}
