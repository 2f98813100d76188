import type { AlarmState } from '../protocol/alarms';
import type { AlarmSource } from '../rules/feature';
import { slot, type AreaState, type Watched, type Watcher } from '../rules/state';
import { timer } from '../rules/timer';

export const status = slot<Watched, AlarmState>('alarm', 'none');
/** When its cause began, while that has yet to last long enough. */
const suspectSince = slot<Watched, number | undefined>('alarm-suspect-since', undefined);
export const shelf = timer<Watched>('alarm-shelved-until');

type Alarm = Watched & Pick<AlarmSource, 'isActive' | 'delayMs'>;

/** Moves an alarm of a PdS or of a train on, as its cause comes and goes. */
export function followAlarm(state: AreaState, alarm: Alarm, owner: Watcher): void {
  const now = status.get(state, alarm);
  if (now === 'shelved') {
    shelf.tick(state, alarm, owner);
    if (!shelf.isRunning(state, alarm))
      status.set(state, alarm, alarm.isActive(state) === false ? 'none' : 'raised');
    return;
  }
  const isActive = alarm.isActive(state);
  const isStanding = now === 'raised' || now === 'acknowledged';
  if (isActive && !isStanding) raiseWhenDue(state, alarm, owner);
  else if (suspectSince.all(state).size > 0) suspectSince.set(state, alarm, undefined);
  if (isActive === false && isStanding) status.set(state, alarm, now === 'raised' ? 'cleared' : 'none');
}

export function awaitsAcknowledgement(state: AreaState, alarm: Watched): boolean {
  return ['raised', 'cleared'].includes(status.get(state, alarm));
}

export function acknowledge(state: AreaState, alarm: Watched): void {
  status.set(state, alarm, status.get(state, alarm) === 'raised' ? 'acknowledged' : 'none');
}

function raiseWhenDue(state: AreaState, alarm: Alarm, owner: Watcher): void {
  const since = suspectSince.get(state, alarm) ?? state.now;
  const due = since + (alarm.delayMs?.(state) ?? 0);
  suspectSince.set(state, alarm, state.now < due ? since : undefined);
  if (state.now < due) state.wakeAt(owner, due);
  else status.set(state, alarm, 'raised');
}
