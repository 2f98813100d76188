import type { Point, PointSetting } from '../line/model';
import type { PointPosition } from '../protocol/names';
import type { Text } from '../protocol/text';
import { question } from '../rules/question';
import type { AreaState } from '../rules/state';
import { isFree, orderedPosition, pointStatus, underHand } from '../stations/equipment';
import { isClaimedOtherwise } from './claims';

/** How something other than a route keeps a point, and what to tell whoever would move it. */
export interface PointHold extends Text {
  readonly position: PointPosition;
}

export const pointHolds = question<Point, PointHold>('point-holds');

/** Whether its motor may be run towards a position now. */
export function canThrow(state: AreaState, setting: PointSetting): boolean {
  const { point, position } = setting;
  return (
    point.drive !== 'hand' &&
    !underHand.get(state, point) &&
    point.circuits.every((circuit) => isFree(state, circuit)) &&
    pointHolds.ask(state, point).every((hold) => hold.position === position) &&
    !isClaimedOtherwise(state, setting)
  );
}

/** Whether it lies that way, is on its way there, or can be sent. */
export function canBeSet(state: AreaState, setting: PointSetting): boolean {
  const { point, position } = setting;
  const status = pointStatus(state, point);
  if (status === 'unknown' || underHand.get(state, point)) return false;
  if (orderedPosition(state, point) !== position) return canThrow(state, setting);
  return !isClaimedOtherwise(state, setting) && (status === position || status === 'moving');
}
