import { memo, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { TRAIN_KINDS } from '../language/terms';
import { formatTime } from '../language/time';
import { TRAIN_WORDS, whereabouts } from '../language/trains';
import { WORDS } from '../language/words';
import { delayLabel } from '../line/delay';
import { nextCall } from '../line/next-call';
import { UNIDENTIFIED } from '../line/trains';
import { useIsReplay, useWorkstation } from '../state/workstation';
import { Mode, Speed } from '../trains/onboard-state';
import { TrainMarks } from '../trains/train-marks';
import { useDelay, useDescribed, useService } from '../trains/use-train';

/** `trains` are ids: a number, unless the train has none. */
export function TrainList({ trains }: { trains: readonly string[] }): ReactNode {
  const say = useSay();
  // A replay has no timetable.
  const hasCalls = !useIsReplay();
  return (
    <div className="trains picture">
      {trains.length === 0 ? (
        <p className="muted">{say(WORDS.noTrains)}</p>
      ) : (
        <table>
          <thead>
            <tr>
              <th colSpan={2}>{say(WORDS.train)}</th>
              <th colSpan={2}>{say(WORDS.whereabouts)}</th>
              <th className="onboard-mode">SSB</th>
              <th className="speed">km/h</th>
              {hasCalls && <th colSpan={3}>{say(WORDS.nextCall)}</th>}
            </tr>
          </thead>
          <tbody>
            {trains.map((id) => (
              <TrainRow key={id} id={id} hasCalls={hasCalls} />
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}

const TrainRow = memo(function TrainRow({ id, hasCalls }: { id: string; hasCalls: boolean }): ReactNode {
  const { line, selector } = useWorkstation();
  const say = useSay();
  const { number = id, heading, front } = useDescribed(id) ?? {};
  const isIdentified = number !== UNIDENTIFIED;
  const service = useService(number);
  const call = service && front && nextCall(service, front, line);
  const delay = useDelay(number);
  return (
    <tr>
      <td>
        {/* A train without a number has no file: what it needs is a number, which its circuit can give. */}
        <button
          type="button"
          className={isIdentified ? 'number' : 'number unidentified'}
          onClick={() => (front && !isIdentified ? selector.inspect(front) : selector.inspectTrain(number))}
        >
          {number}
        </button>
      </td>
      <td className="marks">{isIdentified && <TrainMarks train={number} />}</td>
      <td className="muted">
        {heading && (heading === 'B' ? '→' : '←')}
        {service && <span className="kind"> {say(TRAIN_KINDS[service.kind])}</span>}
      </td>
      <td>{front ? whereabouts(front, say) : <i>{say(TRAIN_WORDS.notDescribed)}</i>}</td>
      <td className="onboard-mode">{isIdentified && <Mode train={number} />}</td>
      <td className="speed">{isIdentified && <Speed train={number} />}</td>
      {hasCalls && (
        <>
          <td className="elastic">
            <span className="place-in-full">{call ? line.placeName(call.place) : '–'}</span>
            <span className="place-in-short">{call?.place ?? '–'}</span>
          </td>
          <td>{call && formatTime(call.timeMs, line.layout.timezone, 'minutes')}</td>
          <td className="overdue">{delayLabel(delay)}</td>
        </>
      )}
    </tr>
  );
});
