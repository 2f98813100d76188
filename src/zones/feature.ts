import type { Zone } from '../line/model';
import { SYSTEM } from '../protocol/actor';
import { forEach, onOff, type Feature } from '../rules/feature';
import type { AreaState } from '../rules/state';
import { isRemote } from '../stations/regime';
import { authoriseZone, reactivateZone } from './authorisation';
import { excludeZone, restoreZone } from './exclusion';
import { offerKey, returnKey, takeKey } from './keys';
import { ZONE_RESTRAINTS } from './restraints';
import { authorised, holderOf, isExcluded, isOut, keysOf, type Key } from './state';

function zoneStatus(state: AreaState, zone: Zone): string {
  if (isOut(state, zone)) return 'stabilised';
  return isExcluded(state, zone) ? 'excluded' : 'in-service';
}

/** The lamp beside a key says that it can be drawn (6.1.2.2). */
function isLampLit(state: AreaState, key: Key): boolean {
  const { station, zone } = key;
  // Under remote control nearly every lamp is out, and this is the cheap way to know.
  if (zone && !zone.local && isRemote(state, station) && !isExcluded(state, zone)) return false;
  return (
    station.control === 'remote' && !isOut(state, key) && takeKey.isAllowed(state, SYSTEM, { station, key })
  );
}

export const zonesFeature: Feature = {
  commands: [excludeZone, restoreZone, authoriseZone, reactivateZone, takeKey, returnKey, offerKey],
  contributes: ZONE_RESTRAINTS,
  controls: (station) => {
    const keys = keysOf(station);
    const onPanel = station.control === 'remote' ? keys : [];
    return [
      ...forEach(station.zones.values(), 'zone', zoneStatus),
      ...forEach(keys, 'key', (state, key) => (isOut(state, key) ? 'out' : 'in')),
      ...forEach(onPanel, 'key-lamp', onOff(isLampLit)),
      ...forEach(onPanel, 'key-holder', (state, key) => holderOf.get(state, key)?.name ?? 'none'),
      ...forEach(
        onPanel,
        'key-offered',
        onOff((state, key) => holderOf.get(state, key)?.offering ?? false),
      ),
      ...forEach(
        onPanel.flatMap(({ zone }) => zone ?? []),
        'authorisation',
        onOff(authorised.get),
      ),
    ];
  },
};
