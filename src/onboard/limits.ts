import type { Circuit } from '../line/model';
import {
  isProtected,
  modeCeilingKmh,
  ON_SIGHT_KMH,
  STARTING_KMH,
  UNPROTECTED_KMH,
  WITHOUT_RSC_KMH,
} from '../protection/modes';
import type { LimitCause } from '../protocol/onboard';
import { question } from '../rules/question';
import type { AreaState, Train } from '../rules/state';
import { bindingCodeKmh } from './code-limit';
import { motion, status, trainData } from './feed';
import { frontOf, origin } from './whereabouts';

export interface Limit {
  readonly cause: LimitCause;
  readonly kmh: number;
  /** For one that may come upon a train at speed: when it did. */
  readonly since?: number;
}

/** Time for any train to brake from its full speed. */
const BRAKING_MS = 120_000;

/** What other features hold a train to. */
export const orderedLimits = question<Train, Limit>('ordered-limits');

/** What the reported mode imposes. Undefined before the first report. */
export function ceilingKmh(state: AreaState, train: Train): number | undefined {
  const mode = status.get(state, train)?.mode;
  return (
    mode && modeCeilingKmh(mode, state.line.definition.rules.ceilings, trainData.get(state, train)?.crew)
  );
}

/** The limits that go with the train wherever it runs. */
export function ownLimits(state: AreaState, train: Train): Limit[] {
  const [reported, data] = [status.get(state, train), trainData.get(state, train)];
  const limits: Limit[] = [{ cause: 'mode', kmh: ceilingKmh(state, train) ?? Infinity }];
  if (data) limits.push({ cause: 'vehicles', kmh: data.maxSpeedKmh });
  if (!reported) return limits;
  const { mode, faults, error, code } = reported;
  if (mode === 'ETCS-STM' && !code) limits.push({ cause: 'mode', kmh: WITHOUT_RSC_KMH });
  if (error === 'un-mode' || (mode === 'ETCS-0' && data?.etcs === 'alstom'))
    limits.push({ cause: 'level', kmh: 0 });
  // IEAT 47.2 c asks for caution and gives no figure.
  if (faults.includes('speed-display-total')) limits.push({ cause: 'speed-display', kmh: ON_SIGHT_KMH });
  for (const cause of ['vigilante', 'speed-display'] as const) {
    if (!isProtected(mode) && faults.includes(cause)) limits.push({ cause, kmh: UNPROTECTED_KMH });
  }
  return limits;
}

function limitsOf(state: AreaState, train: Train): Limit[] {
  return [...ownLimits(state, train), ...presentLimits(state, train), ...orderedLimits.ask(state, train)];
}

/** The lowest that its driver has had the time to keep to. */
export function bindingKmh(state: AreaState, train: Train): number {
  const binding = limitsOf(state, train).filter(({ since = -Infinity }) => state.now - since >= BRAKING_MS);
  return Math.min(...binding.map(({ kmh }) => kmh));
}

/** The lowest that holds here and now. */
export function limitOf(state: AreaState, train: Train): Limit | undefined {
  const limits = limitsOf(state, train);
  const lowest = Math.min(...limits.map(({ kmh }) => kmh));
  return lowest < Infinity ? limits.find(({ kmh }) => kmh === lowest) : undefined;
}

function presentLimits(state: AreaState, train: Train): Limit[] {
  const [reported, front] = [status.get(state, train), frontOf(state, train)];
  const limits = front ? lineLimits(front, motion.get(state, train)?.km) : [];
  limits.push({ cause: 'code', kmh: bindingCodeKmh(state, train) });
  if (!reported || isProtected(reported.mode)) return limits;
  if (reported.vmcKmh !== undefined) limits.push({ cause: 'vmc', kmh: reported.vmcKmh });
  const isStarting = reported.mode.startsWith('PREDISPOSIZIONE') && origin.get(state, train) !== undefined;
  if (isStarting && state.line.definition.rules.ceilings === 'IEAT')
    limits.push({ cause: 'starting', kmh: STARTING_KMH });
  return limits;
}

function lineLimits({ segments, lineTrack }: Circuit, km: number | undefined): Limit[] {
  const limits: Limit[] = [{ cause: 'line', kmh: Math.max(...segments.map(({ speedKmh }) => speedKmh)) }];
  if (km === undefined || !lineTrack) return limits;
  for (const { lineTracks, speedKmh, km: ends } of lineTrack.stretch.slowdowns) {
    if (lineTracks.includes(lineTrack) && (km - ends.A) * (km - ends.B) <= 0)
      limits.push({ cause: 'slowdown', kmh: speedKmh });
  }
  return limits;
}
