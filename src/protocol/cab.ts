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
import { TRAIN_FAULT_KINDS } from './train-faults';

export { TRAIN_FAULT_KINDS, TRAIN_FAULTS, type TrainFault } from './train-faults';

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

export const injectionSchema = z.object({
  train: trainNumberSchema,
  fault: z.enum(TRAIN_FAULT_KINDS),
  place: codeSchema.optional().describe('It waits until the train approaches this PdS or halt.'),
});
export type Injection = z.infer<typeof injectionSchema>;
