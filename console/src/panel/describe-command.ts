import type { Say } from '../language/language';
import { valueText } from '../language/commands';
import type { Command } from '../state/command-desk';
import type { Workstation } from '../state/workstation';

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
      : say(valueText(name, value)),
  );
  return `${title ? say(title) : type} · ${values.join(' ')}`;
}
