import { durationMs } from '../line/duration';
import type { Fitting } from '../protection/passing';
import type {
  BrakingState,
  RscCode,
  SsbButton,
  SsbError,
  SsbFault,
  SsbMode,
  TrainData,
} from '../protocol/onboard';
import { condition, type Citation, type Condition } from '../rules/condition';
import type { OnTrain } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { filed } from './file';

// What a train last reported. The part that changes with every report is kept apart from the rest.

export type Status = {
  readonly mode: SsbMode;
  readonly braking: BrakingState;
  readonly faults: readonly SsbFault[];
  readonly pressed: readonly SsbButton[];
  readonly code?: RscCode;
  readonly error?: SsbError;
  readonly vmcKmh?: number;
  /** Whole hours since the self-test. */
  readonly hours?: number;
};

export type Motion = {
  readonly at: number;
  readonly speedKmh: number;
  readonly km?: number;
  readonly seq?: number;
};

export type Report = Status & Motion;

export const status = filed<Status | undefined>('ssb-status', undefined);
export const motion = filed<Motion | undefined>('ssb-motion', undefined);
export const trainData = filed<TrainData | undefined>('train-data', undefined);
export const link = filed<'none' | 'live' | 'stale' | 'off'>('ssb-link', 'none');

export function noticeSilence(state: AreaState, train: Train): void {
  const last = liveMotion(state, train);
  if (!last) return;
  const due = last.at + durationMs(state.line.definition.rules.ssbSilence);
  if (state.now < due) state.wakeAt(train.number, due);
  else link.set(state, train, 'stale');
}

/** A stale report still restricts a train, but says nothing of how it is moving. */
export function liveMotion(state: AreaState, train: Train): Motion | undefined {
  return link.get(state, train) === 'live' ? motion.get(state, train) : undefined;
}

export function isMoving(state: AreaState, train: Train): boolean {
  return (liveMotion(state, train)?.speedKmh ?? 0) > 0;
}

export function fittingOf(state: AreaState, train: Train): Fitting {
  const { mode, faults } = status.get(state, train) ?? {};
  return { mode, faults, etcs: trainData.get(state, train)?.etcs };
}

export function atAStand(citation: Citation<OnTrain>): Condition<OnTrain> {
  return condition<OnTrain>('train-moving', citation, ({ state, train }) => {
    const speed = Math.ceil(liveMotion(state, train)?.speedKmh ?? 0);
    return (
      speed > 0 && {
        en: `Train ${train.number} reports ${speed} km/h, and must be at a stand.`,
        it: `Il treno ${train.number} trasmette ${speed} km/h e deve essere fermo.`,
      }
    );
  });
}
