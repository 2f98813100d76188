import type { Finding, RecordEvent } from '../protocol/proof';
import type { Feature } from '../rules/feature';
import { atCentre, lastingSlot, type AreaState, type Watched } from '../rules/state';

// Damage to the record is found outside the rules. They only keep the alarm, which no new line may clear.

const cause = lastingSlot<Watched, string | undefined>('record-damage', undefined, 'field');
/** For each record, the series that its last break opened. */
const series = lastingSlot<Watched, number>('record-series', 0, 'field');
const RECORD = atCentre('record');

export function noteRecordEvent(state: AreaState, event: RecordEvent): void {
  if (event.type === 'record.accept') series.set(state, atCentre(event.break.area), event.break.series);
  else cause.set(state, RECORD, event.type === 'record.alarm' ? causeOf(event.finding) : undefined);
}

/** Whether an event would tell the area something that it does not know. */
export function isNews(state: AreaState, event: RecordEvent): boolean {
  if (event.type === 'record.accept')
    return series.get(state, atCentre(event.break.area)) < event.break.series;
  return cause.get(state, RECORD) !== (event.type === 'record.alarm' ? causeOf(event.finding) : undefined);
}

/** Where a truncated record ends moves with each new entry, the alarm's own included. */
export function causeOf({ area, code, seq }: Finding): string {
  return `${area} ${code} ${code === 'truncated' ? '' : (seq ?? '')}`;
}

export const recordAlarmFeature: Feature = {
  centreControls: {
    record(state) {
      const hasBreaks = series.all(state).size > 0;
      if (cause.get(state, RECORD) !== undefined) return 'damaged';
      return hasBreaks ? 'accepted' : 'intact';
    },
  },
};
