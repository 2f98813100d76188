import type { Circuit, Route } from '../line/model';
import type { Actor } from '../protocol/actor';
import { SIDES, type Side } from '../protocol/names';
import type { Text } from '../protocol/text';
import { setRoute } from '../routes/set-route';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import { station, track, train } from '../rules/params';
import { notesOf } from '../running/notes';
import { connected } from '../stations/operator';
import { operatorOf } from '../stations/regime';
import { departuresFrom, isForTimetable, mayTake } from '../timetable/tracks';
import { startsThere, whyNotDue } from './conditions';
import { courseOf, headingTo, isAt, routesAhead, type Course } from './course';
import { keep, strangers } from './keeping';
import { assignedTrack, boundTrack, callOf } from './lists';
import { TRAIN_LIST, type AtCall } from './params';

// The track on which the DCO wants a train received (All. 3, 1.3, 1.4).

type OnTrack = AtCall & { readonly track: Circuit };

const yetToArrive = condition<AtCall>(
  'not-to-arrive',
  TRAIN_LIST,
  ({ state, station, train: { number } }) => {
    const course = courseOf(state, number);
    if (!isAt(course, station)) return whyNotDue(state, course, station) || startsThere(course, station);
    return {
      en: `Train ${number} is already in ${station.code}.`,
      it: `Il treno ${number} è già a ${station.code}.`,
    };
  },
);

const arrivalNotSet = condition<AtCall>(
  'arrival-set',
  TRAIN_LIST,
  ({ state, station, train: { number } }) => {
    const course = courseOf(state, number);
    const heading = isAt(course, station) ? undefined : headingTo(state.line, course, station);
    const route = heading && routesAhead(state, course, heading).find((each) => each.station === station);
    return (
      route && {
        en: `Route ${route.name} is already set for train ${number}: destroy it first.`,
        it: `Per il treno ${number} è già predisposto l'itinerario ${route.name}: occorre prima distruggerlo.`,
      }
    );
  },
);

function whyUnusable(
  request: Request<OnTrack>,
  { number, journey }: Course,
  heading: Side,
): Text | undefined {
  const { state, station, train, track } = request;
  const actor: Actor = { ...request.actor, role: operatorOf(state, station) ?? 'dco' };
  const isInUse = (route: Route): boolean => !setRoute.isRestrained(state, actor, { station, route });
  const arrivals = [...station.routes.values()].filter(
    (route) => route.destination === track && route.signal.heading === heading && isForTimetable(route),
  );
  if (!arrivals.some(isInUse)) {
    return {
      en: `No route that is in use leads train ${number} on to track ${track.name}.`,
      it: `Nessun itinerario disponibile porta il treno ${number} sul binario ${track.name}.`,
    };
  }
  if (journey && journey.terminus !== station.code && !departuresFrom(track, heading).some(isInUse)) {
    return {
      en: `Train ${number} could not go on from track ${track.name}.`,
      it: `Il treno ${number} non potrebbe proseguire dal binario ${track.name}.`,
    };
  }
  const lengthMetres = notesOf(state, train).composition?.lengthMetres;
  const kind = journey?.kind ?? 'light-engine';
  if (mayTake(kind, track, lengthMetres)) return undefined;
  return {
    en: `Track ${track.name} is too short for train ${number}.`,
    it: `Il binario ${track.name} è troppo corto per il treno ${number}.`,
  };
}

const usable = condition<OnTrack>('track-unusable', TRAIN_LIST, (request) => {
  const { state, station, train } = request;
  const course = courseOf(state, train.number);
  const heading = headingTo(state.line, course, station);
  const objections = (heading ? [heading] : SIDES).map((side) => whyUnusable(request, course, side));
  return objections.every(Boolean) && objections[0];
});

const hasTrack = condition<AtCall>(
  'no-bound-track',
  TRAIN_LIST,
  ({ state, station, train: { number } }) =>
    !assignedTrack(state, station, number) && {
      en: `Train ${number} has been given no track at ${station.code}.`,
      it: `Al treno ${number} non è stato assegnato alcun binario a ${station.code}.`,
    },
);

export const bindTrack = command({
  type: 'list.track',
  title: { en: 'Give the train its track', it: 'Assegnazione del binario' },
  clause: TRAIN_LIST,
  roles: ['dco'],
  params: { station, train, track },
  requires: [connected, yetToArrive, arrivalNotSet, usable],
  effect: ({ state, station, train, track }) => {
    boundTrack.set(state, callOf(station, train.number), track.name);
    keep(state, train.number);
  },
  notice: ({ state, train }) => strangers(state, [train.number]),
});

const releaseTrack = command({
  type: 'list.release-track',
  title: { en: 'Take back the track', it: "Annullamento dell'assegnazione del binario" },
  clause: TRAIN_LIST,
  roles: ['dco'],
  params: { station, train },
  requires: [hasTrack],
  effect: ({ state, station, train }) => boundTrack.set(state, callOf(station, train.number), undefined),
});

export const TRACK_COMMANDS = [bindTrack, releaseTrack];
