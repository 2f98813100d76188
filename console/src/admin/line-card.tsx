import { useState, type ReactNode } from 'react';
import { useDownload } from '../exports/use-download';
import { useSay } from '../language/language';
import type { LineHistory, LineSummary, Safety, TimetablePreview } from '../protocol';
import { useIsConnected, useLiveLink } from '../server/live-link';
import { useAction } from '../server/use-action';
import { useResource } from '../server/use-resource';
import { FailureNotice } from '../shell/failure-notice';
import { showArea } from '../shell/open-area';
import { FormDialog, Insist } from './form-dialog';
import { Moment } from './holders';
import { SafetyReport } from './safety-report';
import { SAFETY_REFRESH_MS, SWITCH_TIMEOUT_MS } from './section';
import { ADMIN, DRAFT, LINES } from './words';

interface Props {
  line: LineSummary;
  mayChange: boolean;
  revision: number;
  onChanged: () => void;
}

/** An area: the lines that it has had, and the way to its timetable. */
export function LineCard({ line, mayChange, revision, onChanged }: Props): ReactNode {
  const say = useSay();
  const { area, name, field, added, lineSeq } = line;
  const isConnected = useIsConnected();
  const download = useDownload(useLiveLink().token);
  const after = `${revision} ${lineSeq}`;
  const history = useResource<LineHistory>(`/lines/${area}/history`, { after });
  const timetable = useResource<TimetablePreview>(`/areas/${area}/timetable/planned`, { after }).value;
  const [isWithdrawing, setWithdrawing] = useState(false);
  return (
    <section className="admin-card" aria-label={`${area} · ${name}`}>
      <header>
        <h2>
          {area} · {name}
        </h2>
        <p className="muted">
          {say(LINES[field])}
          {added && ` · ${say(LINES.added)}`}
          {timetable &&
            ` · ${say(timetable.source ? LINES.timetableOf(timetable.source, timetable.trainsToday) : LINES.noTimetable)}`}
        </p>
        <button type="button" onClick={() => showArea(area, 'timetable')}>
          {say(LINES.timetable)}…
        </button>
        {added && mayChange && (
          <button type="button" disabled={!isConnected} onClick={() => setWithdrawing(true)}>
            {say(LINES.withdraw)}
          </button>
        )}
      </header>
      <FailureNotice
        failure={
          download.state.stage === 'failed' ? { reasons: [], text: download.state.cause } : history.failure
        }
      />
      <div className="admin-table admin-history picture">
        <table className="data-table">
          <thead>
            <tr>
              {[LINES.since, LINES.line, LINES.places, LINES.by, LINES.file, ADMIN.actions].map((heading) => (
                <th key={heading.en}>{say(heading)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {history.value?.versions.map(({ seq, time, actor, name, places, source }, index) => (
              <tr key={seq}>
                <td>
                  <Moment time={time} />{' '}
                  {index === 0 && <span className="admin-good">● {say(LINES.current)}</span>}
                </td>
                <td>{name}</td>
                <td>{places}</td>
                <td>
                  {actor.role === 'system' ? <span className="muted">{say(LINES.atStart)}</span> : actor.name}
                </td>
                <td>{source}</td>
                <td>
                  <button
                    type="button"
                    disabled={!isConnected}
                    onClick={() => download.start(`lines/${area}/file${index === 0 ? '' : `?seq=${seq}`}`)}
                  >
                    {say(LINES.download)}
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {isWithdrawing && <Withdraw line={line} onDone={onChanged} onClose={() => setWithdrawing(false)} />}
    </section>
  );
}

function Withdraw({
  line: { area, field },
  onDone,
  onClose,
}: {
  line: LineSummary;
  onDone: () => void;
  onClose: () => void;
}): ReactNode {
  const say = useSay();
  const action = useAction({ timeoutMs: SWITCH_TIMEOUT_MS, outlastsLink: true });
  const { value, isCurrent } = useResource<Safety>(`/lines/${area}/safety`, { everyMs: SAFETY_REFRESH_MS });
  const safety = isCurrent ? value : undefined;
  const [isDiscarding, setDiscarding] = useState(false);
  const submit = async (): Promise<void> => {
    if (!(await action.send('DELETE', `/lines/${area}?discardSimulation=${isDiscarding}`))) return;
    onClose();
    onDone();
  };
  return (
    <FormDialog
      title={`${say(LINES.withdraw)}: ${area}`}
      verb={LINES.withdraw}
      action={action}
      isGrave
      isIncomplete={!safety?.safe && !isDiscarding}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{say(LINES.withdrawal)}</p>
      <SafetyReport safety={safety} />
      {field === 'simulated' && (safety?.safe === false || isDiscarding) && (
        <Insist text={DRAFT.discarding} isOn={isDiscarding} onChange={setDiscarding} />
      )}
    </FormDialog>
  );
}
