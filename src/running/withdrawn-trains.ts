import { present } from '../line/graph';
import { form, type Form } from '../messages/form';
import { word } from '../procedures/communications';
import type { Text } from '../protocol/text';
import { condition, type Request } from '../rules/condition';
import { optional, trainNumber } from '../rules/params';
import { stopAt } from '../timetable/journey';
import { dateText } from '../timetable/wall-clock';
import { acting, amending, ARRANGERS, heldPath, heldRun, oneDay } from './acts';
import { minutesLater } from './added-trains';
import { ON_A_DAY, otherTrain, place } from './params';
import { inThePlan, numberIsFree, plannedJourney, shouldBeOver, subjectOf, type OnDay } from './plan';
import {
  callsText,
  copyOf,
  endOf,
  hasYetToLeave,
  isAhead,
  nameOf,
  pathToCome,
  placesOf,
  type Planned,
} from './way';

// Cancellation, merging and substitution each take a train off, wholly or from a place onwards.

export const CHANGED_TRAINS = 'All. 2, 2.2.2';

type Withdrawal = OnDay & { readonly place?: string };
type Merger = Withdrawal & { readonly into: string };

const canBeTakenOff = condition<Withdrawal>('cannot-end-there', CHANGED_TRAINS, (request) => {
  const { state, train, place } = request;
  if (!subjectOf(state, request).journey || endOf(state, plannedJourney(state, request), place)) return false;
  return place === undefined
    ? {
        en: `Train ${train} is on the line, and no station before the end of its run can keep it.`,
        it: `Il treno ${train} è in linea, e nessuna stazione prima del termine corsa può trattenerlo.`,
      }
    : {
        en: `Train ${train} cannot end at ${nameOf(state, place)}. It needs a station with tracks that it has yet to leave, and no departure set for it there.`,
        it: `Il treno ${train} non può terminare a ${nameOf(state, place)}. Occorre una stazione con binari che deve ancora lasciare, senza una partenza già predisposta.`,
      };
});

interface Withdrawn extends Planned {
  /** Absent if it does not run at all. */
  readonly place?: string;
  /** Those that it will no longer come to or leave. */
  readonly places: readonly string[];
  readonly fields: { readonly train: string; readonly date: Text; readonly extent: Text };
}

function withdrawn(request: Request<Withdrawal>): Withdrawn {
  const { state, train } = request;
  const planned = plannedJourney(state, request);
  const { place } = present(endOf(state, planned, request.place), 'where the train ends');
  const extent =
    place === undefined
      ? word(state, 'message.whole-run')
      : word(state, 'message.from-place', { place: nameOf(state, place) });
  const fields = { train, date: dateText(planned.date), extent };
  return { ...planned, place, places: placesOf(state, planned.journey, place), fields };
}

function carrierOf(request: Request<Merger>): ReturnType<typeof subjectOf> {
  const { state, into } = request;
  return subjectOf(state, { train: into, date: subjectOf(state, request).date });
}

const goesTheSameWay = condition<Merger>('not-the-same-way', CHANGED_TRAINS, (request) => {
  const { state, train, into } = request;
  const [merged, other] = [subjectOf(state, request), carrierOf(request)];
  const end = merged.journey && endOf(state, plannedJourney(state, request), request.place);
  if (!merged.journey || !other.journey || !end) return false;
  const carrier = { ...other, journey: other.journey };
  const covers =
    !shouldBeOver(state, carrier) &&
    placesOf(state, merged.journey, end.place).every((each) => hasYetToLeave(state, carrier, each));
  return (
    (train === into || carrier.journey.heading !== merged.journey.heading || !covers) && {
      en: `Train ${into} is not another train that has yet to run the rest of the way of train ${train}.`,
      it: `Il treno ${into} non è un altro treno che debba ancora coprire il restante percorso del treno ${train}.`,
    }
  );
});

const common = { clause: CHANGED_TRAINS, roles: ARRANGERS };
const from = optional({ ...place, noun: { en: 'from place', it: 'dalla località' } });

export const WITHDRAWN_TRAIN_FORMS: readonly Form[] = [
  form({
    ...common,
    kind: 'cancellation',
    params: { train: trainNumber, place: from, ...ON_A_DAY },
    requires: [inThePlan(CHANGED_TRAINS, 'train'), canBeTakenOff],
    content: (request) => {
      const { state, train } = request;
      const { date, journey, place, places, fields } = withdrawn(request);
      return acting(request, {
        text: word(state, 'message.cancellation', fields),
        days: oneDay(date),
        trains: [train],
        places,
        amendments: [amending(journey, { change: 'cancelled', place })],
      });
    },
  }),
  form({
    ...common,
    kind: 'merging',
    params: {
      train: trainNumber,
      into: otherTrain({ en: 'into train', it: 'con il treno' }),
      place: from,
      ...ON_A_DAY,
    },
    requires: [inThePlan(CHANGED_TRAINS, 'train', 'into'), canBeTakenOff, goesTheSameWay],
    content: (request) => {
      const { state, train, into } = request;
      const { date, journey, place, places, fields } = withdrawn(request);
      const carrier = plannedJourney(state, { train: into, date });
      const taken = places.filter(
        (each) =>
          (each === place || stopAt(journey, each)) &&
          !stopAt(carrier.journey, each) &&
          isAhead(state, carrier, each),
      );
      return acting(request, {
        text: word(state, 'message.merging', { ...fields, into }),
        days: oneDay(date),
        trains: [train, into],
        places,
        amendments: [
          amending(journey, { change: 'cancelled', place }),
          ...taken.map((each) =>
            amending(carrier.journey, { change: 'stops', place: each, dwellSeconds: 60 }),
          ),
        ],
        held: heldRun(state, carrier.journey),
      });
    },
  }),
  form({
    ...common,
    kind: 'substitution',
    params: {
      train: trainNumber,
      by: otherTrain({ en: 'by train', it: 'dal treno' }),
      place: from,
      minutes: optional(minutesLater),
      ...ON_A_DAY,
    },
    requires: [
      inThePlan(CHANGED_TRAINS, 'train'),
      canBeTakenOff,
      numberIsFree<OnDay & { readonly by: string }>(CHANGED_TRAINS, (request) => ({
        number: request.by,
        date: subjectOf(request.state, request).date,
      })),
      pathToCome<Withdrawal & { readonly minutes?: number }>(CHANGED_TRAINS, (request) => {
        const { state, minutes = 0 } = request;
        const { date, journey } = subjectOf(state, request);
        return journey && { date, running: copyOf(state, journey, minutes) };
      }),
    ],
    content: (request) => {
      const { state, train, by, minutes = 0 } = request;
      const { date, journey, place, places, fields } = withdrawn(request);
      const running = copyOf(state, journey, minutes, place);
      return acting(request, {
        text: word(state, 'message.substitution', { ...fields, by, calls: callsText(state, running, date) }),
        days: oneDay(date),
        trains: [train, by],
        places,
        amendments: [amending(journey, { change: 'cancelled', place }), { ...running, train: by }],
        held: heldPath(by, running.path),
      });
    },
  }),
];
