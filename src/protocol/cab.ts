import { z } from 'zod';
import { codeSchema, trainNumberSchema, type Aspect, type TrainKind } from './names';
import {
  SSB_FUNCTIONS,
  type BrakingState,
  type RscCode,
  type SsbError,
  type SsbFault,
  type SsbMode,
  type TrainData,
} from './onboard';
import type { Text } from './text';

// The cab of a simulated train: what it shows, what a person can do in it, and what can be made to go wrong.

/** RF rearms the brake, and RIC acknowledges a message. The others are those of `SSB_BUTTONS`. */
export const CAB_BUTTONS = ['SR', 'PRE', 'OVERRIDE', 'RF', 'RIC'] as const;
export type CabButton = (typeof CAB_BUTTONS)[number];

export const cabInputSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('take') }).describe('A person drives from now on, and makes the calls.'),
  z.object({ type: z.literal('release') }).describe('The simulated driver carries on.'),
  z
    .object({ type: z.literal('lever'), position: z.number().min(-1).max(1) })
    .describe('1 is full traction, 0 coasts, and -1 is full service braking.'),
  z.object({ type: z.literal('emergency-brake') }).describe('Until the lever is next moved.'),
  z.object({ type: z.literal('press'), button: z.enum(CAB_BUTTONS) }),
  z.object({ type: z.literal('vigilante') }).describe('The pedal. Any other input does as well.'),
  z.object({ type: z.literal('exclude'), function: z.enum(SSB_FUNCTIONS) }).describe('For a ground fault.'),
  z.object({ type: z.literal('include'), function: z.enum(SSB_FUNCTIONS) }),
  z.object({ type: z.literal('raise-vmc') }).describe('From 30 km/h to 50.'),
  z.object({ type: z.literal('isolate') }).describe('Cuts out the whole SSB.'),
  z.object({ type: z.literal('restart') }).describe('Switches the SSB off and on, which runs its self-test.'),
]);
export type CabInput = z.infer<typeof cabInputSchema>;

/** Why the SSB has applied the emergency brake. */
export type BrakeCause = SsbError | 'overspeed' | 'code-sequence' | 'onboard-fault' | 'ssb-failure';

export interface SignalView {
  readonly station: string;
  readonly name: string;
  readonly metres: number;
  readonly aspect: Aspect;
  /** As the controls `degraded` and `letter`. */
  readonly degraded: string;
  readonly letter: string;
}

/** Distances are from the front of the train, and times are those of the clock. */
export interface CabView {
  readonly train: string;
  readonly kind: TrainKind;
  readonly data: TrainData;
  readonly drivenBy: 'simulator' | 'person';
  readonly lever: number;
  readonly speedKmh: number;
  /** The nominal curve. A real SCMT display shows neither it nor the target (IEAT 9). */
  readonly permittedKmh: number;
  /** The lower speed ahead that will bind first. A stop has its release speed. */
  readonly target: { readonly metres: number; readonly kmh: number; readonly releaseKmh?: number } | null;
  readonly km: number;
  readonly gradientPerMille: number;
  readonly mode: SsbMode;
  /** Null while RSC is off. */
  readonly code: RscCode | null;
  readonly vmcKmh: number | null;
  readonly braking: BrakingState;
  readonly brakeCause: BrakeCause | null;
  readonly error: SsbError | null;
  readonly message: Text | null;
  readonly faults: readonly SsbFault[];
  readonly hoursSinceSelfTest: number;
  /** SR, PRE and OVERRIDE are lit while in effect; RF and RIC when they should be pressed. */
  readonly lamps: Readonly<Record<CabButton | 'vigilante' | 'infill' | 'reducedRelease', boolean>>;
  /** The nearest first, as far as the first at stop. */
  readonly signals: readonly SignalView[];
  readonly nextStop: {
    readonly place: string;
    readonly metres: number;
    readonly arrival: number;
    readonly departure: number;
  } | null;
  /** While it stands at a stop: when it may leave. */
  readonly leavesAt: number | null;
}

export const TRAIN_FAULTS = {
  'ignore-red': {
    en: 'The driver ignores the next signal at stop',
    it: 'Il macchinista ignora il prossimo segnale a via impedita',
  },
  overspeed: { en: 'The driver ignores the speed limits', it: 'Il macchinista ignora i limiti di velocità' },
  'no-vigilance': {
    en: 'The driver does not answer the Vigilante',
    it: 'Il macchinista non risponde al Vigilante',
  },
  'lost-pi-37': { en: 'Lost PI, error 37', it: 'Perdita di PI, errore 37' },
  'lost-pi-39': { en: 'Lost PI, error 39', it: 'Perdita di PI, errore 39' },
  'lost-pi-270': {
    en: 'Lost PI under code 270, without braking',
    it: 'Perdita di PI con codice 270, senza frenatura',
  },
  'false-trip': { en: 'Train trip at a clear signal', it: 'Train trip a un segnale a via libera' },
  'error-44': { en: 'Unmanaged slowdown, error 44', it: 'Rallentamento non gestito, errore 44' },
  'code-loss': { en: 'Absence of code in a coded zone', it: 'Assenza di codice in zona codificata' },
  'scmt-failure': { en: 'Onboard failure of SCMT', it: 'Guasto a bordo della funzione SCMT' },
  'ssc-failure': { en: 'Onboard failure of SSC', it: 'Guasto a bordo della funzione SSC' },
  'rsc-failure': { en: 'Onboard failure of RSC', it: 'Guasto a bordo della funzione RSC' },
  'ssb-failure': { en: 'Failure of the whole SSB', it: 'Guasto totale del SSB' },
  'speed-display': { en: 'The speed display fails', it: 'Guasto al tachimetro' },
  recorder: { en: 'The event recorder fails', it: 'Guasto al registratore degli eventi' },
  'vigilante-device': { en: 'The Vigilante fails', it: 'Guasto al dispositivo Vigilante' },
  'radio-silence': { en: 'The radio is silent for two minutes', it: 'La radio tace per due minuti' },
  'wrong-level': { en: 'ETCS level 0 is selected by mistake', it: 'Selezione errata del livello 0 ETCS' },
  'stm-unavailable': {
    en: 'The STM is unavailable on leaving level 2',
    it: "STM non disponibile all'uscita dal livello 2",
  },
  'long-hours': { en: '21 hours since the self-test', it: "21 ore dall'ultimo autotest" },
} as const satisfies Record<string, Text>;
export type TrainFault = keyof typeof TRAIN_FAULTS;
export const TRAIN_FAULT_KINDS = Object.keys(TRAIN_FAULTS) as [TrainFault, ...TrainFault[]];

export const injectionSchema = z.object({
  train: trainNumberSchema,
  fault: z.enum(TRAIN_FAULT_KINDS),
  place: codeSchema.optional().describe('It waits until the train approaches this PdS or halt.'),
});
export type Injection = z.infer<typeof injectionSchema>;
