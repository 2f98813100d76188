import type { Say } from '../language/language';
import { valueText } from '../language/commands';
import type { Command } from '../state/command-desk';
import type { Workstation } from '../state/workstation';

const MAX_VALUE_LENGTH = 60;

function abridged(value: string): string {
  const characters = Array.from(value);
  return characters.length > MAX_VALUE_LENGTH ? `${characters.slice(0, MAX_VALUE_LENGTH).join('')}…` : value;
}

/** Such as "Set a route · Salicelle A1-2". */
export function describeCommand(
  { type, params }: Command,
  { catalogue, line }: Workstation,
  say: Say,
): string {
  const title = catalogue.commands.find((entry) => entry.type === type)?.title;
  const values = Object.entries(params).map(([name, value]) =>
    name === 'station' || name === 'until'
      ? `${name === 'until' ? '→ ' : ''}${line.placeName(value)}`
      : abridged(say(valueText(name, value))),
  );
  return `${title ? say(title) : type} · ${values.join(' ')}`;
}
