import { lineSidingUnlocked } from '../block/sections';
import type { Point, Route } from '../line/model';
import type { Text } from '../protocol/text';
import type { Wait } from '../protocol/waits';
import { selectRegime, toEnterDivided, toEnterJ } from '../regimes/changes';
import { permanentSettings } from '../regimes/layouts';
import { soughtRegime } from '../regimes/permanent-conditions';
import { setPermanentRoute } from '../regimes/permanent-route';
import { holdPoints } from '../routes/hold-points';
import { signalWaits } from '../routes/signals';
import { condition } from '../rules/condition';
import type { AtStation } from '../rules/params';
import type { AreaState } from '../rules/state';
import { orderedPosition, underHand } from '../stations/equipment';
import { PERMANENT_ROUTE } from '../stations/regime';
import type { OnKey } from '../zones/drawing';
import { returnKey } from '../zones/keys';
import { handOperation, mdInForce } from './grant';
import { authorisationsAmong, isAuthorised } from './hand-locks';

// What hand operation does to the rest of the PdS.

function keyIsOut({ name }: Point): Text {
  return {
    en: `The hand key of point ${name} is out.`,
    it: `La chiave di manovra a mano del deviatoio ${name} è estratta.`,
  };
}

function poweredKeysOut(state: AreaState, points: readonly Point[]): Text[] {
  return points.filter((point) => point.drive !== 'hand' && underHand.get(state, point)).map(keyIsOut);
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
    ...authorisationsAmong(state, permanentSettings(station, soughtRegime(state, station))),
  ],
);

const handDevicesNormal = toEnterJ('hand-devices-not-normal', ({ state, station }) => [
  ...mdInForce(state, station),
  ...poweredKeysOut(state, [...station.points.values()]),
]);

const noMd = toEnterDivided('hand-operation-bars-j-dl', ['3.1.6.3'], ({ state, station }) =>
  mdInForce(state, station),
);

/** Putting a zone key back says that nothing stands in the way of trains (6.2.2.2). */
const pointKeysFirst = condition<OnKey>('point-key-still-out', ['6.2.2.2', '6.2.3.2'], ({ state, key }) =>
  poweredKeysOut(state, key.zone?.points ?? []),
);

export const HAND_RESTRAINTS = [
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
];
