import type { StationControls } from '../state/control-store';

/** Its equipment does not answer, so what the centre has ordered there may not be what is shown on the ground. */
export function isSilent(controls: StationControls): boolean {
  return controls.read('link') !== 'up';
}

/** The `aspect` control is an order. It is taken for a fact only while the field reports on the signal's lamps. */
export function shownAspect(controls: StationControls, signal: string): string {
  const isUnreported = controls.has('lamp', signal) && controls.read('lamp', signal) === 'unknown';
  return isSilent(controls) || isUnreported ? 'unknown' : controls.read('aspect', signal);
}
