import { useEffect, useRef, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { CommandTitle } from '../panel/command-title';
import type { Suggestion } from './complete';
import { LINE_WORDS } from './words';

interface Props {
  /** Each option's is this with its index. */
  id: string;
  suggestions: readonly Suggestion[];
  picked: number | undefined;
  take: (line: string) => void;
}

export function Suggestions({ id, suggestions, picked, take }: Props): ReactNode {
  const say = useSay();
  const list = useRef<HTMLUListElement>(null);
  const first = suggestions[0]?.line;
  useEffect(() => {
    list.current?.children[picked ?? 0]?.scrollIntoView({ block: 'nearest' });
  }, [picked, first]);
  return (
    <ul ref={list} id={id} role="listbox" tabIndex={-1} aria-label={say(LINE_WORDS.suggestions)}>
      {suggestions.map(({ value, title, state, entry, line }, index) => (
        <li
          key={line}
          id={id + String(index)}
          role="option"
          aria-selected={index === picked}
          onClick={() => take(line)}
        >
          <code>{value}</code>{' '}
          <span>
            {entry && <CommandTitle entry={entry} title={entry.title} />}
            {!entry && title && say(title) !== value && say(title)}
            {state && say(state)}
          </span>
        </li>
      ))}
    </ul>
  );
}
