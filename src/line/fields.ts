import { z } from 'zod';

/** YAML reads `4` as a number, but names of things are strings. */
export const nameSchema = z.union([z.string().min(1).max(100), z.int().transform(String)], 'must be a name');

/** It appears in control keys, where `-` and `.` belong to the names of routes and block sections. */
export const ELEMENT_NAME = '[A-Za-z0-9][A-Za-z0-9_]{0,15}';

export const elementNameSchema = nameSchema.pipe(
  z.string().regex(new RegExp(`^${ELEMENT_NAME}$`), 'must be 1 to 16 letters, digits or "_"'),
);

/** Some tools quote every value. */
export function quotable<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return z.preprocess(
    (value) => (typeof value === 'string' && /^[-+]?\d*\.?\d+$/.test(value) ? Number(value) : value),
    schema,
  );
}

export const flagSchema = z.preprocess(
  (value) => (value === 'true' ? true : value === 'false' ? false : value),
  z.boolean('must be true or false'),
);

/** A list of one may be written without its brackets. */
export function listOf<T>(schema: z.ZodType<T>, most: number): z.ZodType<T[]> {
  return z.preprocess(
    (value) => (typeof value === 'string' || typeof value === 'number' ? [value] : value),
    z.array(schema).min(1, 'must not be empty').max(most, `must not have more than ${most} entries`),
  );
}

export function byName<T>(schema: z.ZodType<T>, most: number): z.ZodType<Record<string, T>> {
  return z
    .record(elementNameSchema, schema)
    .refine((entries) => Object.keys(entries).length <= most, `must not have more than ${most} entries`);
}
