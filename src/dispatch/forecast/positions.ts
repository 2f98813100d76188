import { along } from '../../line/geography';
import { circuitBeyond, signalAtEnd } from '../../line/graph';
import { metresAtKm } from '../../line/kilometres';
import type { Circuit, Route } from '../../line/model';
import { liveMotion } from '../../onboard/feed';
import { isMisplaced } from '../../onboard/plausibility';
import { parseHeld } from '../../protocol/held';
import { consentAt } from '../../regimes/departure-consent';
import { holderOf, routeFrom, setRoutes } from '../../routes/settings';
import { trainOf, type AreaState } from '../../rules/state';
import { isFree } from '../../stations/equipment';
import { departureList } from '../../succession/lists';
import type { Journey, Stop } from '../../timetable/journey';
import { LEAST_DWELL_MS } from '../../timetable/running';
import { trainOn, UNIDENTIFIED } from '../../trains/describer';
import { heldFor } from '../plan';
import type { Sighting } from '../roster';
import type { Situation } from '../situation';
import { corridorOf, legOf } from './corridor';
import type { Course, Stage } from './course';
import { courseFor } from './limits';
import type { Position } from './scene';

/** A train that has stood this long for no known reason is expected to stand as long again. */
const STALLED_MS = 90_000;

export interface Placed {
  readonly train: Sighting;
  readonly course: Course;
  readonly position: Position;
}

interface Stand {
  readonly front: Circuit;
  readonly since: number;
  /** Since when nothing that the forecast knows of has kept it there. */
  readonly freeSince: number;
}

/** Places the described trains on their courses, and remembers how long each has been standing. */
export class Tracker {
  private stands = new Map<string, Stand>();

  positions({ state, trains, now }: Situation): Placed[] {
    const stands = new Map<string, Stand>();
    const placed = trains.flatMap((train) => {
      const { journey, front } = train;
      const course = courseFor(state, journey);
      const found = locate(state, train, course, now);
      if (!found) return [];
      const { position, isStanding, call } = found;
      if (!isStanding) return { train, course, position };
      const known = this.stands.get(journey.id);
      const { since = now, freeSince = now } = known?.front === front ? known : {};
      const stand = { front, since, freeSince: isKept(state, train) ? now : freeSince };
      stands.set(journey.id, stand);
      const stalledMs = now - Math.max(stand.freeSince, call?.departure ?? -Infinity);
      const isLateCall = call && journey.origin !== call.place && call.departure < now;
      const dwellMs = isLateCall ? Math.max(0, since + LEAST_DWELL_MS / 2 - now) : 0;
      const time = position.time + (stalledMs > STALLED_MS ? stalledMs : dwellMs);
      return { train, course, position: { ...position, time } };
    });
    this.stands = stands;
    return placed;
  }
}

/** By the automatic working, or by a train just ahead. */
function isKept(state: AreaState, { journey, front }: Sighting): boolean {
  const reason = parseHeld(heldFor.get(state, trainOf(journey.number)))?.reason;
  const signal = signalAtEnd(front, journey.heading);
  const next = signal && (routeFrom(state, signal)?.route.destination ?? circuitBeyond(signal));
  const isUnforeseen =
    reason === undefined || ['manual', 'undetermined', 'consents-suspended', 'refused'].includes(reason);
  return !isUnforeseen || (next !== undefined && (trainOn(state, next) ?? UNIDENTIFIED) !== UNIDENTIFIED);
}

function locate(
  state: AreaState,
  { journey, front }: Sighting,
  { stages, profile, stock }: Course,
  now: number,
): { position: Position; isStanding: boolean; call?: Stop } | undefined {
  const { line } = state;
  const { heading, number } = journey;
  const route = holderOf(state, front)?.route ?? leftBy(state, front);
  const circuit = front.kind === 'throat' ? route?.destination : front;
  const index = circuit ? legOf(corridorOf(line, heading), circuit) : -1;
  const stage = stages[index];
  if (!circuit || !stage) return undefined;

  const motion = isMisplaced(state, trainOf(number)) ? undefined : liveMotion(state, trainOf(number));
  const reported = motion?.km === undefined ? undefined : along(heading, metresAtKm(line, motion.km));
  const metres = Math.min(Math.max(reported ?? guess(stage, front), stage.from), stage.to);
  const isStanding = motion ? motion.speedKmh === 0 : front.kind === 'track';
  const call = isStanding
    ? stage.marks.find(
        (mark) =>
          mark.stop && (front.kind === 'track' || Math.abs(mark.metres - metres) < stock.lengthMetres),
      )
    : undefined;
  const from = Math.max(metres, call?.metres ?? -Infinity);
  const lossMs = call ? 0 : profile.startingLossMs(from, motion?.speedKmh ?? (isStanding ? 0 : Infinity));
  const time = (isStanding || reported === undefined ? now : (motion?.at ?? now)) + lossMs;
  const taken = route?.signal.heading === heading && route.destination === circuit ? route : undefined;
  return {
    position: { stage: index, circuit, route: taken, metres: from, time, callsAt: call?.place },
    isStanding,
    call: call?.stop,
  };
}

/** The departure whose first section a train has entered, until its rear has cleared the points. */
function leftBy(state: AreaState, { lineTrack }: Circuit): Route | undefined {
  return Object.values(lineTrack?.ends ?? {})
    .flatMap(({ station }) => setRoutes(state, station))
    .find(({ route, phase }) => phase === 'occupied' && route.exit?.lineTrack === lineTrack)?.route;
}

/** The middle of the circuit, for a train that does not say where it is. */
function guess({ from, to, throatEnd }: Stage, front: Circuit): number {
  return front.kind === 'throat' ? (from + throatEnd) / 2 : (throatEnd + to) / 2;
}

/** The routes set along a train's way, as far as nothing else is on it. One that is out of turn has no consent to count on. */
export function bookedFor(
  state: AreaState,
  { heading, number }: Journey,
  position: Position,
): Map<number, Route> {
  const booked = new Map<number, Route>();
  const isOutOfTurn = ({ station, exit }: Route): boolean =>
    exit !== undefined &&
    consentAt(state, exit) === 'requested' &&
    departureList(state, station, heading).indexOf(number) > 0;
  let { circuit } = position;
  for (let stage = position.stage + 1; ; stage++) {
    const signal = signalAtEnd(circuit, heading);
    const set = signal && routeFrom(state, signal);
    if (!signal || (signal.kind !== 'block' && (!set || set.destroyed))) return booked;
    if (set && isOutOfTurn(set.route)) return booked;
    if (set) booked.set(stage, set.route);
    circuit = set?.route.destination ?? circuitBeyond(signal);
    if (!isFree(state, circuit)) return booked;
  }
}
