// The vocabulary of the onboard equipment (SSB), shared by trains, the rules and the console.

/** A train reports at least this often, and at once when anything but its speed and position changes. */
export const SSB_HEARTBEAT_MS = 10_000;

export const SSB_MODES = [
  'PREDISPOSIZIONE',
  'PREDISPOSIZIONE+RSC',
  'SCMT',
  'SCMT+RSC',
  'SSC',
  'SSC+RSC',
  'MANOVRA',
  'ISOLATED',
  'ETCS-2',
  'ETCS-STM',
  'ETCS-0',
] as const;
export type SsbMode = (typeof SSB_MODES)[number];

/** From the least restrictive to the most (IEAT 3). `AC` is the absence of code. */
export const RSC_CODES = ['270**', '270*', '270', '180*', '180', '120**', '120*', '120', '75', 'AC'] as const;
export type RscCode = (typeof RSC_CODES)[number];

/** What the SSB itself is doing: a warning cuts traction. */
export const BRAKING_STATES = ['none', 'warning', 'emergency'] as const;
export type BrakingState = (typeof BRAKING_STATES)[number];

/** What its display gives as the reason for a stop. */
export const SSB_ERRORS = [
  '37',
  '39',
  'lost-pi',
  'trip',
  '44',
  'vigilante',
  'un-mode',
  'stm-unavailable',
] as const;
export type SsbError = (typeof SSB_ERRORS)[number];

/** What can be excluded by itself. */
export const SSB_FUNCTIONS = ['SCMT', 'SSC', 'RSC'] as const;
export type SsbFunction = (typeof SSB_FUNCTIONS)[number];

/** The first six are exclusions, for a ground or an onboard fault. A `-total` fault has nothing to stand in. */
export const SSB_FAULTS = [
  'scmt-ground',
  'scmt-onboard',
  'ssc-ground',
  'ssc-onboard',
  'rsc-ground',
  'rsc-onboard',
  'vigilante',
  'speed-display',
  'speed-display-total',
  'recorder',
  'recorder-total',
] as const;
export type SsbFault = (typeof SSB_FAULTS)[number];

/** Prericonoscimento, Supero Rosso and the Override of ETCS: each lets a train past a point for a few seconds. */
export const SSB_BUTTONS = ['PRE', 'SR', 'OVERRIDE'] as const;
export type SsbButton = (typeof SSB_BUTTONS)[number];

/** The onboard types a, b and c of the Prescrizione ETCS/SCMT. */
export const ETCS_TYPES = ['alstom', 'alstom-first-phase', 'ansaldo'] as const;
export type EtcsType = (typeof ETCS_TYPES)[number];

export const BRAKE_TYPES = ['P', 'G'] as const;
export const RANKS = ['A', 'B', 'C', 'P'] as const;

/** IEAT 19.2 */
export type TrainData = {
  readonly brakedMassPercent: number;
  readonly lengthMetres: number;
  readonly brake: (typeof BRAKE_TYPES)[number];
  readonly maxSpeedKmh: number;
  readonly rank: (typeof RANKS)[number];
  readonly crew: number;
  readonly massTonnes: number;
  readonly etcs?: EtcsType;
};

/** What a driver calls about after a stop that the SSB has forced. `no-code` is the absence of code. */
export const STOP_CAUSES = ['37', '39', 'lost-pi', 'trip', 'no-code'] as const;
export type StopCause = (typeof STOP_CAUSES)[number];

/** Where a train stopped by error 44 is with the slowdown that it holds a prescription for (IEAT 26.8.4). */
export const SLOWDOWN_PROGRESS = ['ahead', 'partly', 'passed', 'none'] as const;
export type SlowdownProgress = (typeof SLOWDOWN_PROGRESS)[number];

/** What can be behind a train's lowest limit. */
export const LIMIT_CAUSES = [
  'mode',
  'vehicles',
  'level',
  'vigilante',
  'speed-display',
  'line',
  'slowdown',
  'code',
  'vmc',
  'starting',
  'on-sight',
  'diverging',
  'transition',
  'notified',
] as const;
export type LimitCause = (typeof LIMIT_CAUSES)[number];

/** The kinds of a train's control that change with an ordinary report. Their pushes may be held for a moment. */
export const ROUTINE_KINDS: readonly string[] = ['speed', 'km', 'code', 'limit', 'limit-cause'];

export const TRAIN_PREFIX = 'train';

export function trainKey(train: string, kind: string): string {
  return `${TRAIN_PREFIX}/${train}/${kind}`;
}

/** Who speaks or is spoken to: the driver, the DCO, or the DM of a PdS. */
export type Post = 'driver' | 'dco' | `dm:${string}`;

/** One item of `train/N/awaiting`: the command that a procedure needs next, and whose it is. */
export interface Awaited {
  readonly command: string;
  readonly post: Post;
}

export function formatAwaited(items: readonly Awaited[]): string {
  return [...new Set(items.map(({ command, post }) => `${command}@${post}`))].join(' ') || 'none';
}

export function parseAwaited(control = 'none'): Awaited[] {
  return control.split(' ').flatMap((item) => {
    const [command = '', post] = item.split('@');
    return post === undefined ? [] : { command, post: post as Post };
  });
}
