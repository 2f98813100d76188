import type { Signal } from '../../line/model';
import { STAND_OFF_METRES } from '../../timetable/tracks';
import { buttonsAt } from '../ssb/beacons';
import { operate } from '../ssb/panel';
import { isPressed } from '../ssb/state';
import { losesCodeAt } from '../ssb/track-code';
import type { Transmitter } from '../transmitter';
import type { Driver } from './state';

// Signals at stop that may be passed, and the buttons that are pressed before a signal (IEAT 5.2.1, 26.5).

/** A letter is lit whenever its signal works by itself, so he first gives the signal this long to clear. */
const LETTER_WAIT_MS = 180_000;
const ASK_AGAIN_MS = 120_000;
/** Well within the 12 s for which a button lasts. */
const PRESS_SECONDS = 6;

/** Whether the centre has let the train past this very signal. */
export function hasAuthority(radio: Transmitter, signal: Signal): boolean {
  const status = radio.hear('supero-rosso');
  if (status !== 'granted' && status !== 'implicit') return false;
  return radio.hear('passing')?.split(/[ :]/)[0] === signal.id;
}

/** A steady light or a letter, for which Supero Rosso must be asked where it is needed. */
function isInvited({ state, ssb }: Driver, signal: Signal, now: number): boolean {
  const { yard } = ssb.motion;
  if (yard.light('degraded', signal) === 'steady') return true;
  const hasWaited = state.stoodSince === undefined || now - state.stoodSince >= LETTER_WAIT_MS;
  return hasWaited && yard.light('letter', signal) !== 'off';
}

/** He stops at it first in every case. */
export function mayPass(driver: Driver, signal: Signal, now: number): boolean {
  const { state, ssb, radio } = driver;
  if (state.stoodAt !== signal.id) return false;
  if (hasAuthority(radio, signal) || ssb.motion.yard.light('degraded', signal) === 'flashing') return true;
  return isInvited(driver, signal, now) && buttonsAt(ssb, signal).length === 0;
}

/** For a train that is standing and ready to go. */
export function attendSignal(driver: Driver, now: number): void {
  const { state, ssb, radio } = driver;
  const { outlook, frontMetres, head, yard } = ssb.motion;
  const [next] = outlook.signals;
  if (!next || (head.circuit.kind !== 'track' && next.metres - frontMetres > 2 * STAND_OFF_METRES)) return;
  const { signal } = next;
  if (!yard.isAtStop(signal)) return;
  state.stoodAt = signal.id;
  if (!isInvited(driver, signal, now) || mayPass(driver, signal, now)) return;
  if (radio.hear('supero-rosso') === 'requested' || now - (state.askedAt ?? -Infinity) < ASK_AGAIN_MS) return;
  if (radio.call('supero-rosso.request', { station: signal.station.code, signal: signal.name }))
    state.askedAt = now;
}

export function pressBeforeSignal(driver: Driver, now: number): void {
  const { ssb } = driver;
  const { motion, state } = ssb;
  const [next] = motion.outlook.signals;
  if (!next || next.metres - motion.frontMetres > motion.speed * PRESS_SECONDS + 2 * STAND_OFF_METRES) return;
  const isAtStop = motion.yard.isAtStop(next.signal);
  const losesCode = !isAtStop && state.code !== undefined && state.code !== 'AC' && losesCodeAt(motion, next);
  const toPass = isAtStop && mayPass(driver, next.signal, now) ? buttonsAt(ssb, next.signal) : [];
  for (const button of losesCode ? (['PRE'] as const) : toPass) {
    if (!isPressed(state, button, now)) operate(ssb, { type: 'press', button }, now);
  }
}
