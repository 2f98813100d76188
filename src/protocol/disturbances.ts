import { z } from 'zod';
import { injectionSchema, type Injection } from './cab';
import { FIELD_FAULT_NAMES, type FieldFault } from './field-faults';
import { codeSchema, TRAIN_KINDS, trainNumberSchema } from './names';
import { MAX_DELAY_MINUTES } from './train-faults';

// What an instructor does to a simulated railway.

export const fieldFaultSchema = z.object({
  fault: z.enum(FIELD_FAULT_NAMES),
  station: codeSchema,
  element: z
    .string()
    .min(1)
    .max(64)
    .optional()
    .describe('Its name in that PdS. Not for a fault of the whole PdS.'),
}) satisfies z.ZodType<FieldFault>;

export const delaySchema = z.object({
  train: trainNumberSchema,
  minutes: z.int().min(1).max(MAX_DELAY_MINUTES),
  place: codeSchema.optional().describe('The stop at which it is held. Without it, the next.'),
  here: z.boolean().optional().describe('A train under way brakes at once, and stands where it stops.'),
});
export type Delay = z.infer<typeof delaySchema>;

export type FieldDisturbance = { readonly type: 'field.fault' | 'field.repair' } & FieldFault;
export type TrainDisturbance =
  | ({ readonly type: 'fault.inject' } & Injection)
  | ({ readonly type: 'delay.inject' } & Delay)
  /** Of every fault that has yet to strike a train, and every delay that it has yet to suffer. */
  | { readonly type: 'fault.withdraw'; readonly train: string };
/** It is recorded in this form. */
export type Disturbance = FieldDisturbance | TrainDisturbance;

const simulatedTrainSchema = z.object({
  train: trainNumberSchema,
  kind: z.enum(TRAIN_KINDS),
  from: codeSchema.describe('Its first stop on the line.'),
  to: codeSchema.describe('Its last.'),
  stops: z.array(codeSchema).describe('Where it can still be held.'),
  dueAt: z.number().optional().describe("For a train still to come: when it is due, by the record's clock."),
  lateMinutes: z.number().optional().describe('For a train still to come: how late it will be.'),
  faults: z.array(injectionSchema.omit({ train: true })).describe('Those that have yet to strike.'),
  holds: z
    .array(z.object({ minutes: z.number(), place: codeSchema.optional() }))
    .describe('Those that have yet to begin. One without a place begins when the train has stopped.'),
  heldUntil: z.number().optional().describe('While it stands for a delay.'),
});
export type SimulatedTrain = z.infer<typeof simulatedTrainSchema>;

export const faultListSchema = z.object({
  field: z.array(fieldFaultSchema).describe('The faults in force.'),
  trains: z.array(simulatedTrainSchema).describe('Those on the line, then those due within six hours.'),
});
export type FaultList = z.infer<typeof faultListSchema>;
