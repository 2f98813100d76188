import type { Line } from '../../line/model';
import { isLevel2 } from '../../protection/equipment';
import type { BrakeCause } from '../../protocol/cab';
import type { TrainKind } from '../../protocol/names';
import type { EtcsType, RscCode, SsbButton, SsbError, SsbFault, TrainData } from '../../protocol/onboard';
import { STOCK } from '../../timetable/running';
import type { Faults } from '../faults';
import type { Motion } from '../motion';

/** What a signal shows, as far as the SSB is concerned. */
export type Indication = 'stop' | 'diverging' | 'clear';

export type System = 'none' | 'SCMT' | 'SSC' | 'level-2' | 'level-0';

/** IEAT 21.10 */
export const VMC_KMH = { automatic: 30, raised: 50 };

/** Plain JSON. Its shape is part of the stored format. */
export interface SsbState {
  readonly data: TrainData;
  /** What is supervising. With `none` the SSB is in Predisposizione. */
  system: System;
  isolated: boolean;
  /** It has not yet left the station where it starts. */
  atOrigin: boolean;
  vmcKmh: number;
  /** Replaced whole at each change. */
  faults: readonly SsbFault[];
  /** Found by the SSB, and in force once the driver has acknowledged them. */
  failing: readonly SsbFault[];
  /** What the last signal showed, and what has been learnt of the next. */
  passed: Indication;
  announced: Indication;
  /** The route from the last signal has taken it over a diverging leg. */
  hasDiverged?: boolean;
  /** It has stood so near the next signal that it restarts at the release speed. */
  hasStoodNear?: boolean;
  /** INFILL is saying that the next signal is clear. */
  isInfilled?: boolean;
  code?: RscCode;
  /** The codes whose speeds apply, where each began, and whether the train has come down to it. */
  codeSpeeds: { readonly code: RscCode; readonly fromMetres: number; reached: boolean }[];
  /** A circuit that was occupied when the train entered it. */
  occupiedCircuit?: string;
  /** An injected loss of code lasts until the first signal after the train has stood. */
  codeLoss?: 'running' | 'stood';
  /** A beacon was lost without braking, and the driver has yet to report it. */
  missedBeacon?: boolean;
  /** It was tripped by a faulty SCMT beacon, at a signal that was clear. */
  isFalseTrip?: boolean;
  stmFailed?: boolean;
  /** SCMT did not go off on entering level 2. */
  isScmtLeftOn?: boolean;
  pressedUntil: Partial<Record<SsbButton, number>>;
  warning: boolean;
  emergency?: { readonly cause: BrakeCause; readonly toStand: boolean };
  error?: SsbError;
  /** How long it has run since the driver last touched anything. */
  idleSeconds: number;
  selfTestAt: number;
  readonly counts: { warnings: number; emergencyBrakes: number; trips: number };
}

/** The onboard equipment of one train. It knows the track under and ahead of it, and nothing of the centre. */
export interface Ssb {
  readonly state: SsbState;
  readonly motion: Motion;
  readonly injected: Faults;
}

type Formation = Pick<TrainData, 'brakedMassPercent' | 'brake' | 'rank' | 'massTonnes'> & { etcs: EtcsType };

const FORMATIONS: Readonly<Record<TrainKind, Formation>> = {
  stopping: { brakedMassPercent: 135, brake: 'P', rank: 'B', massTonnes: 300, etcs: 'alstom-first-phase' },
  fast: { brakedMassPercent: 135, brake: 'P', rank: 'C', massTonnes: 550, etcs: 'alstom' },
  freight: { brakedMassPercent: 70, brake: 'G', rank: 'A', massTonnes: 1200, etcs: 'ansaldo' },
  'light-engine': { brakedMassPercent: 100, brake: 'P', rank: 'A', massTonnes: 160, etcs: 'ansaldo' },
};

/** Only on a line with some level 2 do trains carry ETCS. */
export function trainDataOf(line: Line, kind: TrainKind): TrainData {
  const { etcs, ...formation } = FORMATIONS[kind];
  const { lengthMetres, maxSpeedKmh } = STOCK[kind];
  const needsEtcs = line.stretches.some(({ protection }) => protection === 'ETCS');
  return { ...formation, lengthMetres, maxSpeedKmh, crew: 1, ...(needsEtcs && { etcs }) };
}

/** Just switched on, with its data entered. */
export function freshSsb({ line, head }: Motion, kind: TrainKind, now: number): SsbState {
  return {
    data: trainDataOf(line, kind),
    system: isLevel2(head.circuit) ? 'level-2' : 'none',
    isolated: false,
    atOrigin: true,
    vmcKmh: VMC_KMH.automatic,
    faults: [],
    failing: [],
    passed: 'clear',
    announced: 'clear',
    codeSpeeds: [],
    pressedUntil: {},
    warning: false,
    idleSeconds: 0,
    selfTestAt: now,
    counts: { warnings: 0, emergencyBrakes: 0, trips: 0 },
  };
}

export function isPressed({ pressedUntil }: SsbState, button: SsbButton, now: number): boolean {
  return now <= (pressedUntil[button] ?? -Infinity);
}

export function hoursSinceSelfTest({ selfTestAt }: SsbState, now: number): number {
  return Math.max(0, Math.floor((now - selfTestAt) / 3_600_000));
}

/** A cause that needs a stand replaces one that does not; otherwise the first is kept. */
export function brake(state: SsbState, cause: BrakeCause, toStand = true): void {
  if (!state.emergency) state.counts.emergencyBrakes++;
  if (!state.emergency?.toStand || cause === 'ssb-failure') state.emergency = { cause, toStand };
}

export function stopWith(state: SsbState, error: SsbError): void {
  if (error === 'trip') state.counts.trips++;
  state.error = error;
  state.isFalseTrip = undefined;
  brake(state, error);
}
