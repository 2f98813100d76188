import { useState, type ReactNode, type SubmitEvent } from 'react';
import { FaultForm } from '../cab/fault-form';
import { useSay } from '../language/language';
import { MAX_DELAY_MINUTES, type SimulatedTrain } from '../protocol';
import { FailureNotice } from '../shell/failure-notice';
import { useWorkstation } from '../state/workstation';
import { openCab } from './open-cab';
import { useDisturbing, type Faults } from './use-faults';
import { INSTRUCTOR } from './words';

export const USUAL_DELAY_MINUTES = 5;

export function TrainFaults({ number, faults }: { number: string; faults: Faults }): ReactNode {
  const say = useSay();
  const { link } = useWorkstation();
  const train = faults.value?.trains.find((each) => each.train === number);
  if (!train) return faults.value && <p className="muted">{say(INSTRUCTOR.notSimulated)}</p>;
  return (
    <>
      <div className="fault-group">
        <h3>{say(INSTRUCTOR.delay)}</h3>
        <DelayForm train={train} faults={faults} />
      </div>
      <div className="fault-group">
        <h3>{say(INSTRUCTOR.onboard)}</h3>
        <FaultForm train={number} />
      </div>
      {train.dueAt === undefined && (
        <button type="button" className="quiet" onClick={() => openCab(link.area, number)}>
          {say(INSTRUCTOR.openCab)} →
        </button>
      )}
    </>
  );
}

function DelayForm({
  train: { train, stops, dueAt },
  faults,
}: {
  train: SimulatedTrain;
  faults: Faults;
}): ReactNode {
  const say = useSay();
  const { line } = useWorkstation();
  const { send, disabled, failure } = useDisturbing(faults);
  const [minutes, setMinutes] = useState(String(USUAL_DELAY_MINUTES));
  const [chosen, setChosen] = useState<string>();
  const isUnderWay = dueAt === undefined;
  // No stop is `''`: where it is, or before it comes. A stop that it has left gives way to the next.
  const isOpen = chosen === '' || (chosen !== undefined && stops.includes(chosen));
  const place = isOpen ? chosen : ((isUnderWay ? stops[0] : undefined) ?? '');
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    send('POST', 'delays', {
      train,
      minutes: Number(minutes),
      ...(place ? { place } : isUnderWay && { here: true }),
    });
  };
  return (
    <form onSubmit={submit}>
      <input
        type="number"
        aria-label={say(INSTRUCTOR.minutes)}
        required
        min={1}
        max={MAX_DELAY_MINUTES}
        value={minutes}
        onChange={({ target }) => setMinutes(target.value)}
      />
      <span className="muted">min</span>
      <select
        aria-label={say(INSTRUCTOR.whereDelayed)}
        value={place}
        onChange={({ target }) => setChosen(target.value)}
      >
        <option value="">{say(isUnderWay ? INSTRUCTOR.here : INSTRUCTOR.onEntry)}</option>
        {stops.map((code) => (
          <option key={code} value={code}>
            {say(INSTRUCTOR.at(line.placeName(code)))}
          </option>
        ))}
      </select>
      <button disabled={disabled}>{say(INSTRUCTOR.doDelay)}</button>
      <FailureNotice failure={failure} />
    </form>
  );
}
