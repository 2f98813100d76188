import { isNews } from '../alarms/record';
import type { Writer } from '../centre/writer';
import { SYSTEM } from '../protocol/actor';
import type { RecordEvent } from '../protocol/proof';
import type { Watch } from './watch';

/** Records in an area whatever it does not yet know of these records. */
export async function tellArea(writer: Writer, watches: readonly Watch[]): Promise<void> {
  for (const event of eventsFor(watches)) {
    const rules = writer.tenure?.area;
    if (rules && isNews(rules.state, event)) await writer.event(SYSTEM, event);
  }
}

/** Only a whole verification of every record may clear an alarm. */
function eventsFor(watches: readonly Watch[]): RecordEvent[] {
  const breaks = watches.flatMap(({ verification }) => verification?.breaks ?? []);
  const events = breaks.map((each): RecordEvent => ({ type: 'record.accept', break: each }));
  const finding = watches.find(({ damage }) => damage)?.damage;
  if (finding) return [...events, { type: 'record.alarm', finding }];
  return watches.every(({ verification }) => verification) ? [...events, { type: 'record.clear' }] : events;
}
