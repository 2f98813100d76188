import { signalAtEnd } from '../../line/graph';
import type { Signal } from '../../line/model';
import { metresPerSecond } from '../../timetable/running';
import { STAND_OFF_METRES } from '../../timetable/tracks';
import type { Motion } from '../motion';
import { nationalSystemOn, vmcOf } from '../ssb/mode';
import { operate } from '../ssb/panel';
import { VMC_KMH } from '../ssb/state';
import { pointsLieFor } from '../way';
import { exclude, excludesAfter, include } from './exclusions';
import { attendIncidents, readBack, runSelfTestIfDue } from './incidents';
import { slowsForTransition, WALKING_KMH } from './lookout';
import { attendSignal, mayPass, pressBeforeSignal } from './passing';
import { chosenSpeed, type Situation } from './speed';
import type { Driver } from './state';

const PEDAL_SECONDS = 30;

/** Works the SSB and the radio, and returns the speed that he wants: a negative one to set back. */
export function drive(driver: Driver, situation: Situation): number {
  const { state, ssb } = driver;
  const { now } = situation;
  const isAlert = !ssb.injected.isArmed('no-vigilance');
  if (isAlert && ssb.state.idleSeconds >= PEDAL_SECONDS) operate(ssb, { type: 'vigilante' }, now);
  if (ssb.state.error === 'stm-unavailable') operate(ssb, { type: 'press', button: 'RIC' }, now);
  include(driver, now);
  readBack(driver, now);

  state.stoodSince = ssb.motion.speed === 0 ? (state.stoodSince ?? now) : undefined;
  if (state.stoodSince === undefined ? (ssb.state.emergency ?? state.incident) : mustStand(driver, situation))
    return 0;
  if (state.settingBack) return setBack(driver);
  pressBeforeSignal(driver, now);
  return chosenSpeed(driver, situation);
}

/** While a person drives. Whoever moves the train after a stop has answered for that stop. */
export function rideAlong({ state, ssb }: Driver, now: number): void {
  const isMoving = ssb.motion.speed > 0;
  if (isMoving && state.stoodSince !== undefined)
    Object.assign(state, { incident: undefined, settingBack: undefined });
  state.stoodSince = isMoving ? undefined : (state.stoodSince ?? now);
}

/** To be told of each signal that the train passes, whoever is driving. */
export function passSignal(
  driver: Driver,
  signal: Signal,
  metres: number,
  isAuthorised: boolean,
  now: number,
): void {
  const { state, ssb } = driver;
  state.onSight = ssb.motion.yard.isAtStop(signal);
  state.overranMetres = state.onSight && !isAuthorised ? metres : undefined;
  state.inTransition = slowsForTransition(driver, signal);
  state.excludesAtOnce = excludesAfter(driver, signal);
  state.stoodAt = undefined;
  state.askedAt = undefined;
  if (state.onSight) ssb.injected.strike('ignore-red');
  if (state.overranMetres !== undefined) state.incident = { cause: 'trip' };
  include(driver, now, signal);
}

function mustStand(driver: Driver, { now, holdsOtherTrain }: Situation): boolean {
  const { state, ssb, itinerary } = driver;
  if (attendIncidents(driver, now)) return true;
  runSelfTestIfDue(driver, now);
  exclude(driver, now);
  raiseVmc(driver, now);
  const signal = ssb.motion.outlook.signals[0]?.signal;
  // The mistake of starting against a signal is made without waiting for the time.
  if (signal && ssb.injected.isArmed('ignore-red') && ssb.motion.yard.isAtStop(signal)) return false;
  if (now <= itinerary.standsUntil) return true;
  attendSignal(driver, now);
  if (state.overranMetres !== undefined && state.overranMetres > ssb.motion.rearMetres) {
    state.settingBack ||= !leadsOn(ssb.motion, holdsOtherTrain);
  }
  return waitsForRoad(driver, now);
}

/** Except to start from the origin towards a beacon, which is done at 30 km/h (IEAT 21.10, 21.11). */
function raiseVmc({ ssb }: Driver, now: number): void {
  if (vmcOf(ssb) !== VMC_KMH.automatic) return;
  if (ssb.state.atOrigin && nationalSystemOn(ssb.state, ssb.motion.head.circuit) !== 'none') return;
  operate(ssb, { type: 'raise-vmc' }, now);
}

/** He does not draw up to a starting signal at stop while a road over his track is open. */
function waitsForRoad(driver: Driver, now: number): boolean {
  const { head, heading, yard } = driver.ssb.motion;
  const { circuit } = head;
  const signal = circuit.kind === 'track' && signalAtEnd(circuit, heading);
  if (!signal || !yard.isAtStop(signal) || mayPass(driver, signal, now)) return false;
  return [...circuit.station.crossings.values()].some(
    (crossing) => crossing.circuits.includes(circuit) && yard.barriers(crossing) !== 'closed',
  );
}

/** Whether the points, which no route holds, take the train to a signal over free track that it may use. */
function leadsOn({ outlook, yard, heading }: Motion, holdsOtherTrain: Situation['holdsOtherTrain']): boolean {
  const endMetres = outlook.signals[0]?.metres ?? Infinity;
  return outlook.reaches
    .filter(({ startMetres }) => startMetres < endMetres)
    .every(
      (reach) =>
        reach !== outlook.buffer &&
        pointsLieFor(yard, reach.segment) &&
        !holdsOtherTrain(reach.segment.circuit) &&
        (reach.segment.circuit.lineTrack?.block.normalHeading ?? heading) === heading,
    );
}

/** Behind the signal that he overran, where a route can be set for him. */
function setBack({ state, ssb }: Driver): number {
  if (ssb.motion.frontMetres > (state.overranMetres ?? Infinity) - STAND_OFF_METRES) {
    return -metresPerSecond(WALKING_KMH);
  }
  Object.assign(state, { settingBack: undefined, overranMetres: undefined, onSight: false });
  return 0;
}
