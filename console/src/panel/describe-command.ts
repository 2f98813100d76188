import type { Say } from '../language/language';
import { valueText } from '../language/commands';
import { text } from '../language/text';
import { isForm, isShiftCommand, labelled } from '../protocol';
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
  const known = catalogue.commands.find((entry) => entry.type === type);
  // Its values are ids and long notes, which the handover sheet shows better.
  if (known && isShiftCommand(known)) return say(known.title);
  if (known && isForm(known)) {
    const filled = known.params.flatMap((param) => {
      const { name, input } = param;
      const value = params[name];
      if (value === undefined) return [];
      if (name === 'draft') return say(valueText(name, value));
      const shown = abridged(name === 'station' || input === 'place' ? line.placeName(value) : value);
      const worded = param.values ? valueText(name, value) : text(shown);
      return say(text(labelled(param, worded.en, 'en'), labelled(param, worded.it, 'it')));
    });
    return `${say(known.title)} · ${filled.join(', ')}`;
  }
  const values = Object.entries(params).map(([name, value]) =>
    name === 'station' || name === 'until'
      ? `${name === 'until' ? '→ ' : ''}${line.placeName(value)}`
      : abridged(say(valueText(name, value))),
  );
  return [known ? say(known.title) : type, values.join(' ')].filter(Boolean).join(' · ');
}
