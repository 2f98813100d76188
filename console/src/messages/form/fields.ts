// A form is derived from its command's entry in the catalogue. What is typed in it is kept as text, by parameter.
import type { CommandEntry, Params } from '../../offers/scene';
import type { InputKind } from '../../protocol';

type Parameter = CommandEntry['params'][number];

export type FieldKind = InputKind | 'one-of' | 'some-of' | 'station' | 'linePoint' | 'load' | 'interruption';
export type Field = Parameter & { kind: FieldKind };

export interface Call {
  place: string;
  arrival: string;
  departure: string;
}

export function takes({ params }: CommandEntry, parameter: string): boolean {
  return params.some(({ name }) => name === parameter);
}

function kindOf({ name, input, values, list }: Parameter, { type }: CommandEntry): FieldKind {
  if (values) return list ? 'some-of' : 'one-of';
  if (name === 'station' || name === 'linePoint' || name === 'interruption') return name;
  // A load is typed when it is authorised, and can only be chosen afterwards (All. 2, 3.3).
  if (name === 'load' && type !== 'load.authorise') return name;
  return input ?? 'line';
}

/** A draft has a button, and the signature and the sender's PdS belong to the terminal. */
export function fieldsOf(entry: CommandEntry, given: Params): Field[] {
  const elsewhere = ['draft', 'surname', ...(entry.type.startsWith('message.') ? ['station'] : [])];
  return entry.params
    .filter(({ name }) => !elsewhere.includes(name) && !Object.hasOwn(given, name))
    .map((parameter) => ({ ...parameter, kind: kindOf(parameter, entry) }));
}

export function itemsOf(list: string): string[] {
  return list === '' ? [] : list.split(',');
}

/** The pattern of a time as it may be typed: 08:30, 8.30 or 0830. */
export const TIME_PATTERN = String.raw`([01]?\d|2[0-3])[:.]?([0-5]\d)`;

function tidyTime(typed: string): string {
  const [, hours, minutes] = new RegExp(`^${TIME_PATTERN}$`).exec(typed.trim()) ?? [];
  return hours === undefined ? typed.trim() : `${hours.padStart(2, '0')}:${minutes}`;
}

export function parseCalls(typed: string): Call[] {
  return itemsOf(typed).map((call) => {
    const at = call.lastIndexOf('@');
    const [arrival = '', departure = ''] = call.slice(at + 1).split('-');
    return { place: call.slice(0, at), arrival, departure };
  });
}

export function formatCalls(calls: readonly Call[]): string {
  return calls.map(({ place, arrival, departure }) => `${place}@${arrival}-${departure}`).join(',');
}

/** A row left blank is no call, and one time stands for both. */
function tidyCalls(typed: string): string {
  return parseCalls(typed)
    .filter(({ place, arrival, departure }) => place + arrival + departure !== '')
    .map(
      ({ place, arrival, departure }) =>
        `${place}@${[arrival, departure].filter(Boolean).map(tidyTime).join('-')}`,
    )
    .join(',');
}

/** A comma may be the decimal mark, and a km may be written as on the lineside: 12+600. */
function tidyNumber(typed: string): string {
  return typed.replace(',', '.').replace(/^(-?\d+)\+(\d{3})$/, '$1.$2');
}

function tidy({ kind, optional }: Field, typed: string): string {
  const value = typed.trim();
  switch (kind) {
    case 'calls':
      return tidyCalls(value);
    case 'number':
      return tidyNumber(value);
    case 'moment': {
      const [day = '', time = ''] = value.split('T');
      return day === '' ? tidyTime(time) : `${day}T${tidyTime(time)}`;
    }
    case 'some-of':
      return value === '' && !optional ? 'none' : value;
    default:
      return value;
  }
}

/** The command's parameters. What is left blank is left out. */
export function paramsOf(fields: readonly Field[], typed: Params): Params {
  return Object.fromEntries(
    fields
      .map((field) => [field.name, tidy(field, typed[field.name] ?? '')] as const)
      .filter(([, value]) => value !== ''),
  );
}
