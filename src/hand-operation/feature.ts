import { lineSidingUnlocked } from '../block/sections';
import type { Point, Route } from '../line/model';
import { SYSTEM } from '../protocol/actor';
import type { Text } from '../protocol/text';
import type { Wait } from '../protocol/waits';
import { selectRegime, toEnterDivided, toEnterJ } from '../regimes/changes';
import { permanentSettings } from '../regimes/layouts';
import { soughtRegime } from '../regimes/permanent-conditions';
import { setPermanentRoute } from '../regimes/permanent-route';
import { holdPoints } from '../routes/hold-points';
import { signalWaits } from '../routes/signals';
import { condition } from '../rules/condition';
import { forEach, forStation, onOff, type Feature } from '../rules/feature';
import type { AtStation } from '../rules/params';
import type { AreaState } from '../rules/state';
import { orderedPosition, underHand } from '../stations/equipment';
import { PERMANENT_ROUTE } from '../stations/regime';
import { returnKey, type OnKey } from '../zones/keys';
import { grantHandOperation, handOperation, mdInForce, revokeHandOperation } from './grant';
import { authoriseHandLock, handLockStatus, isAuthorised, revokeHandLock } from './hand-locks';
import {
  breakSeal,
  isFreedByZones,
  pointKeyHolder,
  returnPointKey,
  takePointKey,
  throwByHand,
} from './point-keys';

function keyIsOut({ name }: Point): Text {
  return {
    en: `The hand key of point ${name} is out.`,
    it: `La chiave di manovra a mano del deviatoio ${name} è estratta.`,
  };
}

function handWaits(state: AreaState, { station, settings }: Route): Wait[] {
  const waits: Wait[] = handOperation.get(state, station) ? ['hand-operation'] : [];
  for (const { point } of settings) {
    if (point.drive === 'hand' && isAuthorised(state, point)) waits.push(`hand-lock:${point.name}`);
  }
  return waits;
}

const nothingUnlocked = condition<AtStation>(
  'hand-operation-granted',
  PERMANENT_ROUTE,
  ({ state, station }) => [
    ...mdInForce(state, station),
    ...permanentSettings(station, soughtRegime(state, station))
      .filter(({ point }) => isAuthorised(state, point))
      .map(({ point }) => ({
        en: `Unlocking point ${point.name} has been authorised.`,
        it: `È in atto l'autorizzazione alla manovra del fermadeviatoio ${point.name}.`,
      })),
  ],
);

const handDevicesNormal = toEnterJ('hand-devices-not-normal', ({ state, station }) => [
  ...mdInForce(state, station),
  ...[...station.points.values()]
    .filter((point) => point.drive !== 'hand' && underHand.get(state, point))
    .map(keyIsOut),
]);

const noMd = toEnterDivided('hand-operation-bars-j-dl', ['3.1.6.3'], ({ state, station }) =>
  mdInForce(state, station),
);

/** Putting a zone key back says that nothing stands in the way of trains (6.2.2.2). */
const pointKeysFirst = condition<OnKey>('point-key-still-out', ['6.2.2.2', '6.2.3.2'], ({ state, key }) =>
  key.zone?.points.filter((point) => point.drive !== 'hand' && underHand.get(state, point)).map(keyIsOut),
);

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
  contributes: [
    signalWaits.answeredBy(handWaits),
    lineSidingUnlocked.when((state, { lineEquipment }) =>
      lineEquipment.points.some((point) => isAuthorised(state, point)),
    ),
    holdPoints(
      'point-under-hand',
      ['6.1.3', '6.1.4', '2.2.2'],
      (state, point) =>
        underHand.get(state, point) && { position: orderedPosition(state, point), ...keyIsOut(point) },
    ),
    setPermanentRoute.restrainedBy(nothingUnlocked),
    selectRegime.restrainedBy(handDevicesNormal, noMd),
    returnKey.restrainedBy(pointKeysFirst),
  ],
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
