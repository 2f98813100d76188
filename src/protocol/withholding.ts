import type { Actor } from './actor';
import { EXAMINERS, EXERCISE_LOAD } from './exercise-events';
import { mayRead, MESSAGE_SLOT, MESSAGE_TYPES, messageIn, readsAllMessages, type Message } from './messages';
import type { Entry, ShownEntry } from './record';
import { isVoiceAttach } from './voice';

/** An entry without the messages that are not this reader's (All. 2, 1.2). Its changes are controls, which all see. */
export function shownTo(reader: Actor, entry: Entry): ShownEntry {
  const { command } = entry;
  // An exercise's definition holds its answers.
  if (command.type === EXERCISE_LOAD && !EXAMINERS.some((role) => role === reader.role))
    return { ...entry, command: { type: command.type }, withheld: true };
  if (readsAllMessages(reader)) return entry;
  const { type } = entry.command;
  // A recording repeats its message's trains and posts, and does not say who may read that message.
  if (isVoiceAttach(entry.command) && entry.command.message !== undefined && entry.actor.id !== reader.id)
    return { ...entry, command: { ...entry.command, trains: [], stations: [] }, withheld: true };
  if (!type.startsWith(MESSAGE_TYPES)) return withoutCarriedMessages(reader, entry);
  const message = messageIn(entry);
  if (message ? mayRead(reader, message) : entry.actor.id === reader.id) return entry;
  const outcome = { ...entry.outcome, reasons: [], result: {} };
  return { ...entry, command: { type }, outcome, inner: {}, withheld: true };
}

function withoutCarriedMessages(reader: Actor, entry: Entry): ShownEntry {
  const changes = Object.entries(entry.inner);
  const shown = changes.filter(
    ([key, value]) => !key.startsWith(`${MESSAGE_SLOT}:`) || !value || mayRead(reader, value as Message),
  );
  if (shown.length === changes.length) return entry;
  return { ...entry, inner: Object.fromEntries(shown), withheld: true };
}
