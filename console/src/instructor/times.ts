import { language } from '../language/language';
import { formatTime } from '../language/time';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';

/** Writes an instant of the record as the area's clock showed it. */
export function useAreaTime(): (timeMs: number, style?: 'minutes' | 'seconds') => string {
  const { link, line } = useWorkstation();
  const offsetMs = usePart(link.timetable, (timetable) => timetable?.clockOffsetMs ?? 0);
  return (timeMs, style = 'minutes') => formatTime(timeMs + offsetMs, line.layout.timezone, style);
}

/** Writes an instant of real time, which a simulated clock knows nothing of. */
export function useDayAndTime(): (time: string) => string {
  const { timezone } = useWorkstation().line.layout;
  const current = useValue(language);
  return (time) =>
    `${formatTime(Date.parse(time), timezone, 'day', current)} ${formatTime(Date.parse(time), timezone, 'minutes')}`;
}
