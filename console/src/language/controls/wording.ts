import type { Text } from '../../protocol';
import { text } from '../text';

/** A kind of control: what it is called, and its values in words. */
export interface Wording {
  label: Text;
  values: Readonly<Record<string, Text>>;
  /** The value that is not worth a glance. A control without one is always shown. */
  rest?: string;
  /** Any other value is the name of a train, a route or a person, and stands for itself. */
  names?: true;
  /** Any other value is a list, and this words one item of it. */
  item?: (item: string) => Text;
}

export type Wordings = Readonly<Record<string, Wording>>;

export const NONE = text('none', 'nessuno');
export const ABSENT = text('off', 'assente');
export const DARK = text('dark', 'spenta');
export const LIT = text('lit', 'accesa');
export const STEADY = text('steady', 'a luce fissa');
export const FLASHING = text('flashing', 'a luce lampeggiante');

/** Its first value is the one at rest. Not for values that are numbers, which an object puts first. */
export function resting(label: Text, values: Wording['values']): Wording {
  return { label, values, rest: Object.keys(values)[0] };
}

export function naming(label: Text): Wording {
  return { ...resting(label, { none: NONE }), names: true };
}

export function listing(label: Text, item: Wording['item']): Wording {
  return { ...resting(label, { none: NONE }), item };
}

export function lamp(label: Text): Wording {
  return resting(label, { off: DARK, on: LIT });
}

export function monitored(label: Text): Wording {
  return resting(label, { ok: text('sound', 'regolare'), failed: text('failed', 'guasto') });
}
