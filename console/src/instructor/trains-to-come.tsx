import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { FailureNotice } from '../shell/failure-notice';
import { useWorkstation } from '../state/workstation';
import { Pane } from './pane';
import { USUAL_DELAY_MINUTES } from './train-faults';
import { useAreaTime } from './times';
import { useDisturbing, type Faults } from './use-faults';
import { INSTRUCTOR } from './words';

const PAGE = 20;

export function TrainsToCome({ faults }: { faults: Faults }): ReactNode {
  const say = useSay();
  const { line, selector } = useWorkstation();
  const timeOf = useAreaTime();
  const { send, disabled, failure } = useDisturbing(faults);
  const [shown, setShown] = useState(PAGE);
  const trains = faults.value?.trains.flatMap(({ dueAt, ...train }) =>
    dueAt === undefined ? [] : { dueAt, ...train },
  );
  const rest = (trains?.length ?? 0) - shown;
  return (
    <Pane label={say(INSTRUCTOR.toCome)}>
      <FailureNotice failure={failure} />
      {trains?.length === 0 && <p className="muted">{say(INSTRUCTOR.noneToCome)}</p>}
      {trains?.[0] && (
        <table className="to-come picture">
          <thead>
            <tr>
              <th>{say(INSTRUCTOR.due)}</th>
              <th>{say(INSTRUCTOR.train)}</th>
              <th>{say(INSTRUCTOR.run)}</th>
              <th colSpan={2}>{say(INSTRUCTOR.delay)}</th>
            </tr>
          </thead>
          <tbody>
            {trains.slice(0, shown).map(({ train, dueAt, from, to, lateMinutes }) => (
              <tr key={`${train} ${dueAt}`}>
                <td>{timeOf(dueAt)}</td>
                <td>
                  <button type="button" className="wording" onClick={() => selector.inspectTrain(train)}>
                    <strong>{train}</strong>
                  </button>
                </td>
                <td className="muted" title={`${line.placeName(from)} → ${line.placeName(to)}`}>
                  {from} → {to}
                </td>
                <td className="late">{lateMinutes ? `+${lateMinutes}′` : ''}</td>
                <td>
                  <button
                    type="button"
                    aria-label={say(INSTRUCTOR.delayBy(train, USUAL_DELAY_MINUTES))}
                    disabled={disabled}
                    onClick={() => send('POST', 'delays', { train, minutes: USUAL_DELAY_MINUTES })}
                  >
                    +{USUAL_DELAY_MINUTES} min
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {rest > 0 && (
        <button type="button" className="quiet" onClick={() => setShown(shown + PAGE)}>
          {say(INSTRUCTOR.more(Math.min(rest, PAGE)))}
        </button>
      )}
    </Pane>
  );
}
