import type { ReactNode } from 'react';
import { language, useSay } from '../language/language';
import { formatTime } from '../language/time';
import type { TimetablePreview } from '../protocol';
import { useValue } from '../state/observable';
import { TIMETABLE } from './words';

export function Summary({
  preview: { source, from, until, trainsToday },
}: {
  preview: TimetablePreview;
}): ReactNode {
  const say = useSay();
  const tongue = useValue(language);
  const day = (date: string): string => formatTime(Date.parse(date), 'UTC', 'date', tongue);
  if (source === null) return <p>{say(TIMETABLE.none)}</p>;
  return (
    <div>
      <strong>{source}</strong>
      <p>{say(from && until ? TIMETABLE.covers(day(from), day(until)) : TIMETABLE.noLimit)}</p>
      <p>{say(TIMETABLE.trainsToday(trainsToday))}</p>
    </div>
  );
}
