import { useState, type ReactNode } from 'react';
import { AccessDialog } from '../exports/access-dialog';
import { ExportDialog } from '../exports/export-dialog';
import { useSay } from '../language/language';
import { ACCESS_AREA, describeAccess, readsPartOfAccess, type AccessPage } from '../protocol';
import { useIsConnected, useLiveLink } from '../server/live-link';
import { useResource } from '../server/use-resource';
import { FailureNotice } from '../shell/failure-notice';
import { useWorkstation } from '../state/workstation';
import { Moment } from './holders';
import { REFRESH_MS } from './section';
import { ADMIN } from './words';

const SHOWN = 40;

/** The latest sign-ins and changes of rights, beside whatever is being changed. */
export function AccessFeed({ revision }: { revision: number }): ReactNode {
  const say = useSay();
  const { actor, line } = useWorkstation();
  const common = { token: useLiveLink().token, timezone: line.layout.timezone };
  const { value, failure } = useResource<AccessPage>(`/access/record?limit=${SHOWN}`, {
    everyMs: REFRESH_MS,
    after: revision,
  });
  const [open, setOpen] = useState<'record' | 'export'>();
  return (
    <section className="admin-card admin-feed" aria-label={say(ADMIN.record)}>
      <header>
        <h2>{say(ADMIN.record)}</h2>
        <button type="button" disabled={!useIsConnected()} onClick={() => setOpen('record')}>
          {say(ADMIN.wholeRecord)}
        </button>
      </header>
      <FailureNotice failure={failure} />
      {value?.entries.length === 0 && <p className="muted">{say(ADMIN.nothingRecorded)}</p>}
      <ol className="picture" tabIndex={0} aria-label={say(ADMIN.record)}>
        {value?.entries.map((entry) => (
          <li key={entry.seq} className={entry.outcome.status === 'refused' ? 'problem' : undefined}>
            <span className="muted">
              <Moment time={entry.time} /> · {entry.actor.name}
            </span>
            {say(describeAccess(entry, { isBrief: true }))}
          </li>
        ))}
      </ol>
      {open === 'record' && (
        <AccessDialog
          {...common}
          onExport={readsPartOfAccess(actor) ? undefined : () => setOpen('export')}
          onClose={() => setOpen(undefined)}
        />
      )}
      {open === 'export' && <ExportDialog {...common} area={ACCESS_AREA} onClose={() => setOpen('record')} />}
    </section>
  );
}
