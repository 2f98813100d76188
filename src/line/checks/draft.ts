import { z } from 'zod';
import { placeSchema, type PlaceDefinition } from '../definition';
import type { Path, Problem } from '../yaml-source';

/** The fields of a place that are well formed, so that one mistake does not hide the others. */
export type Draft = Partial<PlaceDefinition> & {
  /** The fields that it has, well formed or not. */
  readonly given: string[];
};

export function fieldsOf(value: unknown): Record<string, unknown> {
  return z.record(z.string(), z.unknown()).safeParse(value).data ?? {};
}

export function draftOf(place: unknown): Draft {
  const fields = fieldsOf(place);
  const sound = Object.entries(placeSchema.shape).map(
    ([field, schema]) => [field, schema.safeParse(fields[field]).data] as const,
  );
  return { ...Object.fromEntries(sound), given: Object.keys(fields) };
}

export function at(index: number, field: keyof PlaceDefinition, message: string): Problem {
  return { path: ['places', index, field], message };
}

export function under(prefix: Path, problems: Iterable<Problem>): Problem[] {
  return [...problems].map(({ path, message }) => ({ path: [...prefix, ...path], message }));
}
