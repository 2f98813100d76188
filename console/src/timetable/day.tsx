import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { daysAfter } from '../language/time';
import type { TimetableDifference, TimetablePreview } from '../protocol';
import { useDayName } from './summary';
import { SearchBox } from '../shell/search-box';
import { TrainRow, type Row } from './train-row';
import { differenceText, TIMETABLE } from './words';

const FEW_WARNINGS = 5;

interface DayProps {
  preview: TimetablePreview;
  /** Only for a draft. */
  difference?: TimetableDifference;
  /** The day asked for, which the preview may not show yet. */
  date: string;
  onDate: (date: string) => void;
}

export function Day({ preview, difference, date, onDate }: DayProps): ReactNode {
  const say = useSay();
  const dayName = useDayName();
  const [wanted, setWanted] = useState('');
  const [onlyDifferences, setOnlyDifferences] = useState(false);
  const { source, trains, warnings } = preview;
  const title = `${say(difference ? TIMETABLE.draft : TIMETABLE.inForce)}: ${source ?? ''}`;
  const step = (days: number) => () => onDate(daysAfter(date, days));
  const rows = rowsOf(preview, difference).filter(
    ({ train, change }) =>
      train.number.toLowerCase().includes(wanted.trim().toLowerCase()) && (!onlyDifferences || change),
  );
  return (
    <section className="timetable-day" aria-label={title} aria-busy={date !== preview.date}>
      <header>
        <h2>{title}</h2>
        <span>
          <button aria-label={say(TIMETABLE.dayBefore)} onClick={step(-1)}>
            ‹
          </button>
          <input
            type="date"
            aria-label={say(TIMETABLE.day)}
            max="9999-12-31"
            value={date}
            onChange={({ target }) => target.value && onDate(target.value)}
          />
          <button aria-label={say(TIMETABLE.dayAfter)} onClick={step(1)}>
            ›
          </button>
        </span>
        <SearchBox label={say(TIMETABLE.find)} value={wanted} onChange={setWanted} />
        <span>{say(TIMETABLE.trains(dayName(preview.date), trains.length))}</span>
        {difference && (
          <>
            <span>
              {say(
                differenceText(difference.added.length, difference.changed.length, difference.removed.length),
              )}
            </span>
            <label>
              <input
                type="checkbox"
                checked={onlyDifferences}
                onChange={({ target }) => setOnlyDifferences(target.checked)}
              />
              {say(TIMETABLE.onlyDifferences)}
            </label>
          </>
        )}
      </header>
      {warnings.length > 0 && (
        <details open={warnings.length <= FEW_WARNINGS}>
          <summary className="timetable-caution">⚠ {say(TIMETABLE.warnings(warnings.length))}</summary>
          <ul lang="en">
            {warnings.map((warning, index) => (
              <li key={index}>{warning}</li>
            ))}
          </ul>
        </details>
      )}
      <div className="timetable-trains" tabIndex={0}>
        <table className="data-table">
          <thead>
            <tr>
              <th>{say(TIMETABLE.train)}</th>
              {difference && <th>{say(TIMETABLE.change)}</th>}
              <th>{say(TIMETABLE.kind)}</th>
              <th>{say(TIMETABLE.calls)}</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <TrainRow
                key={`${row.change ?? ''} ${row.train.id}`}
                {...row}
                date={preview.date}
                showsChange={difference !== undefined}
              />
            ))}
          </tbody>
        </table>
        {rows.length === 0 && <p className="muted">{say(TIMETABLE.noTrains)}</p>}
      </div>
    </section>
  );
}

/** In order of departure, with each changed train above what it was. */
function rowsOf({ trains }: TimetablePreview, difference?: TimetableDifference): Row[] {
  const added = new Set(difference?.added);
  const changed = new Map(difference?.changed.map(({ id, was }) => [id, was]));
  const groups = [
    ...trains.map((train): Row[] => {
      const was = changed.get(train.id);
      if (!was) return [{ train, change: added.has(train.id) ? 'added' : undefined }];
      return [
        { train, change: 'changed' },
        { train: was, change: 'was' },
      ];
    }),
    ...(difference?.removed ?? []).map((train): Row[] => [{ train, change: 'removed' }]),
  ];
  const departure = ([row]: Row[]): number => Date.parse(row?.train.calls[0]?.departure ?? '');
  return groups.sort((one, other) => departure(one) - departure(other)).flat();
}
