import { useState, type ReactNode } from 'react';
import { language, useSay } from '../language/language';
import { ROLE_NAMES } from '../language/roles';
import { formatTime } from '../language/time';
import type { Actor, LineSummary, Text } from '../protocol';
import type { Failure } from '../server/failure';
import { useIsConnected } from '../server/live-link';
import { FailureNotice } from '../shell/failure-notice';
import { useWorkstation } from '../state/workstation';
import { Jurisdiction } from './jurisdiction';
import { ADMIN, GRANT } from './words';

/** Fewer rows than this are taken in at a glance. */
const FILTERED_FROM = 8;

interface Props<Row> {
  words: Record<'title' | 'about' | 'none' | 'add' | 'you', Text>;
  rows?: readonly Row[];
  failure?: Failure;
  lines: readonly LineSummary[];
  columns: readonly (readonly [heading: Text, cell: (row: Row) => ReactNode])[];
  actions: readonly (readonly [verb: Text, open: (row: Row) => void])[];
  onAdd: () => void;
}

/** A table of those who hold a role: people, or tokens. */
export function Holders<Row extends { actor: Actor }>({
  words,
  rows,
  failure,
  lines,
  columns,
  actions,
  onAdd,
}: Props<Row>): ReactNode {
  const say = useSay();
  const self = useWorkstation().actor.id;
  const isConnected = useIsConnected();
  const [wanted, setWanted] = useState('');
  const shown = rows?.filter(({ actor: { id, name, role, areas = [], stations = [], train = '' } }) =>
    [id.replace(/^user:|^token:.*/, ''), name, say(ROLE_NAMES[role]), ...areas, ...stations, train]
      .join(' ')
      .toLowerCase()
      .includes(wanted.trim().toLowerCase()),
  );
  return (
    <section className="admin-card" aria-label={say(words.title)}>
      <header>
        <h2>{say(words.title)}</h2>
        <p className="muted">{say(words.about)}</p>
        {(wanted !== '' || (rows?.length ?? 0) >= FILTERED_FROM) && (
          <input
            type="search"
            aria-label={say(ADMIN.filter)}
            placeholder={say(ADMIN.filter)}
            value={wanted}
            onChange={({ target }) => setWanted(target.value)}
          />
        )}
        <button type="button" className="primary" disabled={!isConnected} onClick={onAdd}>
          {say(words.add)}
        </button>
      </header>
      <FailureNotice failure={failure} />
      {shown?.length === 0 && <p className="muted">{say(rows?.length ? ADMIN.noMatch : words.none)}</p>}
      {!!shown?.length && (
        <div className="admin-table picture">
          <table className="data-table">
            <thead>
              <tr>
                {[
                  GRANT.name,
                  GRANT.role,
                  GRANT.jurisdiction,
                  ...columns.map(([heading]) => heading),
                  ADMIN.actions,
                ].map((heading) => (
                  <th key={heading.en}>{say(heading)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map((row) => (
                <tr key={row.actor.id}>
                  <th scope="row">
                    {row.actor.name}{' '}
                    {row.actor.id === self && <span className="muted">({say(words.you)})</span>}
                  </th>
                  <td>{say(ROLE_NAMES[row.actor.role])}</td>
                  <td>
                    <Jurisdiction actor={row.actor} lines={lines} />
                  </td>
                  {columns.map(([heading, cell]) => (
                    <td key={heading.en}>{cell(row)}</td>
                  ))}
                  <td>
                    {actions.map(([verb, open]) => (
                      <button
                        key={verb.en}
                        type="button"
                        aria-label={`${say(verb)}: ${row.actor.name}`}
                        disabled={!isConnected}
                        onClick={() => open(row)}
                      >
                        {say(verb)}
                      </button>
                    ))}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </section>
  );
}

export function Presence({ isOn, on, off }: { isOn: boolean; on: Text; off: Text }): ReactNode {
  const say = useSay();
  return isOn ? <span className="admin-good">● {say(on)}</span> : <span className="muted">○ {say(off)}</span>;
}

/** In the time zone of the open area. */
export function Moment({ time }: { time: string }): ReactNode {
  const { timezone } = useWorkstation().line.layout;
  const timeMs = Date.parse(time);
  return (
    <time dateTime={time}>
      {formatTime(timeMs, timezone, 'digits', language.get())} {formatTime(timeMs, timezone, 'minutes')}
    </time>
  );
}
