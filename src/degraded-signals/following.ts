import type { Circuit, LinePoint } from '../line/model';
import { formationWaits, isForgiven, lockRegardless } from '../routes/locking';
import { progressOf, updateProgress, type SetRoute } from '../routes/settings';
import type { AreaState } from '../rules/state';
import { isFree, isOccupied, isProved, linked } from '../stations/equipment';
import { movementAt, routeOf, type Movement } from './movement';

/** Locks a movement's route, and puts each of its lights out behind the train: they are occupabili (5.1.3.1.1). */
export function followMovement(state: AreaState, linePoint: LinePoint): void {
  const movement = movementAt.get(state, linePoint);
  if (!movement || movement.spent) return;
  const route = routeOf(linePoint, movement);
  const progress = progressOf(state, route);
  if (!progress) {
    movementAt.set(state, linePoint, movement.steady && { ...movement, spent: true });
  } else if (!movement.steady || !linked.get(state, route.station)) {
    return;
  } else if (progress.phase === 'registered') {
    const mayLock = movement.flashing ?? route.settings.every((setting) => isProved(state, setting));
    if (mayLock && formationWaits.ask(state, route).length === 0) lockRegardless(state, route);
  } else if (hasPassedNext(state, { ...progress, route }, movement)) {
    movementAt.set(state, linePoint, { ...movement, passed: (movement.passed ?? 0) + 1 });
    if (progress.phase === 'locked') updateProgress(state, route, { used: true });
  } else if (!movement.approached && isOccupied(state, route.approach)) {
    movementAt.set(state, linePoint, { ...movement, approached: true });
  } else if (!movement.awaited && isFree(state, route.destination)) {
    movementAt.set(state, linePoint, { ...movement, awaited: true });
  }
}

function hasPassedNext(
  state: AreaState,
  set: SetRoute,
  { passed = 0, approached, awaited }: Movement,
): boolean {
  const { route, phase, released } = set;
  const from = passed === 0 ? 0 : route.innerSignals[passed - 1]?.protects;
  if (from === undefined) return false;
  if (released > from || (passed === 0 && phase === 'occupied')) return true;

  const canTell = (circuit: Circuit): boolean =>
    !isForgiven(set, circuit) &&
    (circuit !== route.destination || awaited === true) &&
    (isFree(state, circuit) || isOccupied(state, circuit));
  const beyond = [...route.circuits.slice(from), route.destination];
  const witness = beyond.find(canTell);
  if (witness && isOccupied(state, witness)) return true;
  // With the circuit beyond the signal failed, a train that has left the approach can only be on it.
  return passed === 0 && witness !== beyond[0] && approached === true && isFree(state, route.approach);
}
