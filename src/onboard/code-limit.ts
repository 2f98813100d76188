import { metresAtKm } from '../line/kilometres';
import { CODE_DISTANCE_METRES, codeLimitKmh, isLogical } from '../protection/codes';
import { stretchesAt } from '../protection/equipment';
import type { RscCode } from '../protocol/onboard';
import type { AreaState, Train } from '../rules/state';
import { trainData, type Motion, type Report } from './feed';
import { filed } from './file';
import type { Passing } from './passing';
import { frontOf } from './whereabouts';

// A code's speed binds once the train has come down to it, or has had the room to (IEAT 3.4).

/** The code that sets the speed, and how far the train may still run above it. */
const target = filed<{ code: RscCode; metresLeft: number } | undefined>('ssb-code-target', undefined);

function speedOf(state: AreaState, train: Train, code: RscCode): number {
  const front = frontOf(state, train);
  const grade = Math.max(1, ...(front ? stretchesAt(front) : []).map(({ brakingGrade }) => brakingGrade));
  return codeLimitKmh(code, trainData.get(state, train), grade);
}

export function bindingCodeKmh(state: AreaState, train: Train): number {
  const known = target.get(state, train);
  return known?.metresLeft === 0 ? speedOf(state, train, known.code) : Infinity;
}

export function followCode(state: AreaState, train: Train, before: Report | undefined, now: Report): void {
  const known = target.get(state, train);
  const code = governingCode(known?.code, before, now);
  const kmh = code ? speedOf(state, train, code) : Infinity;
  if (!code || kmh === Infinity) {
    target.set(state, train, undefined);
    return;
  }
  const isNoLower = known && before && speedOf(state, train, known.code) <= kmh;
  const room = isNoLower ? known.metresLeft - metresRun(state, before, now) : CODE_DISTANCE_METRES;
  target.set(state, train, { code, metresLeft: now.speedKmh <= kmh ? 0 : Math.max(0, Math.round(room)) });
}

/** The run on sight without a code ends at the next signal, if that is clear (IEAT 5.3.1). */
export function endCodelessRun(state: AreaState, { train, footing }: Passing): void {
  if (footing === 'clear' && target.get(state, train)?.code === 'AC') target.set(state, train, undefined);
}

function governingCode(
  known: RscCode | undefined,
  before: Report | undefined,
  now: Report,
): RscCode | undefined {
  if (now.code !== 'AC') return now.code;
  // A train that starts from an uncoded track has lost no code.
  if (before?.code === undefined) return undefined;
  const wasForeseen =
    before.code !== '75' && isLogical(before.code, 'AC', [...before.pressed, ...now.pressed]);
  return wasForeseen ? known : 'AC';
}

function metresRun({ line }: AreaState, before: Motion, now: Motion): number {
  if (before.km !== undefined && now.km !== undefined)
    return Math.abs(metresAtKm(line, now.km) - metresAtKm(line, before.km));
  return ((before.speedKmh + now.speedKmh) / 2 / 3600) * (now.at - before.at);
}
