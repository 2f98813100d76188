import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { STATUSES } from '../language/terms';
import { formatTime } from '../language/time';
import { WORDS } from '../language/words';
import { hasFailed, type LogEntry } from '../state/command-desk';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { Recordings } from '../voice/recordings';
import { RecordingsToggle } from '../voice/toggle';
import { describeCommand } from './describe-command';
import { Reasons } from './reasons';
import { DESK } from './words';

/** Folded, it leaves its room to the pane above and shows the latest. */
export function Outcomes({ isFoldable = false }: { isFoldable?: boolean }): ReactNode {
  const { desk } = useWorkstation();
  const say = useSay();
  const log = useValue(desk.log);
  const failure = useValue(desk.failure);
  const [isWhole, setWhole] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    body.current?.scrollTo(0, 0);
  }, [log]);
  return (
    <section className={isWhole ? 'pane outcomes whole' : 'pane outcomes'} aria-label={say(WORDS.log)}>
      <header>
        <h2>{say(WORDS.log)}</h2>
        {isFoldable && log.length > 0 && (
          <button type="button" className="quiet" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
            {say(isWhole ? DESK.shortLog : DESK.wholeLog)}
          </button>
        )}
      </header>
      <div className="pane-body" role="log" tabIndex={0} aria-label={say(WORDS.log)} ref={body}>
        {log.length === 0 && <p className="muted">{say(WORDS.emptyLog)}</p>}
        {log.map((entry) => (
          <OutcomeEntry key={entry.id} entry={entry} fresh={entry === failure} />
        ))}
      </div>
    </section>
  );
}

/** For a screen that has no room for the whole log. */
export function LatestOutcome(): ReactNode {
  const { desk } = useWorkstation();
  const say = useSay();
  const [latest] = useValue(desk.log);
  const failure = useValue(desk.failure);
  return (
    <div className="latest-outcome" role="log" aria-label={say(WORDS.log)}>
      {latest && <OutcomeEntry key={latest.id} entry={latest} fresh={latest === failure} />}
    </div>
  );
}

function OutcomeEntry({ entry, fresh }: { entry: LogEntry; fresh: boolean }): ReactNode {
  const workstation = useWorkstation();
  const say = useSay();
  const { timeMs, command, status, outcome } = entry;
  const [isVoiceOpen, setVoiceOpen] = useState(false);
  const seq = outcome?.seq;
  return (
    <div className={`outcome ${hasFailed(entry) ? 'failed' : status}`} role={fresh ? 'alert' : undefined}>
      {seq ? <RecordingsToggle isOpen={isVoiceOpen} onClick={() => setVoiceOpen(!isVoiceOpen)} /> : null}
      <p>
        <time>{formatTime(timeMs, workstation.line.layout.timezone, 'seconds')}</time>{' '}
        <strong>{say(STATUSES[status])}</strong> {describeCommand(command, workstation, say)}
      </p>
      <Reasons reasons={outcome?.reasons ?? []} />
      {outcome?.result.notice && <p className="reason notice">{say(outcome.result.notice)}</p>}
      {status === 'unanswered' && <p className="reason notice">{say(WORDS.unansweredAdvice)}</p>}
      {seq && isVoiceOpen ? <Recordings of={{ seq }} /> : null}
    </div>
  );
}
