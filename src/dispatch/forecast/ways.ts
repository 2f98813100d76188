import { hasTracks } from '../../line/geography';
import type { Block, Circuit, Route, Signal, Station } from '../../line/model';
import { opposite } from '../../protocol/names';
import { stopAt } from '../../timetable/journey';
import { startingTracks } from '../../timetable/tracks';
import { allowsCrossing, isWrongLine, routesFrom, staysLong, suits, toOwnSide } from '../choices';
import type { Occupancy } from './occupancy';
import type { Runner } from './runner';
import type { Player, Scene } from './scene';

// The routes that route setting would choose from, in its order of preference.

const suitable = new WeakMap<Player, Map<Signal, { all: Route[]; ownSide: Route[] }>>();

function usableFrom({ unworked, barred }: Scene, signal: Signal): Route[] {
  return routesFrom(signal).filter((route) =>
    unworked.has(signal.station) ? !route.diverging : !barred.has(route),
  );
}

export function arrivalsFor(
  scene: Scene,
  occupancy: Occupancy,
  { player, yieldings, time }: Runner,
  signal: Signal,
): Route[] {
  const { station } = signal;
  const { journey, tracks, waits } = player;
  const { all, ownSide } = suitableFrom(scene, player, signal);
  if (scene.unworked.has(station)) return all;
  const assigned = tracks.get(station);
  if (assigned) return routesFrom(signal).filter(({ destination }) => destination === assigned);
  const isCutOff = ownSide.every(
    ({ destination }) => occupancy.headingOn(destination) === opposite(journey.heading),
  );
  const standsAside = yieldings.some((each) => each.station === station && each.standsAside);
  const preferred =
    standsAside || waits.has(station) || staysLong(journey, station, time) ? ownSide.toReversed() : ownSide;
  const planned = standsAside ? undefined : stopAt(journey, station.code)?.track;
  if (planned === undefined) return isCutOff ? all : preferred;
  return [...all.filter(({ to }) => to === planned), ...(isCutOff ? all : preferred)];
}

function suitableFrom(scene: Scene, player: Player, signal: Signal): { all: Route[]; ownSide: Route[] } {
  const known = suitable.get(player) ?? new Map<Signal, { all: Route[]; ownSide: Route[] }>();
  suitable.set(player, known);
  let routes = known.get(signal);
  if (!routes) {
    const all = usableFrom(scene, signal).filter((route) =>
      suits(route, player.journey, player.lengthMetres, (onward) => !scene.barred.has(onward)),
    );
    known.set(signal, (routes = { all, ownSide: toOwnSide(all) }));
  }
  return routes;
}

/** The route to take at a time or, if every line is closed, when to look again. */
export function departureFor(scene: Scene, signal: Signal, time: number): Route | number {
  const routes = usableFrom(scene, signal);
  const normal = routes.find((route) => route.exit && !isWrongLine(route));
  const reopening = (route?: Route): number =>
    route?.exit ? reopensAt(scene, route.exit.lineTrack.block, time) : Infinity;
  const turned = (route?: Route): ReturnType<Scene['turned']['get']> =>
    route?.exit && scene.turned.get(route.exit.lineTrack.block);
  if (normal && reopening(normal) <= time && !turned(normal)) return normal;
  const other = routes.find(isWrongLine);
  if (other && reopening(other) <= time && turned(other)?.byHand) return other;
  if (normal && reopening(normal) <= time) return normal;
  const farEnd = other?.exit?.lineTrack.block.ends[signal.heading]?.station;
  const isWayPast =
    scene.unworked.has(signal.station) || (farEnd && normal && !isStraightOnly(scene, farEnd));
  if (other && isWayPast && reopening(other) <= time) return other;
  return Math.min(reopening(normal), isWayPast ? reopening(other) : Infinity);
}

/** An unattended post lies within the closure. At its end, a permanent route or a lack of crossovers lets no train change lines. */
function isStraightOnly({ unworked, closures }: Scene, station: Station): boolean {
  const isClosedOn = (side: string): boolean =>
    [...station.linePoints.values()].some((end) => end.side === side && closures.has(end.lineTrack.block));
  const hasWayBack = allowsCrossing(station) || !hasTracks(station);
  return (unworked.has(station) || !hasWayBack) && !(isClosedOn('A') && isClosedOn('B'));
}

function reopensAt({ closures }: Scene, block: Block, time: number): number {
  return closures.get(block)?.find(({ from, until }) => from <= time && time < until)?.until ?? time;
}

export function tracksToStartOn({ journey, tracks }: Player, station: Station): Circuit[] {
  const assigned = tracks.get(station);
  return assigned ? [assigned] : startingTracks(station, journey);
}
