import type { Station } from '../line/model';
import { SIDES, type Side } from '../protocol/names';
import { consentAt } from '../regimes/departure-consent';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { station, type AtStation } from '../rules/params';
import { stationSide, type AreaState } from '../rules/state';
import { connected } from '../stations/operator';
import { hasPermanentRoute, operatorOf } from '../stations/regime';
import { usualArrivals } from '../timetable/tracks';
import { endsThere, whyNotDue } from './conditions';
import { courseOf, departureSet, isAt, isLeaving, metresCome, stationsUpTo, type Course } from './course';
import { keep, strangers } from './keeping';
import { boundOrder, consentsSuspended, departureList, plannedOrder, setOrder, withBound } from './lists';
import { side, sides, TRAIN_LIST, trains } from './params';

// The DCO's two powers over a post's departures (All. 3, 1.4).

type AtSide = AtStation & { readonly side: Side };
type Ordering = AtSide & { readonly trains: readonly string[] };

function precedes(order: readonly string[], first: string, second: string): boolean {
  return order.includes(first) && order.indexOf(first) < order.indexOf(second);
}

const allToLeave = condition<Ordering>('not-to-leave', TRAIN_LIST, ({ state, station, side, trains }) =>
  trains.flatMap((number) => {
    const course = courseOf(state, number);
    const mayTurnBack = !course.journey && course.front?.kind === 'track' && isAt(course, station);
    if ((course.heading ?? side) !== side && !mayTurnBack) {
      return {
        en: `Train ${number} is not running towards side ${side}.`,
        it: `Il treno ${number} non è diretto verso il lato ${side}.`,
      };
    }
    return whyNotDue(state, { ...course, heading: side }, station) || endsThere(course, station) || [];
  }),
);

/** What has fixed its turn to leave. A departure that only asks for the consent has not. */
export function tieOf(
  state: AreaState,
  course: Course,
  { station, side }: AtSide,
): keyof typeof TIES | undefined {
  const exit = departureSet(state, course, station, side)?.exit;
  if (!exit) return undefined;
  if (isLeaving(state, course, station)) return 'leaving';
  const consent = consentAt(state, exit);
  if (consent === 'granted') return 'consent';
  return consent === 'none' && operatorOf(state, station) === 'dco' ? 'route' : undefined;
}

const TIES = {
  leaving: { en: 'is already leaving', it: 'è già in partenza' },
  consent: {
    en: 'has the consent to leave: withdraw it first',
    it: "ha già il consenso all'immissione: occorre prima annullarlo",
  },
  route: {
    en: 'has its departure set: destroy that route first',
    it: "ha già l'itinerario di partenza: occorre prima distruggerlo",
  },
};

const noneTied = condition<Ordering>('train-tied', [TRAIN_LIST, 'All. 3, 2.4'], (request) => {
  const { state, station, side, trains } = request;
  const before = departureList(state, station, side);
  const after = withBound(plannedOrder.get(state, stationSide(station, side)), trains);
  const ties = after.map((number) => tieOf(state, courseOf(state, number), request));
  return after.flatMap((number, place) => {
    const isPutAhead = (other: string): boolean =>
      precedes(trains, other, number) || precedes(before, number, other);
    const tie = ties[place];
    if (!tie || !after.slice(0, place).some((other, at) => !ties[at] && isPutAhead(other))) return [];
    return { en: `Train ${number} ${TIES[tie].en}.`, it: `Il treno ${number} ${TIES[tie].it}.` };
  });
});

function hasLoop(state: AreaState, station: Station, heading: Side): boolean {
  const tracks = [...station.routes.values()]
    .filter(({ entry, exit, signal }) => entry && !exit && signal.heading === heading)
    .map(({ destination }) => destination);
  const isWorked = station.control !== 'unconnected' && !hasPermanentRoute(state, station);
  return isWorked && usualArrivals(station, heading).length > 0 && new Set(tracks).size > 1;
}

function canLeaveFirst(state: AreaState, first: Course, second: Course, { station, side }: AtSide): boolean {
  const { line } = state;
  const [from, ahead] = [metresCome(line, first, side), metresCome(line, second, side)];
  if (!second.front || from === undefined || ahead === undefined || from >= ahead) return true;
  const [own, other] = [first.front?.lineTrack, second.front.lineTrack];
  if (own && own.stretch === other?.stretch && own !== other) return true;
  // Backwards, since a pass is of no use before a PdS that they are bound to leave the other way round.
  for (const place of stationsUpTo(line, second, side, station).reverse()) {
    if (place !== station) {
      if (precedes(boundOrder.get(state, stationSide(place, side)), second.number, first.number))
        return false;
      if (tieOf(state, second, { station: place, side })) return false;
    }
    if (hasLoop(state, place, side)) return true;
  }
  return false;
}

const roomToPass = condition<Ordering>('nowhere-to-pass', TRAIN_LIST, (request) => {
  const { state, station, side, trains } = request;
  const courses = trains
    .map((number) => courseOf(state, number))
    .filter(
      (course) =>
        (course.heading ?? side) === side && !whyNotDue(state, { ...course, heading: side }, station),
    );
  return courses.flatMap((first, place) =>
    courses
      .slice(place + 1)
      .filter((second) => !canLeaveFirst(state, first, second, request))
      .map(({ number }) => ({
        en: `Train ${first.number} is behind train ${number}, and has nowhere to pass it up to ${station.code}.`,
        it: `Il treno ${first.number} segue il treno ${number} e fino a ${station.code} non può superarlo.`,
      })),
  );
});

const isBound = condition<AtSide>(
  'no-bound-order',
  TRAIN_LIST,
  ({ state, station, side }) =>
    boundOrder.get(state, stationSide(station, side)).length === 0 && {
      en: `No order is bound for side ${side} of ${station.code}.`,
      it: `Nessuna successione è vincolata sul lato ${side} di ${station.code}.`,
    },
);

export const bindOrder = command({
  type: 'list.order',
  title: { en: 'Bind the order of departures', it: 'Vincolo della successione in partenza' },
  clause: TRAIN_LIST,
  roles: ['dco'],
  params: { station, side, trains },
  requires: [allToLeave, noneTied, roomToPass],
  effect: ({ state, station, side, trains }) => {
    setOrder(state, boundOrder, stationSide(station, side), trains);
    for (const number of trains) keep(state, number);
  },
  notice: ({ state, trains }) => strangers(state, trains),
});

const releaseOrder = command({
  type: 'list.release',
  title: { en: 'Release the order of departures', it: 'Rimozione del vincolo di successione' },
  clause: TRAIN_LIST,
  roles: ['dco'],
  params: { station, side },
  requires: [isBound],
  effect: ({ state, station, side }) => setOrder(state, boundOrder, stationSide(station, side), []),
});

function suspend(state: AreaState, station: Station, which: Side | 'both', isSuspended: boolean): void {
  for (const each of which === 'both' ? SIDES : [which])
    consentsSuspended.set(state, stationSide(station, each), isSuspended);
}

const suspendConsents = command({
  type: 'consents.suspend',
  title: { en: 'Suspend automatic consents', it: 'Sospensione dei consensi automatici' },
  clause: TRAIN_LIST,
  roles: ['dco'],
  params: { station, side: sides },
  requires: [connected],
  effect: ({ state, station, side = 'both' }) => suspend(state, station, side, true),
});

const resumeConsents = command({
  type: 'consents.resume',
  title: { en: 'Resume automatic consents', it: 'Ripristino dei consensi automatici' },
  clause: TRAIN_LIST,
  roles: ['dco'],
  params: { station, side: sides },
  requires: [connected],
  effect: ({ state, station, side = 'both' }) => suspend(state, station, side, false),
});

export const ORDER_COMMANDS = [bindOrder, releaseOrder, suspendConsents, resumeConsents];
