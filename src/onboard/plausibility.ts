import { extentOf, metresAtKm } from '../line/kilometres';
import type { Circuit, Line } from '../line/model';
import { isLogical } from '../protection/codes';
import { isLevel2 } from '../protection/equipment';
import { isActive, isExcluded, isProtected } from '../protection/modes';
import { SSB_FUNCTIONS, SSB_HEARTBEAT_MS } from '../protocol/onboard';
import type { AreaState, Train } from '../rules/state';
import { circuitsOf } from '../trains/describer';
import { liveMotion, status, trainData, type Report } from './feed';
import { frontOf } from './whereabouts';

// What a report says that cannot be so. Each gives a word for the cause, or false.

const POSITION_METRES = 250;

/** IEAT 14, 15.1, 16, 18, 20, 23. `before` is the last report, if it was recent enough to compare. */
export function impossibleMode(
  before: Report | undefined,
  { mode, faults, speedKmh }: Report,
): string | false {
  const excluded = SSB_FUNCTIONS.find((name) => isActive(mode, name) && isExcluded(faults, name));
  if (excluded) return `${mode} without ${excluded}`;
  if (!before || before.mode === mode) return false;
  const isSetByHand = (each: string): boolean => each === 'MANOVRA' || each === 'ISOLATED';
  const needsAStand = isSetByHand(before.mode) || isSetByHand(mode);
  const skipsPredisposizione = isSetByHand(before.mode) && isProtected(mode) && !mode.startsWith('ETCS');
  return (
    (skipsPredisposizione || (needsAStand && speedKmh > 0 && before.speedKmh > 0)) &&
    `${before.mode} to ${mode}`
  );
}

/** IEAT 4.4 */
export function illogicalCode(before: Report | undefined, { code, pressed }: Report): string | false {
  if (!before?.code || !code) return false;
  return !isLogical(before.code, code, [...before.pressed, ...pressed]) && `${before.code} to ${code}`;
}

export function isNear(line: Line, circuits: readonly Circuit[], km: number, slackMetres: number): boolean {
  const metres = metresAtKm(line, km);
  return circuits.some((circuit) => {
    const { A, B } = extentOf(line, circuit);
    // A branch has km of its own.
    return circuit.lineTrack?.line === 0 || (metres >= A - slackMetres && metres <= B + slackMetres);
  });
}

export function isMisplaced(state: AreaState, train: Train): boolean {
  const { line } = state;
  const { km, speedKmh = 0 } = liveMotion(state, train) ?? {};
  if (km === undefined) return false;
  const circuits = circuitsOf(state, train.number);
  const front = frontOf(state, train);
  if (front && circuits.length > 0) {
    // The describer moves on between two reports.
    return !isNear(line, [...circuits, front], km, POSITION_METRES + (speedKmh / 3600) * SSB_HEARTBEAT_MS);
  }
  const kms = [...line.stations.values()].map((station) => station.km);
  return km >= Math.min(...kms) && km <= Math.max(...kms);
}

/** Prescrizione ETCS/SCMT a.1, a.4, b.2, c.1 */
export function forbiddenLevel(state: AreaState, train: Train): string | false {
  const { mode, error } = status.get(state, train) ?? {};
  if (error === 'un-mode' || error === 'stm-unavailable') return error;
  return mode === 'ETCS-0' && trainData.get(state, train)?.etcs !== 'alstom-first-phase' && mode;
}

/** Judged only on the open line, since the level changes at a signal of a PdS. */
export function misplacedLevel(state: AreaState, train: Train): string | false {
  const [mode, front] = [status.get(state, train)?.mode, frontOf(state, train)];
  return mode !== undefined && front?.kind === 'section' && isLevel2(front) !== (mode === 'ETCS-2') && mode;
}
