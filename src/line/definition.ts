import { IANAZone } from 'luxon';
import { z } from 'zod';
import { formulasSchema } from '../protocol/formulas';
import {
  BLOCK_KINDS,
  BRANCH_KINDS,
  CEILINGS,
  areaCodeSchema,
  codeSchema,
  CONTROL_KINDS,
  PROTECTIONS,
  SIDES,
} from '../protocol/names';
import { durationMs, durationSchema } from './duration';
import { byName, elementNameSchema, flagSchema, nameSchema, quotable } from './fields';
import { MAX_BRANCHES, planSchema } from './plan-schema';

const MAX_PLACES = 2500;
const MAX_LINE_ELEMENTS = 50;

const kmSchema = quotable(z.number().min(-10_000).max(10_000));

const stretchSchema = z.strictObject({
  block: z.enum(BLOCK_KINDS).optional(),
  sections: quotable(z.int().min(1).max(50)).optional(),
  speed: quotable(z.number().min(10).max(350)).optional(),
  protection: z.enum(PROTECTIONS).optional(),
  gradient: quotable(z.number().min(-35).max(35)).optional(),
  brakingGrade: quotable(z.int().min(1).max(9)).optional(),
});
export type StretchDefinition = z.infer<typeof stretchSchema>;

const lineElement = z.strictObject({ name: elementNameSchema, km: kmSchema });
const line = quotable(z.literal([1, 2], 'must be 1 (the odd line) or 2 (the even line)'));

const slowdownSchema = z.strictObject({
  name: elementNameSchema,
  from: kmSchema,
  to: kmSchema,
  speed: quotable(z.number().min(10).max(350)),
  line: line.optional(),
});

const onwardSchema = stretchSchema.extend({
  crossings: z.array(lineElement).max(MAX_LINE_ELEMENTS).optional(),
  sidings: z.array(lineElement.extend({ line })).max(MAX_LINE_ELEMENTS).optional(),
  rockfalls: z
    .array(lineElement.extend({ line: line.optional() }))
    .max(MAX_LINE_ELEMENTS)
    .optional(),
  slowdowns: z.array(slowdownSchema).max(MAX_LINE_ELEMENTS).optional(),
});
export type OnwardDefinition = z.infer<typeof onwardSchema>;

const branchSchema = z.strictObject({
  worked: z.enum(BRANCH_KINDS),
  towards: nameSchema,
  permanent: flagSchema.optional(),
});
export type BranchDefinition = z.infer<typeof branchSchema>;

export const placeSchema = z.strictObject({
  code: nameSchema.pipe(codeSchema),
  name: nameSchema,
  km: kmSchema,
  plan: z.string(),
  control: z.enum(CONTROL_KINDS).optional(),
  dmTracks: z.array(nameSchema).optional(),
  crossing: z.enum(SIDES).optional(),
  rtb: z.array(nameSchema).optional(),
  stabling: z.array(nameSchema).optional(),
  degradeCodes: flagSchema.optional(),
  infill: z.array(nameSchema).optional(),
  reducedRelease: z.array(nameSchema).optional(),
  stopId: nameSchema.optional(),
  branches: byName(branchSchema, MAX_BRANCHES).optional(),
  onward: onwardSchema.optional(),
});
export type PlaceDefinition = z.infer<typeof placeSchema>;

const boundedDuration = durationSchema.refine(
  (text) => durationMs(text) >= 1000 && durationMs(text) <= 3_600_000,
  {
    error: 'must be from 1s to 1h',
    when: ({ issues }) => issues.length === 0,
  },
);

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
      messageConfirmation: boundedDuration.default('3m'),
      ceilings: z.enum(CEILINGS).default('IEAT'),
      ssbSilence: boundedDuration.default('30s'),
    })
    .prefault({}),
  formulas: formulasSchema.optional(),
  plans: z.record(codeSchema, planSchema).optional(),
  places: z.array(placeSchema).min(1).max(MAX_PLACES),
});
export type LineDefinition = z.infer<typeof lineSchema>;

/** As a record has it, where it may be a training area's. */
export const recordedLineSchema = lineSchema.extend({ area: areaCodeSchema });
