import { overlap } from '../line/conflicts';
import type { Crossing, Station } from '../line/model';
import { poll } from '../rules/question';
import { slot, type AreaState } from '../rules/state';
import { timer } from '../rules/timer';
import { isFree, isOccupied, orderCrossing, orderedCrossing } from '../stations/equipment';
import { isRemote } from '../stations/regime';
import { heldCircuits, isAwaitingTrain, setRoutes, type SetRoute } from './settings';

/** Under remote control the road is given this long after each reopening (3.1.1.3). */
const RECLOSING_DELAY_MS = 30_000;

/** By its individual control. */
export const heldClosed = slot<Crossing, boolean>('crossing-held-closed', false);
/** Apertura PL su stazionamento: it may open although a train stands on a track that it crosses. */
export const openOverTrain = slot<Crossing, boolean>('crossing-open-over-train', false);
/** That opening has been taken back, and the barriers are to come down again for the same train. */
export const closeOverTrain = slot<Crossing, boolean>('crossing-close-over-train', false);
const justOpened = timer<Crossing>('crossing-delay-until');

/** Whether another feature wants the barriers down. */
export const crossingNeeded = poll<Crossing>('crossing-needed');

export function isOnLine({ circuits }: Crossing): boolean {
  return circuits.some(({ kind }) => kind === 'section');
}

export function routesOver(state: AreaState, crossing: Crossing): SetRoute[] {
  return setRoutes(state, crossing.station).filter(
    (set) =>
      set.route.crossings.includes(crossing) &&
      (isAwaitingTrain(set) || overlap(crossing.circuits, [set.route.approach, ...heldCircuits(set)])),
  );
}

export function workCrossings(
  state: AreaState,
  station: Station,
  only?: (crossing: Crossing) => boolean,
): void {
  for (const crossing of station.crossings.values()) {
    if (only && !only(crossing)) continue;
    justOpened.tick(state, crossing, station);
    const routed = routesOver(state, crossing).length > 0;
    // It was given for the train that stood there, and not for the next.
    if (routed || !crossing.circuits.some((circuit) => isOccupied(state, circuit))) {
      openOverTrain.set(state, crossing, false);
      closeOverTrain.set(state, crossing, false);
    }
    const isCommanded = heldClosed.get(state, crossing) || closeOverTrain.get(state, crossing);
    if (routed || isCommanded || crossingNeeded.holds(state, crossing)) close(state, crossing);
    else if (isRoadClear(state, crossing)) open(state, crossing);
  }
}

function isRoadClear(state: AreaState, crossing: Crossing): boolean {
  return crossing.circuits.every(
    (circuit) => isFree(state, circuit) || (circuit.kind === 'track' && openOverTrain.get(state, crossing)),
  );
}

function close(state: AreaState, crossing: Crossing): void {
  const delayed = justOpened.isRunning(state, crossing) && isRemote(state, crossing.station);
  if (!delayed) orderCrossing(state, crossing, 'closed');
}

function open(state: AreaState, crossing: Crossing): void {
  if (orderedCrossing(state, crossing) === 'open') return;
  orderCrossing(state, crossing, 'open');
  if (!isOnLine(crossing)) justOpened.start(state, crossing, RECLOSING_DELAY_MS);
}
