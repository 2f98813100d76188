import { along } from '../line/geography';
import { extentOf, metresAtKm } from '../line/kilometres';
import type { Circuit } from '../line/model';
import { opposite } from '../protocol/names';
import { SSB_HEARTBEAT_MS } from '../protocol/onboard';
import type { AreaState, Train } from '../rules/state';
import type { OnCircuit } from '../trains/origin';
import { liveMotion, trainData } from './feed';
import { filed } from './file';
import { isNear } from './plausibility';
import { frontOf, headingOf } from './whereabouts';

// Where a train's own reports allow it to be, which tells its movements from a flickering circuit.

/** How far out a reported km may be. */
export const ODOMETRY_METRES = 100;
const OVERDUE_MS = SSB_HEARTBEAT_MS + 2000;

/** The circuit under its front when it last reported a stand. Only there can it have reversed. */
const stoodOn = filed<string | undefined>('train-stood-on', undefined);

export function noteStand(state: AreaState, train: Train): void {
  if (liveMotion(state, train)?.speedKmh === 0) stoodOn.set(state, train, frontOf(state, train)?.id);
}

/** Its last km, and how far it has run since. A report that is overdue says nothing. */
export function reachOf(
  state: AreaState,
  train: Train,
): { km: number; runMetres: number; stands: boolean } | undefined {
  const { km, speedKmh = 0, at = 0 } = liveMotion(state, train) ?? {};
  if (km === undefined || state.now >= at + OVERDUE_MS) return undefined;
  return { km, runMetres: (speedKmh / 3600) * (state.now - at), stands: speedKmh === 0 };
}

export function overdueAt(state: AreaState, train: Train): number[] {
  const last = liveMotion(state, train);
  return last?.km === undefined ? [] : [last.at + OVERDUE_MS];
}

export function reportsNear(state: AreaState, { train, circuit }: OnCircuit): boolean[] {
  const reach = reachOf(state, train);
  if (!reach) return [];
  const { km, runMetres, stands } = reach;
  const isInReach = isNear(state.line, [circuit], km, stands ? 0 : ODOMETRY_METRES + runMetres);
  return [isInReach && !isRunningFrom(state, train, circuit)];
}

export function reportsOver(state: AreaState, { train, circuit }: OnCircuit): boolean[] {
  const [reach, heading, data] = [
    reachOf(state, train),
    headingOf(state, train),
    trainData.get(state, train),
  ];
  if (!reach || !heading || !data) return [];
  const front = along(heading, metresAtKm(state.line, reach.km)) + reach.runMetres;
  const ends = extentOf(state.line, circuit);
  return [
    front > along(heading, ends[opposite(heading)]) &&
      front - data.lengthMetres < along(heading, ends[heading]),
  ];
}

function isRunningFrom(state: AreaState, train: Train, circuit: Circuit): boolean {
  const [front, heading] = [frontOf(state, train), headingOf(state, train)];
  if (front?.kind !== 'track' || !heading || stoodOn.get(state, train) === front.id) return false;
  return along(heading, extentOf(state.line, circuit)[heading] - extentOf(state.line, front)[heading]) < 0;
}
