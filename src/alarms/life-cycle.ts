import type { Element } from '../line/model';
import type { AlarmState } from '../protocol/alarms';
import type { AlarmSource } from '../rules/feature';
import { slot, type AreaState } from '../rules/state';
import { timer } from '../rules/timer';

export interface Alarm extends AlarmSource, Element {}

export const status = slot<Alarm, AlarmState>('alarm', 'none');
/** When its cause began, while that has yet to last long enough. */
const suspectSince = slot<Alarm, number | undefined>('alarm-suspect-since', undefined);
export const shelf = timer<Alarm>('alarm-shelved-until');

/** Moves an alarm on as its cause comes and goes. */
export function followAlarm(state: AreaState, alarm: Alarm): void {
  const now = status.get(state, alarm);
  if (now === 'shelved') {
    shelf.tick(state, alarm, alarm.station);
    if (!shelf.isRunning(state, alarm))
      status.set(state, alarm, alarm.isActive(state) === false ? 'none' : 'raised');
    return;
  }
  const isActive = alarm.isActive(state);
  const isStanding = now === 'raised' || now === 'acknowledged';
  if (isActive && !isStanding) raiseWhenDue(state, alarm);
  else if (suspectSince.all(state).size > 0) suspectSince.set(state, alarm, undefined);
  if (isActive === false && isStanding) status.set(state, alarm, now === 'raised' ? 'cleared' : 'none');
}

function raiseWhenDue(state: AreaState, alarm: Alarm): void {
  const since = suspectSince.get(state, alarm) ?? state.now;
  const due = since + (alarm.delayMs?.(state) ?? 0);
  suspectSince.set(state, alarm, state.now < due ? since : undefined);
  if (state.now < due) state.wakeAt(alarm.station, due);
  else status.set(state, alarm, 'raised');
}
