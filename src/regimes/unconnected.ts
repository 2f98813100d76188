import { blockAt, closed, orientation } from '../block/block';
import type { Route, Station } from '../line/model';
import {
  heldSections,
  isAwaitingTrain,
  obstacles,
  progressOf,
  register,
  setProgress,
  setRoutes,
} from '../routes/settings';
import type { AreaState } from '../rules/state';
import { isFree, isOccupied } from '../stations/equipment';

/** A TP/NC place sets its own main-line routes, in the direction of the block, as trains come (3.1.8.1). */
export function workUnconnected(state: AreaState, station: Station): void {
  if (station.control !== 'unconnected') return;
  for (const set of setRoutes(state, station)) {
    // Nobody can release a route here, and its points never move: a free path is proof enough.
    const finished =
      !isAwaitingTrain(set) && heldSections(set).every(({ circuit }) => isFree(state, circuit));
    if (finished || !followsBlock(state, set.route)) setProgress(state, set.route, undefined);
  }
  for (const route of station.routes.values()) {
    if (route.diverging || progressOf(state, route) || !followsBlock(state, route)) continue;
    if (isAnnounced(state, route) && obstacles(state, route).length === 0) register(state, route);
  }
}

function followsBlock(state: AreaState, { entry, exit, signal }: Route): boolean {
  const end = entry ?? exit;
  return (
    end !== undefined &&
    orientation.get(state, blockAt(end)) === signal.heading &&
    !closed.get(state, blockAt(end))
  );
}

/** The arrival is set by a train on its approach, and the departure by the arrival. */
function isAnnounced(state: AreaState, route: Route): boolean {
  return (
    isOccupied(state, route.approach) ||
    setRoutes(state, route.station).some((set) => set.route.destination === route.approach)
  );
}
