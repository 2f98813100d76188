import { present } from '../line/graph';
import { form } from '../messages/form';
import { word } from '../procedures/communications';
import { WEEKDAYS, type Weekday } from '../protocol/running';
import type { Text } from '../protocol/text';
import { condition, type Request } from '../rules/condition';
import { someOf, trainNumber } from '../rules/params';
import { NO_CHANGES } from '../timetable/amendments';
import type { Journey } from '../timetable/journey';
import { dateText, daysAfter } from '../timetable/wall-clock';
import { acting, ARRANGERS, heldRun } from './acts';
import { ADDRESSING, date } from './params';
import { journeysOf, scheduleOf, today } from './plan';
import { copyOf, placesOf } from './way';
import { CHANGED_TRAINS } from './withdrawn-trains';

/** A timetable year, and a little over. */
const MAX_DAYS = 400;
/** The train's times are those of the nearest day, at most this far off, on which it runs. */
const SEARCHED_DAYS = 14;

const DAY_NAMES: Readonly<Record<Weekday, Text>> = {
  mon: { en: 'Monday', it: 'lunedì' },
  tue: { en: 'Tuesday', it: 'martedì' },
  wed: { en: 'Wednesday', it: 'mercoledì' },
  thu: { en: 'Thursday', it: 'giovedì' },
  fri: { en: 'Friday', it: 'venerdì' },
  sat: { en: 'Saturday', it: 'sabato' },
  sun: { en: 'Sunday', it: 'domenica' },
};

type Period = { readonly train: string; readonly from: string; readonly until: string };

function usualJourney({ state, train, from }: Request<Period>): Journey | undefined {
  for (let away = 0; away <= 2 * SEARCHED_DAYS; away++) {
    const day = daysAfter(from, away % 2 === 0 ? away / 2 : -(away + 1) / 2);
    const found =
      scheduleOf(state)
        .journeysOn(day, NO_CHANGES)
        .find(({ number }) => number === train) ?? journeysOf(state, train, day)[0];
    if (found) return found;
  }
  return undefined;
}

const isKnown = condition<Period>(
  'train-not-planned',
  CHANGED_TRAINS,
  (request) =>
    !usualJourney(request) && {
      en: `No train ${request.train} is planned on this line within ${SEARCHED_DAYS} days of that period's start.`,
      it: `Su questa linea non è previsto alcun treno ${request.train} entro ${SEARCHED_DAYS} giorni dall'inizio del periodo.`,
    },
);

const isAPeriod = condition<Period>('not-a-period', CHANGED_TRAINS, ({ state, train, from, until }) => {
  if (from < today(state) || until < from || until > daysAfter(from, MAX_DAYS)) {
    return {
      en: `The period must begin today or later, and end within ${MAX_DAYS} days of its start.`,
      it: `Il periodo deve iniziare da oggi in poi, e terminare entro ${MAX_DAYS} giorni dall'inizio.`,
    };
  }
  return (
    journeysOf(state, train, from).some(({ startsAt }) => startsAt <= state.now) && {
      en: `That day's run of train ${train} has begun: start the period on the next.`,
      it: `La corsa di quel giorno del treno ${train} è iniziata: far iniziare il periodo dal successivo.`,
    }
  );
});

function daysText(days: readonly Weekday[]): Text {
  const inLanguage = (language: keyof Text): string => days.map((day) => DAY_NAMES[day][language]).join(', ');
  return days.length > 0 ? { en: inLanguage('en'), it: inLanguage('it') } : { en: 'none', it: 'nessuno' };
}

export const runningDaysForm = form({
  kind: 'running-days',
  clause: CHANGED_TRAINS,
  roles: ARRANGERS,
  params: {
    train: trainNumber,
    from: date({ en: 'first day', it: 'primo giorno' }),
    until: date({ en: 'last day', it: 'ultimo giorno' }),
    days: someOf(WEEKDAYS, { en: 'runs on', it: 'circola nei giorni' }),
    ...ADDRESSING,
  },
  requires: [isKnown, isAPeriod],
  content: (request) => {
    const { state, train, from, until, days } = request;
    const journey = present(usualJourney(request), `the journey of ${train}`);
    const others = WEEKDAYS.filter((day) => !days.includes(day));
    return acting(request, {
      text: word(state, 'message.running-days', {
        train,
        from: dateText(from),
        until: dateText(until),
        days: daysText(days),
      }),
      days: { from, until },
      trains: [train],
      places: placesOf(state, journey),
      amendments: [
        { train, change: 'cancelled', days: { from, until, weekdays: others } },
        { ...copyOf(state, journey, 0), train, days: { from, until, weekdays: days } },
      ],
      held: heldRun(state, journey),
    });
  },
});
