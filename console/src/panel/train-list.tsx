import type { ReactNode } from 'react';
import { useSay, type Say } from '../language/language';
import { TRAIN_KINDS } from '../language/terms';
import { formatTime } from '../language/time';
import { WORDS } from '../language/words';
import type { Circuit } from '../line/line-index';
import { nextCall } from '../line/next-call';
import { UNIDENTIFIED, type TrainOnLine } from '../line/trains';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';

export function TrainList(): ReactNode {
  const say = useSay();
  const trains = useValue(useWorkstation().tracker.trains);
  return (
    <div className="trains picture">
      {trains.length === 0 ? (
        <p className="muted">{say(WORDS.noTrains)}</p>
      ) : (
        <table>
          <thead>
            <tr>
              <th colSpan={2}>{say(WORDS.train)}</th>
              <th>{say(WORDS.whereabouts)}</th>
              <th colSpan={3}>{say(WORDS.nextCall)}</th>
            </tr>
          </thead>
          <tbody>
            {/* By number and not by position, so that rows do not change places under the pointer. */}
            {trains
              .toSorted((first, second) => first.id.localeCompare(second.id, 'en', { numeric: true }))
              .map((train) => (
                <TrainRow key={train.id} train={train} />
              ))}
          </tbody>
        </table>
      )}
    </div>
  );
}

function TrainRow({ train: { number, heading, front } }: { train: TrainOnLine }): ReactNode {
  const { line, link, selector } = useWorkstation();
  const say = useSay();
  const service = usePart(link.timetable, (timetable) =>
    timetable?.trains.find((each) => each.number === number),
  );
  const call = service && nextCall(service, front, line);
  const overdueMinutes = usePart(link.clockMs, (nowMs) =>
    call && nowMs ? Math.floor((nowMs - call.timeMs) / 60_000) : 0,
  );
  return (
    <tr>
      <td>
        <button
          type="button"
          className={number === UNIDENTIFIED ? 'number unidentified' : 'number'}
          onClick={() => selector.inspect(front)}
        >
          {number}
        </button>
      </td>
      <td className="muted">
        {heading && (heading === 'B' ? '→ ' : '← ')}
        {service && <span className="kind">{say(TRAIN_KINDS[service.kind])}</span>}
      </td>
      <td>{whereabouts(front, say)}</td>
      <td className="elastic">{call ? line.placeName(call.place) : '–'}</td>
      <td>{call && formatTime(call.timeMs, line.layout.timezone, 'minutes')}</td>
      <td className="overdue">{overdueMinutes > 0 && `+${overdueMinutes}′`}</td>
    </tr>
  );
}

function whereabouts({ kind, station, name, section }: Circuit, say: Say): string {
  if (section?.stretch)
    return [section.stretch.from, section.stretch.to].map((code) => code ?? say(WORDS.lineEnd)).join('–');
  if (section) return `${station} ${name}`;
  return kind === 'track' ? `${station} ${say(WORDS.track(name))}` : station;
}
