import { isClosedAt, isForDepartures } from '../block/block';
import { lineEquipmentWaits } from '../block/sections';
import { blockAround } from '../line/families';
import { signalAtEnd } from '../line/graph';
import type { Route, RunningLine, Signal, Station } from '../line/model';
import { opposite } from '../protocol/names';
import { codeOf } from '../protocol/waits';
import { isInhibited } from '../routes/inhibition';
import { stationSignals } from '../routes/signals';
import { forEach, type Reading } from '../rules/feature';
import { poll } from '../rules/question';
import type { AreaState } from '../rules/state';
import { isClear, isFree, isProved, linked } from '../stations/equipment';
import { isSound } from '../stations/monitored';
import { hasPermanentRoute, isRemote } from '../stations/regime';
import { lettersOff } from './permanent-removal';

/** Whether another feature puts out the letter on the signal of a route of the corretto tracciato. */
export const letterPutOut = poll<Route>('letter-put-out');

/** There are none with mixed block (3.1.1.6), or with multiple signals. TP/NC has only the P, on automatic block. */
function letterFor(route: Route): 'P' | 'D' | 'A' | undefined {
  const { station } = route;
  const block = blockAround(station);
  if (block === 'mixed' || [...station.routes.values()].some(({ innerSignals }) => innerSignals.length > 0)) {
    return undefined;
  }
  if (block === 'BA') return 'P';
  if (station.control === 'unconnected') return undefined;
  return route.exit ? 'A' : 'D';
}

export function letterOn(state: AreaState, signal: Signal): string {
  if (!bearsLetters(state, signal.station)) return 'off';
  for (const line of signal.station.runningLines) {
    const route = line.routes[signal.heading].find((each) => each.signal === signal);
    const letter = route && letterFor(route);
    if (letter) return aspectOfLetter(state, line, route, letter);
  }
  return 'off';
}

export function letterReadings(station: Station): Reading[] {
  return forEach(stationSignals(station), 'letter', letterOn);
}

function bearsLetters(state: AreaState, station: Station): boolean {
  return hasPermanentRoute(state, station) || station.control === 'unconnected';
}

function aspectOfLetter(state: AreaState, line: RunningLine, route: Route, letter: string): string {
  if (!isLit(state, line, route) || (letter === 'A' && !isWayClear(state, route))) return 'off';
  const steady = route.points.every((setting) => isProved(state, setting));
  // A driver can go and look at the station's points, but not at one far out on the line.
  if (route.exit && route.destination.lineEquipment.points.length > 0) {
    const lineProved = !lineEquipmentWaits(state, route.destination).map(codeOf).includes('hand-lock');
    return steady && lineProved ? letter : 'off';
  }
  return steady ? letter : `${letter}-flashing`;
}

function isLit(state: AreaState, { ends }: RunningLine, route: Route): boolean {
  const { station, entry, exit, signal } = route;
  const [behind, ahead] = [ends[opposite(signal.heading)], ends[signal.heading]];
  // Under remote control a closure puts out only the letter that leads on to it.
  const linesThatCount = isRemote(state, station) ? [exit] : [behind, ahead];
  return (
    linked.get(state, station) &&
    !lettersOff.get(state, station) &&
    !isForDepartures(state, behind) &&
    isForDepartures(state, ahead) &&
    !linesThatCount.some((end) => end && isClosedAt(state, end)) &&
    ![entry, exit].some((end) => end && isInhibited(state, end)) &&
    !letterPutOut.holds(state, route)
  );
}

/** What the A adds to the D: the track beyond it, the whole section, and the signal at its end. */
function isWayClear(state: AreaState, { circuits, destination, signal }: Route): boolean {
  const next = signalAtEnd(destination, signal.heading);
  return (
    circuits.every((circuit) => isFree(state, circuit)) &&
    isClear(state, destination) &&
    (!next || isSound(state, 'lamp', next))
  );
}
