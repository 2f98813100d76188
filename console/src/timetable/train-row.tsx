import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { TRAIN_KINDS } from '../language/terms';
import type { PreviewTrain } from '../protocol';
import { CHANGES, TIMETABLE, type Change } from './words';

export interface Row {
  train: PreviewTrain;
  change?: Change;
}

export function TrainRow({
  train,
  change,
  date,
  showsChange,
}: Row & { date: string; showsChange: boolean }): ReactNode {
  const say = useSay();
  const { number, kind, calls, comesFromBeyond, goesBeyond, formedOf } = train;
  return (
    <tr data-change={change}>
      <th scope="row">{number}</th>
      {showsChange && <td className="timetable-change">{change && say(CHANGES[change])}</td>}
      <td>{say(TRAIN_KINDS[kind])}</td>
      <td className="timetable-calls">
        {formedOf && <i>{say(TIMETABLE.formedOf(formedOf))} </i>}
        {comesFromBeyond && <i>{say(TIMETABLE.fromBeyond)} </i>}
        {calls.map(({ place, arrival, departure, track }) => (
          <span key={place}>
            <b>{place}</b> {[...new Set([arrival, departure])].map((time) => clock(time, date)).join('–')}
            {track && ` [${track}]`}{' '}
          </span>
        ))}
        {goesBeyond && <i>{say(TIMETABLE.goesBeyond)}</i>}
      </td>
    </tr>
  );
}

/** The server writes times in the line's zone. One on another day than that shown is as `00:04+1`. */
function clock(time: string, date: string): string {
  const days = Math.round((Date.parse(time.slice(0, 10)) - Date.parse(date)) / 86_400_000);
  return time.slice(11, 19).replace(/:00$/, '') + (days === 0 ? '' : `${days > 0 ? '+' : ''}${days}`);
}
