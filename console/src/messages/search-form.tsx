import { useEffect, useState, type ChangeEvent, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { MESSAGE_KINDS, postLabel, type Text } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { allPosts } from './tasks';
import { useClockOffsetMs } from './use-office';
import { instantAt } from './wall-clock';
import { BOXES, MESSAGES } from './words';

const TYPING_PAUSE_MS = 250;
/** A time is typed to the minute, and the last minute is included. */
const REST_OF_MINUTE_MS = 59_999;

export type Query = Readonly<Record<string, string>>;

function queryOf(typed: Query, timezone: string, offsetMs: number): Query {
  const recorded = (local = '', extraMs = 0): string => {
    const timeMs = instantAt(local, timezone) - offsetMs + extraMs;
    return Number.isNaN(timeMs) ? '' : new Date(timeMs).toISOString();
  };
  const asked = { ...typed, from: recorded(typed.from), to: recorded(typed.to, REST_OF_MINUTE_MS) };
  return Object.fromEntries(
    Object.entries(asked).flatMap(([name, value]) => (value.trim() ? [[name, value.trim()]] : [])),
  );
}

/** It searches when the typing pauses. */
export function SearchForm({ onSearch }: { onSearch: (query: Query) => void }): ReactNode {
  const { layout } = useWorkstation().line;
  const [say, offsetMs] = [useSay(), useClockOffsetMs()];
  const [typed, setTyped] = useState<Query>({});
  useEffect(() => {
    const timer = setTimeout(() => onSearch(queryOf(typed, layout.timezone, offsetMs)), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, layout, offsetMs, onSearch]);

  const bound = (name: string, label: Text): object => ({
    'aria-label': say(label),
    value: typed[name] ?? '',
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => setTyped({ ...typed, [name]: target.value }),
  });
  const choice = (name: string, label: Text, options: (readonly [string, string])[]): ReactNode => (
    <select {...bound(name, label)}>
      <option value="">
        {say(label)}: {say(MESSAGES.any)}
      </option>
      {options.map(([value, title]) => (
        <option key={value} value={value}>
          {title}
        </option>
      ))}
    </select>
  );
  return (
    <div className="message-search" role="search" aria-label={say(BOXES.search)}>
      <input
        type="search"
        maxLength={200}
        placeholder={say(MESSAGES.searchText)}
        {...bound('text', MESSAGES.searchText)}
      />
      <input
        type="search"
        maxLength={24}
        placeholder={say(MESSAGES.searchTrain)}
        {...bound('train', MESSAGES.searchTrain)}
      />
      {choice(
        'post',
        MESSAGES.searchPost,
        allPosts(layout.stations).map((post) => [post, postLabel(post)]),
      )}
      {choice(
        'kind',
        MESSAGES.searchKind,
        Object.entries(MESSAGE_KINDS).map(([kind, { title }]) => [kind, say(title)]),
      )}
      <label>
        {say(MESSAGES.searchFrom)}
        <input type="datetime-local" max="9999-12-31T23:59" {...bound('from', MESSAGES.searchFrom)} />
      </label>
      <label>
        {say(MESSAGES.searchTo)}
        <input type="datetime-local" max="9999-12-31T23:59" {...bound('to', MESSAGES.searchTo)} />
      </label>
    </div>
  );
}
