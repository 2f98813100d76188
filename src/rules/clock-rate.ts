import { CLOCK_RATE } from '../protocol/clock';
import type { Feature } from './feature';
import { atCentre, lastingSlot, type AreaState, type Inner, type Watched } from './state';

const SLOT = 'clock-rate';
const rate = lastingSlot<Watched, number | undefined>(SLOT, undefined, 'line');
const CLOCK = atCentre('clock');

/** Seconds of the area to a real one. Undefined while the area has only ever kept the machine's time. */
export function clockRateOf(state: AreaState): number | undefined {
  return rate.get(state, CLOCK);
}

/** Of a state as the record has it. */
export function hasOwnClock(inner: Inner): boolean {
  return `${SLOT}:${CLOCK.id}` in inner;
}

export function setClockRate(state: AreaState, value: number): void {
  rate.set(state, CLOCK, value);
}

/** The area's time that passes while a person has this long: a fast clock does not make their hands faster. */
export function forPerson(state: AreaState, realMs: number): number {
  return realMs * Math.max(1, clockRateOf(state) ?? 1);
}

export const clockFeature: Feature = {
  centreControls: { [CLOCK_RATE]: (state) => String(clockRateOf(state) ?? 1) },
};
