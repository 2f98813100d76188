import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { CENTRE_PREFIX, CLOCK_RATE, type AttemptView } from '../protocol';
import { useControl } from '../state/workstation';
import { minutesAndSeconds } from './facts';
import { MarkSections } from './marks';
import type { Playing } from './playing';
import { EXERCISES } from './words';

const RATES = [1, 5, 10];
const LAST_SECONDS = 60;

export function Running(playing: Playing): ReactNode {
  const say = useSay();
  const { attempt, mayPlay, disabled, send } = playing;
  const { secondsLeft, briefing, marks, toCome, said } = attempt;
  const rate = useControl(CENTRE_PREFIX, CLOCK_RATE);
  return (
    <>
      <div className="exercise-clock">
        <p className={secondsLeft <= LAST_SECONDS ? 'time-left last' : 'time-left'}>
          <span className="muted">{say(EXERCISES.timeLeft)}</span>{' '}
          <strong role="timer">{minutesAndSeconds(secondsLeft)}</strong>
        </p>
        {mayPlay && (
          <div
            className="switch"
            role="group"
            aria-label={say(EXERCISES.pace)}
            title={say(EXERCISES.paceHelp)}
          >
            {RATES.map((each) => (
              <button
                key={each}
                type="button"
                aria-pressed={rate === String(each)}
                disabled={disabled}
                onClick={() => send('pace', { rate: each })}
              >
                ×{each}
              </button>
            ))}
          </div>
        )}
      </div>
      <div className="exercise-body" tabIndex={0}>
        <details>
          <summary>{say(EXERCISES.briefing)}</summary>
          <p className="briefing-text">{say(briefing)}</p>
        </details>
        <Calls said={said} />
        <div className="exercise-marks" aria-live="polite">
          <MarkSections marks={marks} toCome={toCome} />
        </div>
      </div>
      {mayPlay && <Actions {...playing} />}
    </>
  );
}

/** The latest first, since it is the one to act on. */
function Calls({ said }: Pick<AttemptView, 'said'>): ReactNode {
  const say = useSay();
  return (
    <>
      <h3>{say(EXERCISES.telephone)}</h3>
      <div className="calls" role="log" aria-label={say(EXERCISES.telephone)} tabIndex={0}>
        {said.length === 0 && <p className="muted">{say(EXERCISES.noCalls)}</p>}
        {said.toReversed().map(({ seq, seconds, from, says }) => (
          <blockquote key={seq}>
            <p>
              <strong>{say(from)}</strong> <span className="muted">+{minutesAndSeconds(seconds)}</span>
            </p>
            <p>{say(says)}</p>
          </blockquote>
        ))}
      </div>
    </>
  );
}

function Actions({ attempt: { canHint, costs }, disabled, send }: Playing): ReactNode {
  const say = useSay();
  const [isAsking, setAsking] = useState(false);
  // The same two buttons in both states, so that the focus stays where it is.
  return (
    <div className="exercise-actions">
      {isAsking && <p role="status">{say(EXERCISES.reallyFinish)}</p>}
      <button
        type="button"
        disabled={disabled || !(isAsking || canHint)}
        onClick={() => send(isAsking ? 'finish' : 'hints')}
      >
        {say(isAsking ? EXERCISES.finish : EXERCISES.hint(costs.hint))}
      </button>
      <button type="button" disabled={disabled} onClick={() => setAsking(!isAsking)}>
        {say(isAsking ? EXERCISES.goOn : EXERCISES.finish)}
      </button>
    </div>
  );
}
