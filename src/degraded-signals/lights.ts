import { segmentsAround } from '../line/graph';
import type { LinePoint, Point, Signal, Station } from '../line/model';
import { codeOf, type WaitCode } from '../protocol/waits';
import { isInhibited } from '../routes/inhibition';
import { formationWaits, isReached, lockRegardless } from '../routes/locking';
import { progressOf } from '../routes/settings';
import { clearedRoute, signalAhead, waitsOf } from '../routes/signals';
import type { AreaState } from '../rules/state';
import { isFree, isOccupied, isProved, linked } from '../stations/equipment';
import { isLocal, isRemote } from '../stations/regime';
import { flashingRoute, movementAt, movementOf, override, routeOf } from './movement';

/** What a steady light does without (5.1.3.1.1). */
const STEADY_FORGIVES: readonly WaitCode[] = ['circuit', 'lamp', 'trail-lock', 'code'];
/** A flashing one does without the powered points too, which may then be thrown by hand (5.1.3.2). */
const FLASHING_FORGIVES: readonly WaitCode[] = [...STEADY_FORGIVES, 'point', 'hand-operation', 'flashing'];

/** Avanzamento or avvio. */
export function degradedLight(state: AreaState, signal: Signal): 'off' | 'steady' | 'flashing' {
  const { station, node } = signal;
  if (!linked.get(state, station) || clearedRoute(state, signal)) return 'off';
  if (node.linePoint?.signal === signal && isOverridden(state, node.linePoint)) return 'steady';
  const ahead = movementAt.all(state).size > 0 ? signalAhead(state, signal) : undefined;
  const movement = ahead && movementOf(state, ahead.set.route);
  if (!movement?.steady || !ahead || ahead.set.phase === 'registered') return 'off';
  if (movement.entered && signal === ahead.set.route.signal) return 'off';

  const missing = waitsOf(state, ahead).map(codeOf);
  if (movement.flashing) {
    return isRemote(state, station) && missing.every((code) => FLASHING_FORGIVES.includes(code))
      ? 'flashing'
      : 'off';
  }
  const mayBeLit = isRemote(state, station) || isLocal(state, station);
  return mayBeLit && missing.length > 0 && missing.every((code) => STEADY_FORGIVES.includes(code))
    ? 'steady'
    : 'off';
}

function isOverridden(state: AreaState, linePoint: LinePoint): boolean {
  return (override.get(state, linePoint) ?? 'spent') !== 'spent' && !isInhibited(state, linePoint);
}

/** On a point that the flashing movement runs over, detected as its route needs it (5.1.3.6.3). */
export function isBlueLit(state: AreaState, point: Point): boolean {
  const route = flashingRoute(state, point.station);
  const setting = route?.points.find((each) => each.point === point);
  return (
    route !== undefined &&
    setting !== undefined &&
    isRemote(state, point.station) &&
    movementOf(state, route) !== undefined &&
    isProved(state, setting)
  );
}

export function followMovements(state: AreaState, station: Station): void {
  for (const linePoint of station.linePoints.values()) {
    followMovement(state, linePoint);
    followOverride(state, linePoint);
  }
}

function followMovement(state: AreaState, linePoint: LinePoint): void {
  const movement = movementAt.get(state, linePoint);
  if (!movement || movement.spent) return;
  const route = routeOf(linePoint, movement);
  const progress = progressOf(state, route);
  if (!progress) {
    movementAt.set(state, linePoint, movement.steady && { ...movement, spent: true });
  } else if (progress.phase === 'registered') {
    const proved = route.settings.every((setting) => isProved(state, setting));
    const mayLock =
      movement.steady && (proved || movement.flashing) && formationWaits.ask(state, route).length === 0;
    if (mayLock) lockRegardless(state, route);
  } else if (
    !movement.entered &&
    (progress.phase === 'occupied' || isReached(state, { ...progress, route }, 0))
  ) {
    movementAt.set(state, linePoint, { ...movement, entered: true });
  }
}

function followOverride(state: AreaState, linePoint: LinePoint): void {
  const lever = override.get(state, linePoint);
  if (!lever) return;
  const first = segmentsAround(linePoint.signal).beyond.circuit;
  if (lever === 'blind' && isFree(state, first)) override.set(state, linePoint, 'armed');
  if (lever === 'armed' && isOccupied(state, first)) override.set(state, linePoint, 'spent');
}
