import { placeOf } from '../line/geography';
import { form, type Content, type Form } from '../messages/form';
import { isStaffed } from '../messages/posts';
import { word } from '../procedures/communications';
import { isCentralPost, type Message } from '../protocol/messages';
import type { Amendment } from '../protocol/running';
import type { Text } from '../protocol/text';
import { condition, type Request } from '../rules/condition';
import { optional, quantity, trainNumber } from '../rules/params';
import { canPass } from '../timetable/amendments';
import { stopAt } from '../timetable/journey';
import { isPassengerPlace } from '../timetable/passenger-place';
import { dateText } from '../timetable/wall-clock';
import { acting, amending, oneDay } from './acts';
import { ON_A_DAY, place } from './params';
import { inThePlan, plannedJourney, subjectOf, type OnDay } from './plan';
import { hasYetToLeave, isAhead, nameOf, placesOf } from './way';

const STOPS = 'All. 2, 2.2.4';

type AtPlace = OnDay & { readonly place: string; readonly remarks?: string };

const stillAhead = condition<AtPlace>('place-not-ahead', STOPS, (request) => {
  const { state, train, place } = request;
  return (
    subjectOf(state, request).journey !== undefined &&
    !isAhead(state, plannedJourney(state, request), place) && {
      en: `${nameOf(state, place)} is not ahead of train ${train}.`,
      it: `${nameOf(state, place)} non è sul percorso che resta al treno ${train}.`,
    }
  );
});

const canBeAdded = condition<AtPlace>('stop-cannot-be-added', STOPS, (request) => {
  const { state, train, place } = request;
  const [name, { journey }] = [nameOf(state, place), subjectOf(state, request)];
  if (!isPassengerPlace(placeOf(state.line, place)))
    return { en: `No train can call at ${name}.`, it: `Nessun treno può fermare a ${name}.` };
  const stop = journey && stopAt(journey, place);
  return (
    stop !== undefined &&
    !stop.added && {
      en: `Train ${train} already stops at ${name}.`,
      it: `Il treno ${train} ferma già a ${name}.`,
    }
  );
});

const canBeDropped = condition<AtPlace>('stop-cannot-be-dropped', STOPS, (request) => {
  const { state, train, place } = request;
  const { journey } = subjectOf(state, request);
  return (
    journey !== undefined &&
    !canPass(journey, place) && {
      en: `${nameOf(state, place)} is not an intermediate stop of train ${train}, or is the only stop that it has left.`,
      it: `${nameOf(state, place)} non è una fermata intermedia del treno ${train}, o è l'unica che gli resta.`,
    }
  );
});

/** The station itself is told, and the last staffed one before it gives the train the prescription. */
function stopChange(
  request: Request<AtPlace>,
  formula: 'message.added-stop' | 'message.dropped-stop',
  amendment: Amendment,
): Content {
  const { state, train, place } = request;
  const planned = plannedJourney(state, request);
  const { date, journey } = planned;
  const way = placesOf(state, journey);
  const prescriber = way
    .slice(0, way.indexOf(place))
    .findLast((each) => isStaffed(state, each) && hasYetToLeave(state, planned, each));
  return acting(request, {
    text: word(state, formula, { train, date: dateText(date), place: nameOf(state, place) }),
    days: oneDay(date),
    trains: [train],
    places: prescriber === undefined ? [place] : [prescriber, place],
    amendments: [amending(journey, amendment)],
  });
}

function unprescribed({ to, fields }: Message): Text | false {
  return (
    to.every(({ post }) => isCentralPost(post) || post === fields.place) && {
      en: 'No staffed station before that place can give the train the prescription: give it to the driver yourself.',
      it: 'Nessuna stazione presenziata precedente può praticare la prescrizione: va data direttamente al personale di condotta.',
    }
  );
}

const common = { clause: STOPS, roles: ['dco'], notice: unprescribed } as const;
const forItsTrain = [inThePlan(STOPS, 'train'), stillAhead];

export const STOP_FORMS: readonly Form[] = [
  form({
    ...common,
    kind: 'added-stop',
    params: {
      train: trainNumber,
      place,
      minutes: optional(quantity({ en: 'minutes', it: 'minuti' }, 1, 120, 1)),
      ...ON_A_DAY,
    },
    requires: [...forItsTrain, canBeAdded],
    content: (request) => {
      const { place, minutes = 1 } = request;
      return stopChange(request, 'message.added-stop', {
        change: 'stops',
        place,
        dwellSeconds: minutes * 60,
      });
    },
  }),
  form({
    ...common,
    kind: 'dropped-stop',
    params: { train: trainNumber, place, ...ON_A_DAY },
    requires: [...forItsTrain, canBeDropped],
    content: (request) =>
      stopChange(request, 'message.dropped-stop', { change: 'passes', place: request.place }),
  }),
];
