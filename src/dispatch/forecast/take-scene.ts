import { closed, orientation } from '../../block/block';
import { spanFrom } from '../../block/span';
import type { Block, Route, Station } from '../../line/model';
import { SIDES } from '../../protocol/names';
import type { Trial } from '../../protocol/traffic';
import { stationSide, trainOf, type AreaState } from '../../rules/state';
import { plannedInterruptions, reopensAt } from '../../running/interruptions';
import { notesOf } from '../../running/notes';
import { isFree } from '../../stations/equipment';
import { hasPermanentRoute, operatorOf } from '../../stations/regime';
import { detainedUntil, detentions, detentionsAt } from '../../succession/detentions';
import { assignedTrack, boundOrder } from '../../succession/lists';
import { leavesAt, type Journey } from '../../timetable/journey';
import { forms } from '../../timetable/stock-working';
import { keepsToItsSide } from '../../timetable/tracks';
import { trainOn } from '../../trains/describer';
import { ownTracks, routesFrom } from '../choices';
import { dueToEnter } from '../expectation';
import { AUTO_ROUTING, autoRoutingAt, isOrientedByHand, isRoutedByHand } from '../feature';
import { isWorkable } from '../route-choice';
import type { Situation } from '../situation';
import type { Course } from './course';
import { courseFor } from './limits';
import { bookedFor, type Tracker } from './positions';
import type { Closure, Player, Scene, Wait, Yielding } from './scene';

/** After this long, a train that has not come is no longer listed as overdue. */
const OVERDUE_MS = 3 * 3_600_000;

export interface SceneOptions {
  /** Trains that are due to enter within this long take part. */
  readonly horizonMs: number;
  /** As if this had been commanded. */
  readonly trial?: Trial;
}

export function takeScene(situation: Situation, tracker: Tracker, { horizonMs, trial }: SceneOptions): Scene {
  const { state, trains, journeys, roster, now } = situation;
  const stations = [...state.line.stations.values()];
  const cast = (journey: Journey, course: Course): Omit<Player, 'entersAt' | 'booked'> => ({
    journey,
    course,
    tracks: new Map(
      stations.flatMap((station) => {
        const isTried =
          trial?.type === 'list.track' && trial.station === station.code && trial.train === journey.number;
        const track = isTried
          ? station.circuits.get(trial.track)
          : assignedTrack(state, station, journey.number);
        return track ? [[station, track]] : [];
      }),
    ),
    waits: waitsOf(state, journey, stations),
    lengthMetres: notesOf(state, trainOf(journey.number)).composition?.lengthMetres,
    isByHand: isRoutedByHand(state, journey.number),
  });

  const players: Player[] = tracker.positions(situation).map(({ train, course, position }) => ({
    ...cast(train.journey, course),
    position,
    entersAt: now,
    booked: bookedFor(state, train.journey, position),
  }));
  const overdue: Journey[] = [];
  for (const journey of journeys) {
    if (journey.startsAt > now + horizonMs) break;
    if (journey.startsAt < now - OVERDUE_MS || roster.hasSeen(journey)) continue;
    const isBrought = trains.some((other) => forms(other.journey, journey));
    const entersAt = dueToEnter(situation, journey) ?? (isBrought ? now : undefined);
    if (entersAt !== undefined)
      players.push({ ...cast(journey, courseFor(state, journey)), entersAt, booked: new Map() });
    else if (roster.isStillToCome(journey)) overdue.push(journey);
  }

  const unworked = new Set(
    stations.filter((station) => !operatorOf(state, station) || hasPermanentRoute(state, station)),
  );
  return {
    line: state.line,
    now,
    players: players.sort((first, second) => first.entersAt - second.entersAt),
    overdue,
    bound: stations.flatMap((station) => boundAt(state, station, players, trial)),
    closures: closuresOf(state, now),
    turned: new Map(
      blocksOf(state).flatMap((block) => {
        const [heading, byHand] = [orientation.get(state, block), isOrientedByHand(state, block)];
        return heading === block.normalHeading ? [] : [[block, { heading, byHand }]];
      }),
    ),
    barred: new Set(
      stations.filter((station) => !unworked.has(station)).flatMap((station) => barredAt(situation, station)),
    ),
    unworked,
    manual: new Set(stations.filter((station) => autoRoutingAt(state, station) === 'off')),
  };
}

/** An undetermined train is taken to be released now: the posts confirm within minutes. */
function waitsOf(state: AreaState, journey: Journey, stations: readonly Station[]): Map<Station, Wait> {
  const waits = new Map<Station, Wait>();
  for (const station of detentions.all(state).size > 0 ? stations : []) {
    const entered = detentionsAt(state, station, journey.number);
    if (entered.length === 0) continue;
    const departure = leavesAt(state.line, journey, station.code);
    waits.set(station, {
      until: Math.max(...entered.map((each) => detainedUntil(each, departure))),
      extraMs: Math.max(...entered.map(({ extraMs = Infinity }) => extraMs)),
    });
  }
  return waits;
}

/** Each train waits for those before it. One that takes no part is named by its number, and never comes. */
function boundAt(state: AreaState, station: Station, players: readonly Player[], trial?: Trial): Yielding[] {
  return SIDES.flatMap((side) => {
    const isTried = trial?.type === 'list.order' && trial.station === station.code && trial.side === side;
    const ids = (isTried ? trial.trains : boundOrder.get(state, stationSide(station, side))).map(
      (number) => players.find(({ journey }) => journey.number === number)?.journey.id ?? number,
    );
    return ids.flatMap((train, index) =>
      ids
        .slice(0, index)
        .map((other) => ({ train, other, station, otherStation: station, standsAside: true })),
    );
  });
}

function blocksOf({ line }: AreaState): Block[] {
  return [...new Set(line.stretches.flatMap(({ lineTracks }) => lineTracks.map(({ block }) => block)))];
}

function closuresOf(state: AreaState, now: number): Map<Block, Closure[]> {
  const closures = new Map<Block, Closure[]>();
  const add = (block: Block, closure: Closure): unknown =>
    closures.set(block, [...(closures.get(block) ?? []), closure]);
  for (const block of blocksOf(state).filter((each) => closed.get(state, each))) {
    const end = block.ends.A ?? block.ends.B;
    const expected = (end && reopensAt(state, end)) ?? Infinity;
    add(block, { from: -Infinity, until: expected > now ? expected : Infinity });
  }
  for (const { station, linePoint, starts, ends } of plannedInterruptions(state)) {
    const end = state.line.stations.get(station)?.linePoints.get(linePoint);
    // A plan closes nothing, so one that is past its start and not yet taken up is no longer counted on.
    if (end && starts > now)
      for (const block of spanFrom(state, end).blocks) add(block, { from: starts, until: ends });
  }
  return closures;
}

/** Only the routes that cross no other line are looked into: the rest are seldom wanted. */
function barredAt({ state, trains }: Situation, station: Station): Route[] {
  const actor = { ...AUTO_ROUTING, role: operatorOf(state, station) ?? 'dco' };
  const isFouled = ({ exit, destination }: Route): boolean =>
    !exit &&
    !isFree(state, destination) &&
    !trains.some(({ journey }) => trainOn(state, destination) === journey.number);
  return usualRoutesAt(station).filter((route) => isFouled(route) || !isWorkable(state, actor, route));
}

const usualRoutes = new WeakMap<Station, Route[]>();

function usualRoutesAt(station: Station): Route[] {
  const routes =
    usualRoutes.get(station) ??
    [...station.signals.values()].flatMap(routesFrom).filter((route) => {
      const track = route.exit ? route.approach : route.destination;
      return keepsToItsSide(route) && ownTracks(station, route.signal.heading).includes(track);
    });
  usualRoutes.set(station, routes);
  return routes;
}
