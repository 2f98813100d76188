import type { Element, Station } from '../../line/model';
import { ofAuthorities } from './authority';
import type { Invariant } from './invariant';
import { PERMANENT, REMOTE, STAFFED } from './terms';

export function lockingKeyOf(station: Station): Element {
  return { id: `${station.code}/TI`, name: 'TI', station, watchers: [] };
}

const noRoute: Invariant = {
  name: 'no-route-in-excluded-zone',
  clause: '6.1.3',
  says: 'No route holds a circuit of an excluded zone.',
  atStation: (scene, { zones }, given) => {
    for (const zone of zones.values()) {
      const status = scene.control('zone', zone);
      if (status.value === 'in-service') continue;
      const it = given.shown(status, 'in-service');
      for (const circuit of zone.circuits) it.needs(scene.control('locking', circuit), 'none');
    }
  },
};

const noSignal: Invariant = {
  name: 'no-signal-into-excluded-zone',
  clause: '6.1.3',
  says: 'No clear signal or Tb light leads into an excluded zone, or has its exit zone there.',
  atStation: ofAuthorities(
    ({ signal }) => signal.kind !== 'block',
    (scene, { way, route }, it) => {
      for (const { zone } of [...way.circuits, ...(route?.exitZone?.circuits ?? [])]) {
        if (zone) it.needs(scene.control('zone', zone), 'in-service');
      }
    },
  ),
};

const keyProves: Invariant = {
  name: 'key-out-zone-stabilised',
  clause: '6.1.2.2',
  says: 'A zone whose key is out is stabilised, and its PdS is not in J-DL.',
  atStation: (scene, station, given) => {
    for (const zone of station.zones.values()) {
      const key = scene.control('key', zone);
      if (key.value !== 'out') continue;
      const it = given.shown(key, 'in');
      it.needs(scene.control('zone', zone), 'stabilised');
      it.needs(scene.control('regime', station), ...new Set([...REMOTE, ...STAFFED, ...PERMANENT]));
    }
  },
};

const keyDrawn: Invariant = {
  name: 'key-drawn-when-free',
  clause: '6.1.2.3',
  says: 'No zone key is drawn while TI is out or, under remote control, before the DCO has given the zone.',
  onChange: (scene, given) => {
    for (const [key, zone] of scene.changed('key', ({ zones }) => zones)) {
      if (key.value !== 'out') continue;
      const it = given.change(key);
      it.needed(scene.control('key', lockingKeyOf(zone.station)), 'in');
      if (!REMOTE.includes(scene.value('regime', zone.station))) continue;
      if (zone.local) it.needed(scene.control('authorisation', zone), 'on');
      else it.needed(scene.control('zone', zone), 'excluded');
    }
  },
};

const handKeyDrawn: Invariant = {
  name: 'hand-key-drawn-when-free',
  clause: '2.2.2',
  says: "A point's hand key comes out only under MD, its zones' keys, its own authorisation or a broken seal.",
  onChange: (scene, given) => {
    for (const [key, point] of scene.changed('point-key', ({ points }) => points)) {
      if (key.value !== 'out' || scene.did('point-key.break-seal')) continue;
      const it = given.change(key);
      if (point.drive === 'hand') it.needed(scene.control('hand-lock', point), 'unlocked');
      else if (scene.value('hand-operation', point.station) === 'off' || scene.deed?.role === 'maintainer') {
        for (const zone of point.zones) it.needed(scene.control('key', zone), 'out');
      }
    }
  },
};

export const ZONE_INVARIANTS = [noRoute, noSignal, keyProves, keyDrawn, handKeyDrawn];
