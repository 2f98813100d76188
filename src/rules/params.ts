import { z } from 'zod';
import type { Circuit, Line, LinePoint, Point, Route, Station } from '../line/model';
import { POINT_POSITIONS, REGIMES, trainNumberSchema } from '../protocol/names';
import type { InputKind } from '../protocol/resources';
import type { Text } from '../protocol/text';
import { trainOf, type AreaState, type Train } from './state';

/** Names are strings. A quantity may also be a number, and a list an array. */
export type WireValue = string | number | readonly string[];

/** A command's parameter: a value on the wire, and the thing that it names in the rules. */
export interface Param<T> {
  readonly schema: z.ZodType<WireValue | undefined>;
  /** The elements of a PdS are found in the `station` parameter, which comes before them. */
  readonly find: (name: string, line: Line, station: Station | undefined) => T | undefined;
  /** For a name that only the state can vouch for. */
  readonly exists?: (state: AreaState, name: string) => boolean;
  /** Which item of a list was not found. */
  readonly culprit?: (list: string, line: Line) => string | undefined;
  readonly noun: Text;
  readonly input?: InputKind;
  readonly values?: readonly string[];
  /** It takes several of its values. */
  readonly list?: true;
  readonly optional?: true;
  /** For a PdS: it need not be within its giver's jurisdiction. */
  readonly anywhere?: true;
}

const nameSchema = z.string().regex(/^[!-~]{1,64}$/, 'must be 1 to 64 characters without spaces');

export function elementOf<T>(elements: (station: Station) => ReadonlyMap<string, T>, noun: Text): Param<T> {
  return { schema: nameSchema, find: (name, _line, station) => station && elements(station).get(name), noun };
}

export function oneOf<T extends string>(values: readonly T[], noun: Text): Param<T> {
  // A code such as 75 may come as the number that it looks like.
  const numbers = values.map(Number).filter((number) => Number.isInteger(number));
  const error = `must be one of ${values.join(', ')}`;
  const schema = numbers.length > 0 ? z.literal([...values, ...numbers], error) : z.enum(values, error);
  return { schema, find: (name) => name as T, noun, values };
}

/** Some of the values: an array, or one string with commas between them. */
export function someOf<T extends string>(values: readonly T[], noun: Text): Param<readonly T[]> {
  const split = (list: string): string[] => (list === '' || list === 'none' ? [] : list.split(/, */));
  const error = `must list any of ${values.join(', ')}`;
  const text = z
    .string()
    .max(256)
    .refine((list) => split(list).every((item) => values.includes(item as T)), error);
  return {
    schema: z.union([text, z.array(z.enum(values)).max(values.length)], error),
    find: (list) => values.filter((value) => split(list).includes(value)),
    noun,
    values,
    list: true,
  };
}

/** A number, or its digits in a string. With a `step`, only its multiples. */
export function quantity(noun: Text, least: number, most: number, step?: number): Param<number> {
  const kind = step === undefined ? 'a number' : step === 1 ? 'a whole number' : `a multiple of ${step}`;
  const error = `must be ${kind} from ${least} to ${most}`;
  const fits = (value: number): boolean =>
    value >= least && value <= most && (step === undefined || value % step === 0);
  return {
    schema: z
      .union([z.number(), z.string().regex(/^-?\d{1,16}(\.\d{1,16})?$/, { error, abort: true })], error)
      .refine((value) => fits(Number(value)), error)
      .describe(`${noun.en}: ${error}`),
    find: (digits) => Number(digits),
    input: 'number',
    noun,
  };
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
export type OnTrain = { readonly train: Train };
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
export const signal = elementOf(({ signals }) => signals, { en: 'signal', it: 'segnale' });
export const trainNumber: Param<string> = {
  ...word({ en: 'train', it: 'treno' }, trainNumberSchema),
  input: 'train',
};
export const train: Param<Train> = { ...trainNumber, find: trainOf };
