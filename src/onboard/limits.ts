import { metresAtKm } from '../line/kilometres';
import type { Circuit } from '../line/model';
import { CODE_DISTANCE_METRES, codeLimitKmh } from '../protection/codes';
import { stretchesAt } from '../protection/equipment';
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
import { motion, status, trainData, type Motion, type Status } from './feed';
import { filed } from './file';
import { frontOf, origin } from './whereabouts';

export interface Limit {
  readonly cause: LimitCause;
  readonly kmh: number;
}

/** What other features hold a train to. */
export const orderedLimits = question<Train, Limit>('ordered-limits');

/** The speed of the present code, and how far the train may still run above it. */
const codeTarget = filed<{ kmh: number; metresLeft: number } | undefined>('ssb-code-target', undefined);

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

/** The lowest that holds here and now. */
export function limitOf(state: AreaState, train: Train): Limit | undefined {
  const limits = [
    ...ownLimits(state, train),
    ...presentLimits(state, train),
    ...orderedLimits.ask(state, train),
  ];
  const lowest = Math.min(...limits.map(({ kmh }) => kmh));
  return lowest < Infinity ? limits.find(({ kmh }) => kmh === lowest) : undefined;
}

function presentLimits(state: AreaState, train: Train): Limit[] {
  const [reported, front, target] = [
    status.get(state, train),
    frontOf(state, train),
    codeTarget.get(state, train),
  ];
  const limits = front ? lineLimits(front, motion.get(state, train)?.km) : [];
  if (target?.metresLeft === 0) limits.push({ cause: 'code', kmh: target.kmh });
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

/** A code's speed binds once the train has come down to it, or has had the room to (IEAT 3.4). */
export function followCode(
  state: AreaState,
  train: Train,
  before: Partial<Status & Motion>,
  now: Status & Motion,
): void {
  const known = codeTarget.get(state, train);
  const kmh = now.code === before.code ? known?.kmh : speedOfCode(state, train, before, now);
  if (kmh === undefined || kmh === Infinity) {
    codeTarget.set(state, train, undefined);
    return;
  }
  const room =
    known && known.kmh <= kmh ? known.metresLeft - metresRun(state, before, now) : CODE_DISTANCE_METRES;
  codeTarget.set(state, train, { kmh, metresLeft: now.speedKmh <= kmh ? 0 : Math.max(0, Math.round(room)) });
}

function speedOfCode(
  state: AreaState,
  train: Train,
  before: Partial<Status>,
  { code, pressed }: Status,
): number | undefined {
  const wasForeseen = before.code !== '75' && [...pressed, ...(before.pressed ?? [])].includes('PRE');
  if (code === 'AC' && wasForeseen) return codeTarget.get(state, train)?.kmh;
  // A train that starts from an uncoded track has lost no code.
  if (code === 'AC' && before.code === undefined) return undefined;
  const front = frontOf(state, train);
  const grade = Math.max(1, ...(front ? stretchesAt(front) : []).map(({ brakingGrade }) => brakingGrade));
  return code && codeLimitKmh(code, trainData.get(state, train), grade);
}

function metresRun({ line }: AreaState, before: Partial<Motion>, now: Motion): number {
  if (before.km !== undefined && now.km !== undefined)
    return Math.abs(metresAtKm(line, now.km) - metresAtKm(line, before.km));
  return (((before.speedKmh ?? 0) + now.speedKmh) / 2 / 3600) * (now.at - (before.at ?? now.at));
}
