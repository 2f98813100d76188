import { filed } from '../onboard/file';
import { trainData } from '../onboard/feed';
import type { Reported } from '../onboard/report';
import { frontOf } from '../onboard/whereabouts';
import { isLevel2, stretchesAt } from '../protection/equipment';
import { isActive } from '../protection/modes';
import type { Awaited, SlowdownProgress, StopCause } from '../protocol/onboard';
import type { AreaState, Train } from '../rules/state';
import { requestMaintenance } from './maintenance';
import { overrunSignal } from './overrun';
import type { Spot } from './spots';

// A stop that the SSB has forced: first the driver owes a call, and then the call awaits its answer.

type Cause = StopCause | '44';

type Owed = {
  readonly cause: Cause;
  /** Without the emergency brake, a ground fault is only to be mentioned (IEAT 26.9). */
  readonly braked: boolean;
  readonly hasStood: boolean;
};

export type Call = {
  readonly cause: Cause;
  readonly spot: Spot;
  /** For error 44: what the driver said, and the id of the slowdown that the centre found. */
  readonly progress?: SlowdownProgress;
  readonly slowdown?: string;
  readonly answered?: true;
};

export const owedCall = filed<Owed | undefined>('train-call-owed', undefined);
export const call = filed<Call | undefined>('train-call', undefined);

export function openCall(state: AreaState, train: Train): Call | undefined {
  const made = call.get(state, train);
  return made?.answered ? undefined : made;
}

export function makeCall(state: AreaState, train: Train, made: Call): void {
  call.set(state, train, made);
  // Error 44 has a call of its own, which neither stands in for another nor is replaced by one.
  if ((owedCall.get(state, train)?.cause === '44') === (made.cause === '44'))
    owedCall.set(state, train, undefined);
}

export function awaitedCall(state: AreaState, train: Train): Awaited[] {
  const owed = owedCall.get(state, train);
  if (!owed) return [];
  const command =
    owed.cause === '44' ? 'slowdown.report' : owed.braked ? 'restart.request' : 'ground-fault.report';
  return [{ command, post: 'driver' }];
}

export function isBeaconFault(cause: string | undefined): cause is '37' | '39' | 'lost-pi' {
  return cause === '37' || cause === '39' || cause === 'lost-pi';
}

function newCause({ before, now: { error }, hasLostCode }: Reported): Cause | undefined {
  if (error !== before?.error && (isBeaconFault(error) || error === '44' || error === 'trip')) return error;
  return hasLostCode ? 'no-code' : undefined;
}

export function followReport(state: AreaState, report: Reported): void {
  const { train, now } = report;
  const [cause, front, known] = [newCause(report), frontOf(state, train), owedCall.get(state, train)];
  if (front && isBeaconFault(cause) && !isLevel2(front)) requestMaintenance(state, 'pi', front);
  if (hasCode(report) && openCall(state, train)?.cause === 'no-code') call.set(state, train, undefined);
  // A fault that is only to be mentioned does not cancel a call for a stop.
  const brakes = !isBeaconFault(cause) || now.braking === 'emergency';
  const isNews = cause !== undefined && openCall(state, train)?.cause !== cause && (brakes || !known?.braked);
  const owed = isNews ? { cause, braked: brakes, hasStood: false } : known;
  if (!owed) return;
  const braked = owed.braked || (now.braking === 'emergency' && now.error === owed.cause);
  const stillOwed = { cause: owed.cause, braked, hasStood: owed.hasStood || now.speedKmh === 0 };
  owedCall.set(state, train, mayGoByItself(state, report, owed.cause) ? undefined : stillOwed);
}

function hasCode({ now: { code = 'AC' } }: Reported): boolean {
  return code !== 'AC';
}

function mayGoByItself(state: AreaState, report: Reported, cause: Cause): boolean {
  const { train, now } = report;
  // IEAT 5.3.5
  if (cause === 'no-code') return hasCode(report);
  const front = frontOf(state, train);
  if (!front || cause === '44' || overrunSignal(state, train)) return false;
  // Prescrizione ETCS/SCMT b.5: SCMT has stayed in, and misses its beacons.
  if (isLevel2(front))
    return trainData.get(state, train)?.etcs === 'alstom-first-phase' && isBeaconFault(cause);
  // IEAT 45.9.2: SSC has taken over.
  const hasBoth = stretchesAt(front).some(({ protection }) => protection === 'both');
  return hasBoth && isActive(now.mode, 'SSC') && now.speedKmh === 0 && now.braking === 'none';
}
