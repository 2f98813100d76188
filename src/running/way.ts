import { along, hasTracks } from '../line/geography';
import { circuitBeyond, signalAtEnd } from '../line/graph';
import { extentOf } from '../line/kilometres';
import type { Station } from '../line/model';
import type { Amendment } from '../protocol/running';
import type { Text } from '../protocol/text';
import { holderOf, routeFrom } from '../routes/settings';
import { condition, type Condition, type Request } from '../rules/condition';
import type { AreaState } from '../rules/state';
import { hasPermanentRoute } from '../stations/regime';
import { isOnWay, stopOrPassing } from '../timetable/amendments';
import { dateOf, metresAt, type Journey } from '../timetable/journey';
import { callsFrom } from '../timetable/service-day';
import { timeText } from '../timetable/wall-clock';
import { trainOn } from '../trains/describer';
import { scheduleOf, type Subject } from './plan';

// Where a train goes, and what can still be changed of it.

export type Planned = Subject & { readonly journey: Journey };
export type Running = Amendment & { readonly change: 'runs' };

export function nameOf({ line }: AreaState, place: string): string {
  return line.places.get(place)?.name ?? place;
}

/** The places of its journey in order, from one of them if that is given. */
export function placesOf({ line }: AreaState, journey: Journey, from?: string): string[] {
  const onWay = [...line.places.keys()].filter((place) => isOnWay(line, journey, place));
  const inOrder = journey.heading === 'B' ? onWay : onWay.reverse();
  return from === undefined ? inOrder : inOrder.slice(inOrder.indexOf(from));
}

/** Its front has not yet reached the circuit in which the place lies. */
export function isAhead({ line }: AreaState, { journey, front }: Planned, place: string): boolean {
  const { heading } = journey;
  if (!isOnWay(line, journey, place)) return false;
  return !front || along(heading, extentOf(line, front)[heading]) < metresAt(line, heading, place);
}

/** It is ahead of the train, or the train is on one of its tracks. */
export function hasYetToLeave(state: AreaState, train: Planned, place: string): boolean {
  const { front, journey } = train;
  const isThere =
    front?.kind === 'track' && front.station.code === place && isOnWay(state.line, journey, place);
  return isThere || isAhead(state, train, place);
}

/** The PdS from which a departure is already set on its way. It would be left locked, or taken at speed. */
function routedOnFrom(state: AreaState, { journey, front }: Planned): string[] {
  const stations: string[] = [];
  let circuit = front?.kind === 'throat' ? holderOf(state, front)?.route.destination : front;
  while (circuit && (trainOn(state, circuit) ?? journey.number) === journey.number) {
    const signal = signalAtEnd(circuit, journey.heading);
    const route = signal && routeFrom(state, signal)?.route;
    if (route?.exit) stations.push(route.station.code);
    circuit = signal?.kind === 'block' ? circuitBeyond(signal) : route?.destination;
  }
  return stations;
}

function canEndAt(state: AreaState, train: Planned, place: string): boolean {
  const station = state.line.stations.get(place);
  if (!station || !hasTracks(station) || place === train.journey.terminus) return false;
  return hasYetToLeave(state, train, place) && !routedOnFrom(state, train).includes(place);
}

/**
 * Where a train that is taken off ends: the place given or, for one on the line, the first station that can keep it.
 * It has no place if the train never sets out, and is undefined if that cannot be done.
 */
export function endOf(
  state: AreaState,
  train: Planned,
  place?: string,
): { readonly place?: string } | undefined {
  const { journey, front } = train;
  if (!front && (place ?? journey.origin) === journey.origin) return {};
  if (place !== undefined) return canEndAt(state, train, place) ? { place } : undefined;
  const isWorked = (station?: Station): boolean =>
    station !== undefined && station.control !== 'unconnected' && !hasPermanentRoute(state, station);
  const first = placesOf(state, journey).find(
    (code) => isWorked(state.line.stations.get(code)) && canEndAt(state, train, code),
  );
  return first === undefined ? undefined : { place: first };
}

/** Met unless the whole of a new train's path would lie in the past. */
export function pathToCome<P>(
  clause: string,
  pathOf: (request: Request<P>) => { readonly date: string; readonly running: Running } | undefined,
): Condition<P> {
  return condition<P>('departure-past', clause, (request) => {
    const { state } = request;
    const { date, running } = pathOf(request) ?? {};
    const last = running?.path.calls.at(-1);
    return (
      date !== undefined &&
      last !== undefined &&
      scheduleOf(state).dayStart(date) + last.arrivalSeconds * 1000 <= state.now && {
        en: 'The new train would already have ended its run. Give it more minutes.',
        it: 'Il nuovo treno avrebbe già terminato la corsa. Aumentare i minuti.',
      }
    );
  });
}

/** Another train on the same journey, some minutes later, and from a place on it if that is given. */
export function copyOf(state: AreaState, journey: Journey, minutes: number, from?: string): Running {
  const first = from === undefined ? undefined : stopOrPassing(state.line, journey, from);
  const stops = first
    ? [first, ...journey.stops.filter(({ metres }) => metres > first.metres)]
    : journey.stops;
  const start = scheduleOf(state).dayStart(dateOf(journey));
  const seconds = (time: number): number => Math.round((time - start) / 1000) + minutes * 60;
  return {
    change: 'runs',
    heading: journey.heading,
    path: {
      kind: journey.kind,
      comesFromBeyond: !first && journey.origin === undefined,
      goesBeyond: journey.terminus === undefined,
      calls: stops.map(({ place, arrival, departure }) => ({
        place,
        arrivalSeconds: seconds(arrival),
        departureSeconds: seconds(departure),
      })),
    },
  };
}

/** As "Albereto 08:00, Castellina 08:10-08:12". */
export function callsText(state: AreaState, { path }: Running, date: string): Text {
  const schedule = scheduleOf(state);
  const text = callsFrom(schedule.dayStart(date), path.calls)
    .map(({ place, arrival, departure }) => {
      const times = new Set([arrival, departure].map((time) => timeText(schedule, time)));
      return `${nameOf(state, place)} ${[...times].join('-')}`;
    })
    .join(', ');
  return { en: text, it: text };
}
