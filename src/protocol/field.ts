import { z } from 'zod';
import type { Controls } from './controls';
import { trainNumberSchema } from './names';
import type { Outcome } from './outcome';

export const FIELD_NAMESPACE = '/field';
/** Each side sends something at least this often. */
export const FIELD_HEARTBEAT_MS = 1000;
/** After this long without a message, the centre reads `unknown` and the field shows stop. */
export const FIELD_SILENCE_MS = 4000;

const name = z.string().max(64);
const indications = z.record(z.string().max(128), name);

/** A train's number, as a neighbouring system knows it (Disp. 52/2001 All. 3, 1.2). */
const announcementSchema = z.object({
  station: name,
  circuit: name,
  train: trainNumberSchema,
  /** The train standing there whose stock now forms it. */
  formedOf: trainNumberSchema.optional(),
});
export type Announcement = z.infer<typeof announcementSchema>;

export const attachSchema = z.object({ area: name, stations: z.array(name).min(1).max(5000).optional() });
export type Attach = z.infer<typeof attachSchema>;

export const reportSchema = z.object({
  epoch: z.number().int(),
  /** 1 for the first report of an attachment, which gives every indication; then without gaps. */
  seq: z.number().int().min(1),
  indications: indications.default({}),
  trains: z.array(announcementSchema).max(1000).default([]),
  /** The PdS that this equipment can no longer reach. Each is unknown until it is reported afresh. */
  lost: z.array(name).max(5000).default([]),
});
export type Report = z.infer<typeof reportSchema>;

export type ReportAnswer = { status: 'accepted' | 'repeated' } | Outcome;

export interface Outputs {
  epoch: number;
  /** 0 in the answer to `attach`, which gives every output; then without gaps. */
  seq: number;
  outputs: Controls;
}

export interface FieldClientEvents {
  attach: (request: Attach, ack: (answer: Outputs | Outcome) => void) => void;
  report: (report: z.input<typeof reportSchema>, ack: (answer: ReportAnswer) => void) => void;
}

export interface FieldServerEvents {
  outputs: (message: Outputs) => void;
}
