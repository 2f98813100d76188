import type { ReactNode } from 'react';
import { language, useSay } from '../language/language';
import { formatTime } from '../language/time';
import type { TimetablePreview } from '../protocol';
import { useValue } from '../state/observable';
import { TIMETABLE } from './words';

/** With its weekday and month in words: a date field follows the browser's order of day and month. */
export function useDayName(): (date: string) => string {
  const tongue = useValue(language);
  return (date) => formatTime(Date.parse(date), 'UTC', 'date', tongue);
}

export function Summary({
  preview: { source, from, until, trainsToday },
}: {
  preview: TimetablePreview;
}): ReactNode {
  const say = useSay();
  const day = useDayName();
  if (source === null) return <p>{say(TIMETABLE.none)}</p>;
  return (
    <div>
      <strong>{source}</strong>
      <p>{say(from && until ? TIMETABLE.covers(day(from), day(until)) : TIMETABLE.noLimit)}</p>
      <p>{say(TIMETABLE.trainsToday(trainsToday))}</p>
    </div>
  );
}
