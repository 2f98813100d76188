import { durationMs } from '../line/duration';
import { SYSTEM } from '../protocol/actor';
import type { Addressee, Message } from '../protocol/messages';
import type { AreaState } from '../rules/state';

const REMINDERS_FOR_EACH_DUE_TIME = 3;

/** When a message is next owed an automatic reminder; Infinity if it never is. The message itself says so. */
export function nextReminderTime({ line }: AreaState, { to }: Message): number {
  const intervalMs = durationMs(line.definition.rules.messageConfirmation);
  return Math.min(...to.map((addressee) => nextFor(addressee, intervalMs)));
}

/** Each counts from the one before, so that those missed in an outage do not come all at once. */
function nextFor({ due, reminders }: Addressee, intervalMs: number): number {
  if (due === undefined) return Infinity;
  const given = reminders.filter(({ time, signature }) => signature === SYSTEM.name && time >= due);
  if (given.length >= REMINDERS_FOR_EACH_DUE_TIME) return Infinity;
  const last = given.at(-1);
  return last ? last.time + intervalMs : due;
}
