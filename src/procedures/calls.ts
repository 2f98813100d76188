import { filed } from '../onboard/file';
import { trainData } from '../onboard/feed';
import type { Reported } from '../onboard/report';
import { frontOf } from '../onboard/whereabouts';
import { isFitted, isLevel2 } from '../protection/equipment';
import { isActive } from '../protection/modes';
import type { Awaited, SlowdownProgress, StopCause } from '../protocol/onboard';
import type { AreaState, Train } from '../rules/state';
import { requestMaintenance } from './maintenance';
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
  owedCall.set(state, train, undefined);
}

export function awaitedCall(state: AreaState, train: Train): Awaited[] {
  const owed = owedCall.get(state, train);
  if (!owed) return [];
  const command =
    owed.cause === '44' ? 'slowdown.report' : owed.braked ? 'restart.request' : 'ground-fault.report';
  return [{ command, post: 'driver' }];
}

function newCause({ before, now: { error }, hasLostCode }: Reported): Cause | undefined {
  const isNew = error !== before?.error;
  if (
    isNew &&
    (error === '37' || error === '39' || error === '44' || error === 'lost-pi' || error === 'trip')
  )
    return error;
  return hasLostCode ? 'no-code' : undefined;
}

export function followReport(state: AreaState, report: Reported): void {
  const { train, now } = report;
  const [cause, front] = [newCause(report), frontOf(state, train)];
  const isNews = cause !== undefined && openCall(state, train)?.cause !== cause;
  const owed = isNews
    ? { cause, braked: !isBeaconFault(cause), hasStood: false }
    : owedCall.get(state, train);
  if (cause && front && isBeaconFault(cause) && !isLevel2(front)) requestMaintenance(state, 'pi', front);
  // A code that comes back lets the train go by itself (IEAT 5.3.5).
  const hasCode = now.code !== undefined && now.code !== 'AC';
  if (hasCode && openCall(state, train)?.cause === 'no-code') call.set(state, train, undefined);
  if (!owed) return;
  const needsNoCall =
    owed.cause === 'no-code' ? hasCode : owed.cause !== '44' && mayGoByItself(state, report);
  const [braked, hasStood] = [
    owed.braked || (now.braking === 'emergency' && now.error === owed.cause),
    owed.hasStood || now.speedKmh === 0,
  ];
  owedCall.set(state, train, needsNoCall ? undefined : { cause: owed.cause, braked, hasStood });
}

function isBeaconFault(cause: Cause): boolean {
  return cause === '37' || cause === '39' || cause === 'lost-pi';
}

function mayGoByItself(state: AreaState, { train, now }: Reported): boolean {
  const front = frontOf(state, train);
  if (!front) return false;
  // Prescrizione ETCS/SCMT b.5: SCMT has stayed in, and misses its beacons.
  if (isLevel2(front))
    return (
      trainData.get(state, train)?.etcs === 'alstom-first-phase' &&
      now.error !== 'trip' &&
      owedCall.get(state, train)?.cause !== 'trip'
    );
  // IEAT 45.9.2: SSC has taken over.
  return isFitted(front, 'SCMT') && isActive(now.mode, 'SSC') && now.speedKmh === 0 && now.braking === 'none';
}
