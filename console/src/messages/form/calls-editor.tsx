import type { ReactNode } from 'react';
import { useSay } from '../../language/language';
import { useWorkstation } from '../../state/workstation';
import { FORM } from '../words';
import { placeChoices } from './choices';
import { formatCalls, parseCalls, type Call } from './fields';
import { ChoiceInput, TimeInput } from './inputs';

const BLANK: Call = { place: '', arrival: '', departure: '' };
const FEWEST_CALLS = 2;

/** A row for each call. Either time is enough. */
export function CallsEditor({ value, set }: { value: string; set: (value: string) => void }): ReactNode {
  const say = useSay();
  const places = placeChoices(useWorkstation().line);
  const typed = parseCalls(value);
  const calls = Array.from(
    { length: Math.max(typed.length, FEWEST_CALLS) },
    (_, index) => typed[index] ?? BLANK,
  );
  const save = (changed: readonly Call[]): void => set(formatCalls(changed));
  return (
    <>
      <div className="call-row muted" aria-hidden>
        {[FORM.place, FORM.arrival, FORM.departure].map((heading) => (
          <small key={heading.en}>{say(heading)}</small>
        ))}
      </div>
      {calls.map((call, index) => {
        const { place, arrival, departure } = call;
        const change = (part: Partial<Call>): void => save(calls.with(index, { ...call, ...part }));
        const isWanted = index < FEWEST_CALLS || place + arrival + departure !== '';
        const row = index + 1;
        return (
          <div key={index} className="call-row">
            <ChoiceInput
              label={`${say(FORM.place)} ${row}`}
              choices={places}
              required={isWanted}
              value={place}
              set={(place) => change({ place })}
            />
            <TimeInput
              label={`${say(FORM.arrival)} ${row}`}
              required={false}
              value={arrival}
              set={(arrival) => change({ arrival })}
            />
            <TimeInput
              label={`${say(FORM.departure)} ${row}`}
              required={isWanted && arrival === ''}
              value={departure}
              set={(departure) => change({ departure })}
            />
            <button
              type="button"
              className="quiet"
              aria-label={`${say(FORM.removeCall)} ${row}`}
              onClick={() => save(calls.toSpliced(index, 1))}
            >
              ✕
            </button>
          </div>
        );
      })}
      <button
        type="button"
        className="link"
        disabled={calls.length >= places.length}
        onClick={() => save([...calls, BLANK])}
      >
        + {say(FORM.addCall)}
      </button>
    </>
  );
}
