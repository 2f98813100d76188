import { placeOf } from '../line/geography';
import { present } from '../line/graph';
import { form, type Content, type Form } from '../messages/form';
import { word } from '../procedures/communications';
import type { TrainKind } from '../protocol/names';
import { condition, type Request } from '../rules/condition';
import { quantity, trainNumber } from '../rules/params';
import type { AreaState } from '../rules/state';
import { journeyOf } from '../timetable/journey';
import type { Call } from '../timetable/model';
import { isPassengerPlace } from '../timetable/passenger-place';
import { dateText, daysAfter, instantOf } from '../timetable/wall-clock';
import { acting, ARRANGERS, heldPath, oneDay } from './acts';
import { calls, ON_A_DAY, otherTrain, splitCall, stock } from './params';
import { inThePlan, numberIsFree, plannedJourney, scheduleOf, subjectOf, today, type OnDay } from './plan';
import { callsText, copyOf, nameOf, pathToCome, placesOf, type Running } from './way';

export const EXTRA_TRAINS = 'All. 2, 2.2.1';

const HALF_DAY_MS = 12 * 3_600_000;
/** A time is typed to the minute. */
const MINUTE_MS = 60_000;

type Timed = {
  readonly train: string;
  readonly calls: readonly string[];
  readonly date?: string;
  readonly remarks?: string;
};

/** A time that is more than half a day before the last is the next day's. */
function callsOf({ state, calls, date }: Request<Timed>): Call[] {
  const schedule = scheduleOf(state);
  let [day, last] = [date ?? today(state), -Infinity];
  function instant(time: string): number {
    if (instantOf(schedule, day, time) < last - HALF_DAY_MS) day = daysAfter(day, 1);
    return (last = instantOf(schedule, day, time));
  }
  return calls.map(splitCall).map(({ place, arrival, departure }) => ({
    place,
    arrival: instant(arrival),
    departure: instant(departure),
  }));
}

function stepsOf({ line }: AreaState, calls: readonly Call[]): { from: Call; to: Call; metres: number }[] {
  return calls.slice(1).map((to, index) => {
    const from = present(calls[index], 'the call before');
    return { from, to, metres: placeOf(line, to.place).metres - placeOf(line, from.place).metres };
  });
}

const runnable = condition<Timed>('calls-not-runnable', EXTRA_TRAINS, (request) => {
  const { state } = request;
  const calls = callsOf(request);
  const steps = stepsOf(state, calls);
  const sense = Math.sign(steps[0]?.metres ?? 0);
  if (sense === 0 || steps.some(({ metres }) => Math.sign(metres) !== sense)) {
    return {
      en: 'Give two or more places, in the order in which the train comes to them.',
      it: "Indicare due o più località, nell'ordine in cui il treno le raggiunge.",
    };
  }
  const untimely = [
    ...calls.filter(({ arrival, departure }) => departure < arrival),
    ...steps.filter(({ from, to }) => to.arrival <= from.departure).map(({ to }) => to),
  ];
  return [
    ...untimely.map(({ place }) => ({
      en: `The times at ${nameOf(state, place)} do not follow those before.`,
      it: `Gli orari a ${nameOf(state, place)} non seguono i precedenti.`,
    })),
    ...calls
      .filter(({ place }) => !isPassengerPlace(placeOf(state.line, place)))
      .map(({ place }) => ({
        en: `No train can call at ${nameOf(state, place)}.`,
        it: `Nessun treno può fermare a ${nameOf(state, place)}.`,
      })),
  ];
});

const stillToLeave = condition<Timed>(
  'departure-past',
  EXTRA_TRAINS,
  (request) =>
    present(callsOf(request)[0], 'a call').departure + MINUTE_MS <= request.state.now && {
      en: 'Its first departure is in the past. For another day, give the date.',
      it: 'La prima partenza è già passata. Per un altro giorno, indicare la data.',
    },
);

function newTrain(
  request: Request<Timed>,
  formula: 'message.extra-train' | 'message.light-engine',
  kind: TrainKind,
): Content {
  const { state, train } = request;
  const [date, calls] = [request.date ?? today(state), callsOf(request)];
  const heading = (stepsOf(state, calls)[0]?.metres ?? 0) > 0 ? 'B' : 'A';
  const planned = {
    id: date,
    number: train,
    kind,
    heading,
    calls,
    comesFromBeyond: false,
    goesBeyond: false,
  } as const;
  const journey = journeyOf(state.line, planned);
  const running = copyOf(state, { ...journey, stops: journey.stops.filter(({ added }) => !added) }, 0);
  return added(request, date, running, placesOf(state, journey), formula);
}

function added(
  request: Request<{ readonly train: string; readonly of?: string; readonly remarks?: string }>,
  date: string,
  running: Running,
  places: readonly string[],
  formula: 'message.extra-train' | 'message.light-engine' | 'message.supplementary-train',
): Content {
  const { state, train, of } = request;
  return acting(request, {
    text: word(state, formula, {
      train,
      of: of ?? '',
      date: dateText(date),
      calls: callsText(state, running, date),
    }),
    days: oneDay(date),
    trains: of === undefined ? [train] : [train, of],
    places,
    amendments: [{ ...running, train }],
    held: heldPath(train, running.path),
  });
}

const common = { clause: EXTRA_TRAINS, roles: ARRANGERS };
const forNewTrain = [
  runnable,
  stillToLeave,
  numberIsFree<Timed>(EXTRA_TRAINS, ({ state, train, date }) => ({
    number: train,
    date: date ?? today(state),
  })),
];

export const minutesLater = quantity(
  { en: 'minutes later (or earlier, with a minus)', it: 'minuti dopo (o prima, col segno meno)' },
  -720,
  720,
  1,
);

export const ADDED_TRAIN_FORMS: readonly Form[] = [
  form({
    ...common,
    kind: 'extra-train',
    params: { train: trainNumber, calls, stock, ...ON_A_DAY },
    requires: forNewTrain,
    content: (request) => newTrain(request, 'message.extra-train', request.stock ?? 'stopping'),
  }),
  form({
    ...common,
    kind: 'light-engine',
    params: { train: trainNumber, calls, ...ON_A_DAY },
    requires: forNewTrain,
    content: (request) => newTrain(request, 'message.light-engine', 'light-engine'),
  }),
  form({
    ...common,
    kind: 'supplementary-train',
    params: {
      train: trainNumber,
      of: otherTrain({ en: 'supplementary to', it: 'supplementare del treno' }),
      minutes: minutesLater,
      ...ON_A_DAY,
    },
    requires: [
      inThePlan(EXTRA_TRAINS, 'of'),
      numberIsFree<OnDay & { readonly of: string }>(EXTRA_TRAINS, ({ state, train, of, date }) => ({
        number: train,
        date: subjectOf(state, { train: of, date }).date,
      })),
      pathToCome<Omit<OnDay, 'train'> & { readonly of: string; readonly minutes: number }>(
        EXTRA_TRAINS,
        ({ state, of, minutes, date: given }) => {
          const { date, journey } = subjectOf(state, { train: of, date: given });
          return journey && { date, running: copyOf(state, journey, minutes) };
        },
      ),
    ],
    content: (request) => {
      const { state, of, minutes } = request;
      const { date, journey } = plannedJourney(state, { train: of, date: request.date });
      return added(
        request,
        date,
        copyOf(state, journey, minutes),
        placesOf(state, journey),
        'message.supplementary-train',
      );
    },
  }),
];
