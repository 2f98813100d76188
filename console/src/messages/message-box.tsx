import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import type { MessagePage } from '../protocol';
import { MessageRow } from './message-row';
import { RegisterForm } from './register-form';
import { SearchForm, type Query } from './search-form';
import { useFetched, useOffice, useOwnPost, useTasks, useTrayMessages } from './use-office';
import { BOXES, MESSAGES, type Box } from './words';

const PAGE_LENGTH = 30;

export function MessageBox({ box }: { box: Box }): ReactNode {
  const post = useOwnPost() ?? '';
  switch (box) {
    case 'to-do':
      return <ToDo />;
    case 'open':
      return <Listing box={box} query={{ open: 'true' }} />;
    case 'incoming':
      return <Listing box={box} query={{ post, direction: 'in' }} />;
    case 'outgoing':
      return <Listing box={box} query={{ post, direction: 'out' }} />;
    case 'drafts':
      return <Listing box={box} query={{ post, direction: 'out', status: 'draft' }} />;
    case 'search':
      return <Search />;
  }
}

function ToDo(): ReactNode {
  const [say, office, tasks] = [useSay(), useOffice(), useTasks()];
  const messages = useTrayMessages(tasks);
  if (tasks.length === 0) return <p className="muted picture">{say(WORDS.noAlarms)}</p>;
  return (
    <ul className="picture" aria-label={say(BOXES['to-do'])}>
      {[...new Set(tasks.map(({ message }) => message))].map((id) => {
        const message = messages.find((each) => each.id === id);
        return message ? (
          <MessageRow key={id} message={message} />
        ) : (
          <li key={id}>
            <button type="button" className="entry" onClick={() => office.showMessage(id)}>
              #{id}
            </button>
          </li>
        );
      })}
    </ul>
  );
}

function Search(): ReactNode {
  const [query, setQuery] = useState<Query>({});
  return (
    <>
      <SearchForm onSearch={setQuery} />
      <RegisterForm />
      <Listing key={JSON.stringify(query)} box="search" query={query} />
    </>
  );
}

function Listing({ box, query }: { box: Box; query: Query }): ReactNode {
  const say = useSay();
  /** The `before` of each page that has been turned to. */
  const [turned, setTurned] = useState<string[]>([]);
  const before = turned.at(-1);
  const { body, problem } = useFetched<MessagePage>('messages', {
    ...query,
    limit: String(PAGE_LENGTH),
    ...(before && { before }),
  });
  const next = body?.next ?? null;
  return (
    <>
      {problem && (
        <p className="problem" role="alert">
          {say(problem)}
        </p>
      )}
      {!problem && !body?.messages.length && (
        <p className="muted picture">{say(body ? MESSAGES.none : MESSAGES.loading)}</p>
      )}
      <ul className="picture" aria-label={say(BOXES[box])}>
        {body?.messages.map((message) => (
          <MessageRow
            key={message.id}
            message={message}
            receiver={box === 'incoming' ? query.post : undefined}
          />
        ))}
      </ul>
      {(before !== undefined || next !== null) && (
        <div className="buttons">
          <button
            type="button"
            disabled={before === undefined}
            onClick={() => setTurned(turned.slice(0, -1))}
          >
            ‹ {say(MESSAGES.newer)}
          </button>
          <button type="button" disabled={next === null} onClick={() => setTurned([...turned, String(next)])}>
            {say(MESSAGES.older)} ›
          </button>
        </div>
      )}
    </>
  );
}
