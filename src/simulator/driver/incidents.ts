import type { SlowdownProgress, SsbFault } from '../../protocol/onboard';
import type { ListedExclusion } from '../../protocol/orders';
import { STAND_OFF_METRES } from '../../timetable/tracks';
import type { Motion } from '../motion';
import { SELF_TEST_HOURS } from '../ssb/failures';
import { slowdownsOn } from '../ssb/line-limits';
import { fallsBackToSsc } from '../ssb/mode';
import { mayAcknowledge, mayRearm, operate } from '../ssb/panel';
import { hoursSinceSelfTest } from '../ssb/state';
import { kmOf } from '../transmitter';
import type { Driver, DriverState } from './state';

// What the driver does at a stand when something has gone wrong (IEAT 26.2, 26.8 to 26.12).

/** He takes this long to read the display. */
const REACTION_MS = 5000;
/** An answer heard sooner than this after a call is an older one. */
const ANSWER_MS = 3000;
const CALL_AGAIN_MS = 30_000;

const FUNCTION_OF: Partial<Record<SsbFault, ListedExclusion['name']>> = {
  'scmt-onboard': 'SCMT',
  'ssc-onboard': 'SSC',
  'rsc-onboard': 'RSC',
};

/** Whether the train must go on standing. */
export function attendIncidents(driver: Driver, now: number): boolean {
  const { state, ssb } = driver;
  const { emergency, error, failing, system } = ssb.state;
  if (emergency ?? (!state.incident && (error ?? (failing.length > 0 || system === 'level-0')))) {
    if (now - (state.stoodSince ?? now) >= REACTION_MS) readDisplay(driver, now);
    return true;
  }
  if (ssb.state.missedBeacon && driver.radio.call('ground-fault.report')) ssb.state.missedBeacon = false;
  if (state.incident) return awaitRestart(driver, state.incident, now);
  const owesWord = reportExclusions(driver) || isAwaited(driver, 'order.read-back');
  return owesWord || driver.radio.hear('restart') === 'requested';
}

function isAwaited({ radio }: Driver, type: string): boolean {
  return radio.hear('awaiting')?.includes(`${type}@`) ?? false;
}

/** Not before he has taken in an authority to restart, which the read-back closes. */
export function readBack(driver: Driver, now: number): void {
  const { state, radio } = driver;
  if (!isAwaited(driver, 'order.read-back') || (state.incident && radio.hear('restart') === 'authorised'))
    return;
  if (Math.abs(now - (state.readBackAt ?? 0)) >= REACTION_MS && radio.call('order.read-back'))
    state.readBackAt = now;
}

function readDisplay({ state, ssb }: Driver, now: number): void {
  const { emergency, error, failing, code } = ssb.state;
  const cause = emergency?.cause;
  if (cause === 'overspeed') ssb.injected.strike('overspeed');
  if (cause === 'vigilante') ssb.injected.strike('no-vigilance');
  if (error === '37' || error === '39' || error === 'trip' || error === '44') {
    if (!fallsBackToSsc(ssb)) state.incident ??= { cause: error };
  } else if (error === 'lost-pi') {
    // On level 2, where SCMT should have gone off (Prescrizione ETCS/SCMT b.5).
    for (const type of ['exclude', 'include'] as const) operate(ssb, { type, function: 'SCMT' }, now);
  } else if (cause === 'code-sequence' && code === 'AC') {
    state.incident ??= { cause: 'no-code' };
  }
  state.unreported = [
    ...new Set([...state.unreported, ...failing.flatMap((fault) => FUNCTION_OF[fault] ?? [])]),
  ];
  if (cause === 'ssb-failure') {
    operate(ssb, { type: 'isolate' }, now);
    state.unreported = ['SSB'];
  }
  if (mayRearm(ssb)) operate(ssb, { type: 'press', button: 'RF' }, now);
  if (!state.incident && mayAcknowledge(ssb)) operate(ssb, { type: 'press', button: 'RIC' }, now);
  if (ssb.state.system === 'level-0') operate(ssb, { type: 'restart' }, now);
}

function awaitRestart(driver: Driver, incident: NonNullable<DriverState['incident']>, now: number): boolean {
  const { state, ssb, radio } = driver;
  const status = radio.hear('restart');
  // A person may have made the call before handing the train back.
  if (status !== undefined && status !== 'none') incident.calledAt ??= now;
  const sinceCall = now - (incident.calledAt ?? -Infinity);
  if (status === 'authorised' && incident.calledAt !== undefined && sinceCall >= ANSWER_MS) {
    state.incident = undefined;
    state.onSight ||= incident.cause === 'no-code';
    if (mayAcknowledge(ssb)) operate(ssb, { type: 'press', button: 'RIC' }, now);
  } else if (status !== 'requested' && sinceCall >= CALL_AGAIN_MS && call(driver, incident.cause)) {
    incident.calledAt = now;
  }
  return true;
}

function call(
  { ssb: { motion }, radio }: Driver,
  cause: NonNullable<DriverState['incident']>['cause'],
): boolean {
  const km = kmOf(motion);
  if (cause === '44') return radio.call('slowdown.report', { progress: progressOf(motion), km });
  const [next] = motion.outlook.signals;
  const signal = next && next.metres - motion.frontMetres <= 2 * STAND_OFF_METRES ? next.signal : undefined;
  return radio.call('restart.request', { cause, km, station: signal?.station.code, signal: signal?.name });
}

/** Of the slowdowns on the line track that it is on. */
function progressOf(motion: Motion): SlowdownProgress {
  const extents = slowdownsOn(motion, motion.path);
  const left = extents.filter(({ toMetres }) => motion.rearMetres < toMetres);
  if (left.length === 0) return extents.length > 0 ? 'passed' : 'none';
  return left.some(({ fromMetres }) => fromMetres <= motion.frontMetres) ? 'partly' : 'ahead';
}

function reportExclusions(driver: Driver): boolean {
  const { state, radio } = driver;
  const [name] = state.unreported;
  if (name && radio.call('exclusion.report', { function: name })) state.unreported.shift();
  return name !== undefined || isAwaited(driver, 'exclusion.acknowledge');
}

/** At the first stop in a station (Prescrizione ETCS/SCMT a.6). */
export function runSelfTestIfDue({ ssb, state }: Driver, now: number): void {
  const isDue = hoursSinceSelfTest(ssb.state, now) >= SELF_TEST_HOURS.warning;
  const isSettled = now - (state.stoodSince ?? now) >= REACTION_MS;
  if (isDue && isSettled && ssb.motion.head.circuit.kind === 'track') operate(ssb, { type: 'restart' }, now);
}
