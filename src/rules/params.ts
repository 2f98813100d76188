import { z } from 'zod';
import type { Circuit, Line, LinePoint, Point, Route, Station } from '../line/model';
import { POINT_POSITIONS, REGIMES, trainNumberSchema } from '../protocol/names';
import type { Text } from '../protocol/text';

/** A command's parameter: a string on the wire, and the thing that it names in the rules. */
export interface Param<T> {
  readonly schema: z.ZodType<string | undefined>;
  /** The elements of a PdS are found in the `station` parameter, which comes before them. */
  readonly find: (name: string, line: Line, station: Station | undefined) => T | undefined;
  readonly noun: Text;
  readonly values?: readonly string[];
  readonly optional?: true;
}

const nameSchema = z.string().regex(/^[!-~]{1,64}$/, 'must be 1 to 64 characters without spaces');

export function elementOf<T>(elements: (station: Station) => ReadonlyMap<string, T>, noun: Text): Param<T> {
  return { schema: nameSchema, find: (name, _line, station) => station && elements(station).get(name), noun };
}

export function oneOf<T extends string>(values: readonly T[], noun: Text): Param<T> {
  return { schema: z.enum(values), find: (name) => name as T, noun, values };
}

export function word(noun: Text, schema: z.ZodType<string> = nameSchema): Param<string> {
  return { schema, find: (name) => name, noun };
}

export function optional<T>(param: Param<T>): Param<T | undefined> {
  return { ...param, schema: param.schema.optional(), optional: true };
}

/** The arguments that conditions are written against. */
export type AtStation = { readonly station: Station };
export type AtLinePoint = AtStation & { readonly linePoint: LinePoint };
export type OnRoute = AtStation & { readonly route: Route };
export type OnPoint = AtStation & { readonly point: Point };

export const station: Param<Station> = {
  schema: nameSchema,
  find: (code, line) => line.stations.get(code),
  noun: { en: 'PdS', it: 'PdS' },
};
export const route = elementOf(({ routes }) => routes, { en: 'route', it: 'itinerario' });
export const linePoint = elementOf(({ linePoints }) => linePoints, {
  en: 'line point',
  it: 'punto di linea',
});
export const point = elementOf(({ points }) => points, { en: 'point', it: 'deviatoio' });
export const circuit = elementOf(({ circuits }) => circuits, { en: 'track circuit', it: 'cdb' });
export const crossing = elementOf(({ crossings }) => crossings, { en: 'level crossing', it: 'PL' });
export const zone = elementOf(({ zones }) => zones, { en: 'zone', it: 'zona' });
export const shoe = elementOf(({ shoes }) => shoes, { en: 'derailer', it: 'scarpa fermacarri' });
export const track: Param<Circuit> = {
  schema: nameSchema,
  find: (name, _line, station) => [station?.circuits.get(name)].find((found) => found?.kind === 'track'),
  noun: { en: 'track', it: 'binario' },
};
export const position = oneOf(POINT_POSITIONS, { en: 'position', it: 'posizione' });
export const regime = oneOf(REGIMES, { en: 'regime', it: 'regime' });
export const train = word({ en: 'train', it: 'treno' }, trainNumberSchema);
