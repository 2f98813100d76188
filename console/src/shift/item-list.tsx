import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import {
  GROUP_TITLES,
  grouped,
  isBinding,
  SHEET_WORDS,
  type Changes,
  type Item,
  type Text,
} from '../protocol';

export function ItemList({ list }: { list: readonly Item[] }): ReactNode {
  const say = useSay();
  return (
    <>
      {!list.some(isBinding) && <p className="shift-calm">{say(SHEET_WORDS.nothing)}</p>}
      {grouped(list).map(({ group, items }) => (
        <div key={group} className={`shift-group ${group}`}>
          <h3>
            {say(GROUP_TITLES[group])} <span className="muted">{items.length}</span>
          </h3>
          <ul>
            {items.map((item, index) => (
              <Row key={index} item={item} />
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}

export function ChangeList({ title, changes }: { title: Text; changes: Changes }): ReactNode {
  const say = useSay();
  return (
    <div className="shift-group shift-changes">
      <h3>{say(title)}</h3>
      <ul aria-live="polite">
        {(['added', 'removed'] as const).flatMap((way) =>
          changes[way].map((item, index) => <Row key={`${way} ${index}`} item={item} way={way} />),
        )}
      </ul>
    </div>
  );
}

function Row({ item, way }: { item: Item; way?: keyof Changes }): ReactNode {
  const say = useSay();
  return (
    <li className={way}>
      <strong>{say(item.about)}</strong>
      <span>
        {way && <mark>{say(SHEET_WORDS[way])}</mark>} {say(item.text)}
      </span>
    </li>
  );
}
