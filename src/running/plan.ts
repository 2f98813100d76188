import { present } from '../line/graph';
import type { Circuit } from '../line/model';
import { condition, type Citation, type Condition, type Request } from '../rules/condition';
import type { AreaState } from '../rules/state';
import { dateOf, lastStop, type Journey } from '../timetable/journey';
import { emptySchedule, type Schedule } from '../timetable/schedule';
import { dateText, daysAfter, instantOf } from '../timetable/wall-clock';
import { circuitsOf } from '../trains/describer';
import { runningChanges } from './changes';
import { splitMoment } from './params';

// What the rules ask of the timetable.

/** A service day's last trains run into the next. */
const OVERRUN_MS = 8 * 3_600_000;
/** A number on the line is not taken for a run that is planned further off than this. */
const FARTHEST_MS = 12 * 3_600_000;
/** Without a date, a run that should have ended this lately may still be meant, and tomorrow's if it starts this soon. */
const MEANT_WITHIN_MS = { past: 2 * 3_600_000, tomorrow: 6 * 3_600_000 };

export function scheduleOf(state: AreaState): Schedule {
  return state.schedule ?? emptySchedule(state.line);
}

export function today(state: AreaState): string {
  return scheduleOf(state).clock(state.now).toISODate();
}

/** When the last train of a service day has surely run. */
export function endOfService(state: AreaState, date: string): number {
  return scheduleOf(state).dayStart(daysAfter(date, 1)) + OVERRUN_MS;
}

/** By the record's clock. A time alone is today's or, if that comes before `notBefore`, the first after it. */
export function momentOf(state: AreaState, typed: string, notBefore = -Infinity): number {
  const schedule = scheduleOf(state);
  const { day, time } = present(splitMoment(typed), 'a moment');
  if (day !== undefined) return instantOf(schedule, day, time);
  const first = notBefore === -Infinity ? today(state) : schedule.clock(notBefore).toISODate();
  const instant = instantOf(schedule, first, time);
  return instant >= notBefore ? instant : instantOf(schedule, daysAfter(first, 1), time);
}

export function journeysOf(state: AreaState, number: string, date: string): Journey[] {
  return scheduleOf(state)
    .journeysOn(date, runningChanges(state))
    .filter((journey) => journey.number === number);
}

function journeysNear(state: AreaState, number: string): Journey[] {
  return scheduleOf(state)
    .journeysAround(state.now, runningChanges(state))
    .filter((journey) => journey.number === number);
}

/** The journey of a train that the describer has on the line: the one that is due nearest to now. */
export function journeyUnderWay(state: AreaState, number: string): Journey | undefined {
  if (circuitsOf(state, number).length === 0) return undefined;
  const awayMs = (journey: Journey): number =>
    Math.max(0, journey.startsAt - state.now, state.now - lastStop(journey).arrival);
  return journeysNear(state, number)
    .filter((journey) => awayMs(journey) < FARTHEST_MS)
    .sort((first, second) => awayMs(first) - awayMs(second))[0];
}

export type OnDay = { readonly train: string; readonly date?: string };

/** The train that a message is about. */
export interface Subject {
  readonly date: string;
  /** Absent if no such train is planned for that day. */
  readonly journey?: Journey;
  /** Where its front is, if it is on the line. */
  readonly front?: Circuit;
}

/** Without a date: the run that is under way, else the next, else today's. */
export function subjectOf(state: AreaState, { train, date: given }: OnDay): Subject {
  const underWay = journeyUnderWay(state, train);
  if (underWay && (given ?? dateOf(underWay)) === dateOf(underWay))
    return { date: dateOf(underWay), journey: underWay, front: circuitsOf(state, train).at(-1) };
  const next = journeysNear(state, train).find(
    (journey) =>
      lastStop(journey).arrival > state.now - MEANT_WITHIN_MS.past &&
      (dateOf(journey) <= today(state) || journey.startsAt < state.now + MEANT_WITHIN_MS.tomorrow),
  );
  const date = given ?? (next ? dateOf(next) : today(state));
  const journeys = journeysOf(state, train, date);
  return {
    date,
    journey: journeys.find((journey) => lastStop(journey).arrival > state.now) ?? journeys.at(-1),
  };
}

/** By the timetable. It may only be late, which the centre cannot tell before it is described. */
export function shouldBeOver({ now }: AreaState, { journey, front }: Subject): boolean {
  return journey !== undefined && !front && lastStop(journey).arrival <= now;
}

export function plannedJourney(state: AreaState, onDay: OnDay): Subject & { readonly journey: Journey } {
  const subject = subjectOf(state, onDay);
  return { ...subject, journey: present(subject.journey, `the journey of ${onDay.train}`) };
}

/** The trains that these parameters name all run on the day of the first. */
export function inThePlan<Name extends string>(
  clause: string,
  ...names: Name[]
): Condition<Readonly<Partial<Record<Name | 'date', string>>>> {
  return condition<Partial<Record<Name | 'date', string>>>('train-not-planned', clause, (request) => {
    const { state } = request;
    const numbers = names.flatMap((name): string | never[] => request[name] ?? []);
    const [first = ''] = numbers;
    const subject = subjectOf(state, { train: first, date: request.date });
    const { date } = subject;
    const day = dateText(date);
    if (endOfService(state, date) <= state.now)
      return { en: `The service day ${day.en} is over.`, it: `Il giorno ${day.it} è concluso.` };
    if (request.date === undefined && shouldBeOver(state, subject)) {
      return {
        en: `Train ${first} of ${day.en} should have ended its run. Give the date of the run that you mean.`,
        it: `Il treno ${first} del ${day.it} dovrebbe aver terminato la corsa. Indicare la data della corsa voluta.`,
      };
    }
    return numbers
      .filter((number) => journeysOf(state, number, date).length === 0)
      .map((number) => ({
        en: `No train ${number} is planned on this line on ${day.en}.`,
        it: `Il ${day.it} non è previsto su questa linea alcun treno ${number}.`,
      }));
  });
}

/** Met by a number that no train has on that day. */
export function numberIsFree<P>(
  citation: Citation<P>,
  wanted: (request: Request<P>) => { readonly number: string; readonly date: string },
): Condition<P> {
  return condition<P>('number-in-use', citation, (request) => {
    const { number, date } = wanted(request);
    const day = dateText(date);
    return (
      journeysOf(request.state, number, date).length > 0 && {
        en: `A train ${number} already runs on ${day.en}.`,
        it: `Il ${day.it} circola già un treno ${number}.`,
      }
    );
  });
}
