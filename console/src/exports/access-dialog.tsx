import { useEffect, useState, type ReactNode } from 'react';
import { language, useSay } from '../language/language';
import { ROLE_NAMES } from '../language/roles';
import { formatTime } from '../language/time';
import { describeAccess, type AccessPage } from '../protocol';
import { request } from '../server/http';
import { useIsConnected } from '../server/live-link';
import { Modal, ModalButtons } from '../shell/modal';
import { EXPORT_WORDS } from './words';
import './exports.css';

interface Props {
  token: string;
  timezone: string;
  /** Absent for someone who may read only part of the record. */
  onExport?: () => void;
  onClose: () => void;
}

/** The access record, a page at a time, newest first. */
export function AccessDialog({ token, timezone, onExport, onClose }: Props): ReactNode {
  const say = useSay();
  const isConnected = useIsConnected();
  // An object, so that asking for the newest again reads them again.
  const [wanted, setWanted] = useState<{ before?: number | null }>({});
  const [page, setPage] = useState<AccessPage | 'unreadable'>();
  useEffect(() => {
    let isWanted = true;
    request<AccessPage>(`access/record${wanted.before ? `?before=${wanted.before}` : ''}`, { token }).then(
      (answer) => isWanted && setPage(answer),
      () => isWanted && setPage('unreadable'),
    );
    return () => {
      isWanted = false;
    };
  }, [token, wanted]);

  const { entries = [], next = null } = typeof page === 'object' ? page : {};
  const when = (timeMs: number): string =>
    `${formatTime(timeMs, timezone, 'date', language.get())} ${formatTime(timeMs, timezone, 'seconds')}`;
  return (
    <Modal title={say(EXPORT_WORDS.accessRecord)} className="access-dialog" onClose={onClose}>
      <div
        className="access-entries"
        role="group"
        aria-label={say(EXPORT_WORDS.accessRecord)}
        tabIndex={0}
        key={entries[0]?.seq}
      >
        {page === 'unreadable' && <p role="alert">{say(EXPORT_WORDS.unreadable)}</p>}
        <table>
          <thead>
            <tr>
              {(['number', 'time', 'who', 'what'] as const).map((column) => (
                <th key={column}>{say(EXPORT_WORDS[column])}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {entries.map((entry) => (
              <tr key={entry.seq} data-status={entry.outcome.status}>
                <td className="muted">{entry.seq}</td>
                <td>{when(Date.parse(entry.time))}</td>
                <td title={entry.actor.id}>
                  {entry.actor.name} <span className="muted">{say(ROLE_NAMES[entry.actor.role])}</span>
                </td>
                <td>{say(describeAccess(entry))}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <ModalButtons onClose={onClose}>
        <button type="button" onClick={() => setWanted({})}>
          {say(EXPORT_WORDS.newest)}
        </button>
        <button
          type="button"
          disabled={!isConnected || next === null}
          onClick={() => setWanted({ before: next })}
        >
          {say(EXPORT_WORDS.older)}
        </button>
        <span />
        {onExport && (
          <button type="button" onClick={onExport}>
            {say(EXPORT_WORDS.export)}
          </button>
        )}
      </ModalButtons>
    </Modal>
  );
}
