import type { Point, Signal } from '../line/model';
import { codeOf, type WaitCode } from '../protocol/waits';
import { clearedRoute, signalAhead, waitsOf } from '../routes/signals';
import type { AreaState } from '../rules/state';
import { isProved, linked } from '../stations/equipment';
import { isLocal, isRemote } from '../stations/regime';
import { flashingRoute, movementAt, movementOf } from './movement';
import { isOverridden } from './override';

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
  const place = ahead.set.route.innerSignals.findIndex((inner) => inner.signal === signal) + 1;
  if (place < (movement.passed ?? 0)) return 'off';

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

/** On a powered point that the flashing movement runs over, detected as its route needs it (5.1.3.6.3). */
export function isBlueLit(state: AreaState, point: Point): boolean {
  const route = flashingRoute(state, point.station);
  const setting = route?.points.find((each) => each.point === point);
  return (
    route !== undefined &&
    setting !== undefined &&
    point.drive !== 'hand' &&
    isRemote(state, point.station) &&
    movementOf(state, route) !== undefined &&
    isProved(state, setting)
  );
}
