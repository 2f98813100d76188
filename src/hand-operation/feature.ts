import type { Point } from '../line/model';
import { SYSTEM } from '../protocol/actor';
import { forEach, forStation, onOff, type Feature } from '../rules/feature';
import type { AreaState } from '../rules/state';
import { underHand } from '../stations/equipment';
import { grantHandOperation, handOperation, revokeHandOperation } from './grant';
import { authoriseHandLock, handLockStatus, isAuthorised, revokeHandLock } from './hand-locks';
import {
  breakSeal,
  isFreedByZones,
  pointKeyHolder,
  returnPointKey,
  takePointKey,
  throwByHand,
} from './point-keys';
import { HAND_RESTRAINTS } from './restraints';

/** `free` is the white lamp on its lock. */
function keyStatus(state: AreaState, point: Point): string {
  const { station } = point;
  if (underHand.get(state, point)) return 'out';
  const mayBeFree =
    handOperation.get(state, station) || isFreedByZones(state, point) || isAuthorised(state, point);
  return mayBeFree && takePointKey.isAllowed(state, SYSTEM, { station, point }) ? 'free' : 'locked';
}

export const handOperationFeature: Feature = {
  commands: [
    grantHandOperation,
    revokeHandOperation,
    authoriseHandLock,
    revokeHandLock,
    takePointKey,
    breakSeal,
    throwByHand,
    returnPointKey,
  ],
  contributes: HAND_RESTRAINTS,
  controls: (station) => [
    forStation(station, 'hand-operation', onOff(handOperation.get)),
    ...forEach(station.points.values(), 'point-key', keyStatus),
    ...forEach(
      station.points.values(),
      'point-key-holder',
      (state, point) => pointKeyHolder.get(state, point)?.name ?? 'none',
    ),
    ...forEach(
      [...station.points.values()].filter(({ drive }) => drive === 'hand'),
      'hand-lock',
      handLockStatus,
    ),
  ],
};
