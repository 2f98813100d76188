import { IANAZone } from 'luxon';
import { z } from 'zod';
import { BLOCK_KINDS, codeSchema, CONTROL_KINDS, SIDES } from '../protocol/names';
import { durationSchema } from './duration';
import { flagSchema, nameSchema, quotable } from './fields';

const MAX_PLACES = 2500;

const stretchSchema = z.strictObject({
  block: z.enum(BLOCK_KINDS).optional(),
  sections: quotable(z.int().min(1).max(50)).optional(),
  speed: quotable(z.number().min(10).max(350)).optional(),
  protection: z.enum(['SCMT', 'SSC', 'both', 'none']).optional(),
});
export type StretchDefinition = z.infer<typeof stretchSchema>;

export const placeSchema = z.strictObject({
  code: nameSchema.pipe(codeSchema),
  name: nameSchema,
  km: quotable(z.number().min(-10_000).max(10_000)),
  plan: z.string(),
  control: z.enum(CONTROL_KINDS).optional(),
  dmTracks: z.array(nameSchema).optional(),
  crossing: z.enum(SIDES).optional(),
  rtb: z.array(nameSchema).optional(),
  stabling: z.array(nameSchema).optional(),
  degradeCodes: flagSchema.optional(),
  stopId: nameSchema.optional(),
  onward: stretchSchema.optional(),
});
export type PlaceDefinition = z.infer<typeof placeSchema>;

/** A line file, format 1. The record keeps it, so whatever it once accepted it must go on accepting. */
export const lineSchema = z.strictObject({
  format: quotable(z.literal(1, 'must be 1, the only format that this version reads')),
  area: nameSchema.pipe(codeSchema),
  name: nameSchema,
  timezone: z
    .string()
    .refine((zone) => IANAZone.isValidZone(zone), 'must be a time zone such as Europe/Rome')
    .default('Europe/Rome'),
  defaults: stretchSchema.default({}),
  simulation: z
    .strictObject({ pointThrow: durationSchema.default('4s'), crossingClose: durationSchema.default('20s') })
    .prefault({}),
  rules: z
    .strictObject({
      releaseConsent: durationSchema.default('60s'),
      crossingAlarm: durationSchema.default('10m'),
    })
    .prefault({}),
  places: z.array(placeSchema).min(1).max(MAX_PLACES),
});
export type LineDefinition = z.infer<typeof lineSchema>;
