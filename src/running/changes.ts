import type { RunningChange } from '../protocol/running';
import type { AreaState } from '../rules/state';
import { centreList } from './list';

export const changes = centreList<RunningChange>('running-changes');

/** The same array until one is added or forgotten. */
export function runningChanges(state: AreaState): readonly RunningChange[] {
  return changes.get(state);
}
