import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { formatTime } from '../language/time';
import { TRAIN_WORDS } from '../language/trains';
import { delayLabel, minutesLateAt } from '../line/delay';
import type { Forecast } from '../protocol';
import { useResource } from '../server/use-resource';
import { useIsReplay, useWorkstation } from '../state/workstation';

const REFRESH_MS = 5000;

type Entry = Forecast['trains'][number];

/** Undefined until the first answer, and null when there is no forecast: an old one is not kept. */
function useForecast(train: string): Entry | null | undefined {
  const { value, failure } = useResource<Forecast>(useIsReplay() ? undefined : 'forecast', {
    everyMs: REFRESH_MS,
  });
  if (failure) return null;
  return value && (value.trains.find(({ number }) => number === train) ?? null);
}

/** Its remaining calls: the arrival at each, or the departure from where it stands. */
export function TrainForecast({ train }: { train: string }): ReactNode {
  const { line } = useWorkstation();
  const say = useSay();
  const entry = useForecast(train);
  if (entry === undefined) return null;
  if (!entry?.calls.length) return <p className="muted picture">{say(TRAIN_WORDS.noForecast)}</p>;
  const clock = (timeMs: number): string => formatTime(timeMs, line.layout.timezone, 'minutes');
  return (
    <div className="trains picture">
      <table aria-label={say(TRAIN_WORDS.forecast)}>
        <thead>
          <tr>
            <td />
            <th>{say(TRAIN_WORDS.planned)}</th>
            <th colSpan={2}>{say(TRAIN_WORDS.expected)}</th>
          </tr>
        </thead>
        <tbody>
          {entry.calls.map(({ place, planned, arrival, departure }) => {
            const dueMs = Date.parse(arrival ? planned.arrival : planned.departure);
            const expectedMs = Date.parse(arrival ?? departure);
            return (
              <tr key={place}>
                <td className="elastic" title={line.placeName(place)}>
                  {!arrival && <span className="muted">{say(TRAIN_WORDS.departure)} </span>}
                  {line.placeName(place)}
                </td>
                <td className="muted">{clock(dueMs)}</td>
                <td>{clock(expectedMs)}</td>
                <td className="overdue">
                  {delayLabel(minutesLateAt({ place, planned, arrival, departure }))}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {entry.ceiling !== null && <p className="muted">{say(TRAIN_WORDS.heldTo(entry.ceiling))}</p>}
    </div>
  );
}
