import type { Entry } from '../protocol/record';
import type { Allowed, CommandPattern, Trigger } from './model';

export interface Situation {
  readonly controls: ReadonlyMap<string, string>;
  readonly happened: ReadonlyMap<string, unknown>;
}

/** All of a trigger but its command. */
export function holds({ after = [], before = [], when, unless }: Trigger, situation: Situation): boolean {
  const { controls, happened } = situation;
  return (
    after.every((id) => happened.has(id)) &&
    !before.some((id) => happened.has(id)) &&
    (!when || reads(controls, when)) &&
    !(unless && reads(controls, unless))
  );
}

/** A control that is a list has a value if any of its items does. */
function reads(controls: Situation['controls'], wanted: Allowed): boolean {
  return Object.entries(wanted).every(([key, values]) => {
    const found = controls.get(key) ?? '';
    return values.some((value) => found === value || found.split(' ').includes(value));
  });
}

export function matches({ type, params }: CommandPattern, command: Entry['command']): boolean {
  return (
    type === command.type &&
    Object.entries(params).every(([name, values]) => {
      const given = itemsOf(command[name]);
      return values.some((value) => itemsOf(value).every((item) => given.includes(item)));
    })
  );
}

/** A list may come as an array or with commas, and a quantity as `9.50` or 9.5. */
function itemsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(itemsOf);
  if (typeof value !== 'string' && typeof value !== 'number') return [];
  return String(value)
    .split(',')
    .map((item) => item.trim())
    .map((item) => (/^-?\d+\.\d+$/.test(item) ? String(Number(item)) : item));
}
