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

export function scheduleOf(state: AreaState): Schedule {
  return state.schedule ?? emptySchedule(state.line);
}

export function today(state: AreaState): string {
  return scheduleOf(state).clock(state.now).toISODate();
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
function journeyUnderWay(state: AreaState, number: string): Journey | undefined {
  if (circuitsOf(state, number).length === 0) return undefined;
  const awayMs = (journey: Journey): number =>
    Math.max(0, journey.startsAt - state.now, state.now - lastStop(journey).arrival);
  return journeysNear(state, number).sort((first, second) => awayMs(first) - awayMs(second))[0];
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

/** Without a date: the run that is under way, else one of yesterday's that is still to start, else today's. */
export function subjectOf(state: AreaState, { train, date: given }: OnDay): Subject {
  const isToCome = ({ startsAt }: Journey): boolean => startsAt > state.now;
  const underWay = journeyUnderWay(state, train);
  if (underWay && (given ?? dateOf(underWay)) === dateOf(underWay))
    return { date: dateOf(underWay), journey: underWay, front: circuitsOf(state, train).at(-1) };
  const yesterday = daysAfter(today(state), -1);
  const date = given ?? (journeysOf(state, train, yesterday).some(isToCome) ? yesterday : today(state));
  const journeys = journeysOf(state, train, date);
  return { date, journey: journeys.find(isToCome) ?? journeys.at(-1) };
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
    const { date } = subjectOf(state, { train: numbers[0] ?? '', date: request.date });
    const day = dateText(date);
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
