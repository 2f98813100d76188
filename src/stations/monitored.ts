import type { Subject } from '../line/model';
import { MONITOR_KINDS, MONITORS, type MonitorKind } from '../rules/monitors';
import { slot, type AreaState, type Slot } from '../rules/state';

export const monitorReading = Object.fromEntries(
  MONITOR_KINDS.map((kind) => [kind, slot<Subject, string>(`${kind}-reading`, 'unknown')]),
) as Record<MonitorKind, Slot<Subject, string>>;

export function isSound(state: AreaState, kind: MonitorKind, subject: Subject): boolean {
  return monitorReading[kind].get(state, subject) === MONITORS[kind].sound;
}

/** Not the opposite of `isSound`: an unknown reading is neither. */
export function isFaulty(state: AreaState, kind: MonitorKind, subject: Subject): boolean {
  return monitorReading[kind].get(state, subject) === MONITORS[kind].fault;
}
