import { durationMs } from '../line/duration';
import type { Addressee } from '../protocol/messages';
import type { AreaState } from '../rules/state';

const REMINDERS_FOR_EACH_DUE_TIME = 3;

/**
 * When an addressee is next owed an automatic reminder; Infinity if never. Each counts from the one before, so that
 * those missed in an outage do not come all at once.
 */
export function nextReminderTime({ line }: AreaState, { due, reminders }: Addressee): number {
  if (due === undefined) return Infinity;
  const given = reminders.filter(({ time, automatic }) => automatic && time >= due);
  if (given.length >= REMINDERS_FOR_EACH_DUE_TIME) return Infinity;
  const last = given.at(-1);
  return last ? last.time + durationMs(line.definition.rules.messageConfirmation) : due;
}
