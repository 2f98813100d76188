import type { Text } from '../protocol/text';
import { slot, trainOf, type AreaState, type Train } from '../rules/state';
import { lastStop } from '../timetable/journey';
import { courseOf, type Course } from './course';

// How long the lists keep a train that is not on the line. Its number comes again tomorrow.

/** A train that has not come this long after it should have ended is not coming. */
const OVERDUE_MS = 6 * 3_600_000;
const UNPLANNED_HOURS = 12;

/** While it is off the describer: when the lists will forget it. */
export const keptUntil = slot<Train, number | 'on-line' | undefined>('listed-until', undefined);

export function awaitedUntil({ now }: AreaState, { journey }: Course): number {
  return journey ? lastStop(journey).arrival + OVERDUE_MS : now + UNPLANNED_HOURS * 3_600_000;
}

/** To be called for each train that something is entered about. */
export function keep(state: AreaState, number: string): void {
  const course = courseOf(state, number);
  const isTimed = course.front !== undefined && keptUntil.get(state, trainOf(number)) !== undefined;
  if (!isTimed) keptUntil.set(state, trainOf(number), awaitedUntil(state, course));
}

/** The number may be mistyped, or be that of a train which the area has yet to hear of. */
export function strangers(state: AreaState, numbers: readonly string[]): Text | false {
  const unknown = numbers
    .map((number) => courseOf(state, number))
    .flatMap(({ number, front, journey }) => ((front ?? journey) ? [] : number))
    .join(', ');
  return (
    unknown !== '' && {
      en: `Neither on the line nor in the timetable: ${unknown}. The entry is kept for ${UNPLANNED_HOURS} hours.`,
      it: `Né in linea né in orario: ${unknown}. L'inserimento resta valido per ${UNPLANNED_HOURS} ore.`,
    }
  );
}
