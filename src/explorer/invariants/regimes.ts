import { regimesOf } from '../../line/families';
import type { Station } from '../../line/model';
import type { Control } from './control';
import type { Case, Invariant } from './invariant';
import type { Scene } from './scene';
import { GATES, KEY_IN, PERMANENT, REMOTE, UNATTENDED } from './terms';

const DEFERRAL_MS = 5 * 60_000;
/** The DM's levers, in their row (3.2.1). */
const LEVERS = ['J', 'J-DL', ...GATES, 'EDCO'];

function needsLegalStep(scene: Scene, it: Case, regime: Control): void {
  const { station, before: from, value: to } = regime;
  const family: string[] = regimesOf(station);
  if (!family.includes(to)) it.fails(`its family is ${family.join(', ')}`);
  if (PERMANENT.includes(to)) {
    it.needed(regime, REMOTE.includes(to) ? 'J' : 'EDCO');
    return;
  }
  if (to === 'EDCO') {
    if (UNATTENDED.includes(from)) it.needed(scene.control('letters', station), 'off');
    return;
  }
  if (PERMANENT.includes(from)) {
    if (!REMOTE.includes(from) || to !== 'J') it.fails('the permanent route had not been removed');
    return;
  }
  const row = LEVERS.filter((lever) => family.includes(lever));
  if (row.indexOf(from) > row.indexOf(to) + 1) it.fails('a regime lies between them');
  it.needed(scene.control('regime-consent', station), to);
}

const transitions: Invariant = {
  name: 'regime-change-legal',
  clause: '3.2.1',
  says: "A regime changes only along the row of levers or by the permanent route, and with the DCO's consent.",
  onChange: (scene, given) => {
    for (const regime of scene.changesOf('regime')) needsLegalStep(scene, given.change(regime), regime);
  },
};

function needsNothingInHand(scene: Scene, it: Case, station: Station): void {
  it.needs(scene.control('hand-operation', station), 'off');
  for (const end of station.linePoints.values()) {
    it.needs(scene.control('manual-locking', end), 'none', 'steady', 'flashing');
  }
}

const handedOver: Invariant = {
  name: 'regime-entered-ready',
  clause: '3.1.1.3',
  says: 'J, J-DL and a permanent route begin with no MD or Tz, and with their zones and points as they need them.',
  onChange: (scene, given) => {
    for (const regime of scene.changesOf('regime')) {
      const { station, before: from, value: to } = regime;
      if (PERMANENT.includes(from) || to === 'EDCO' || GATES.includes(to)) continue;
      const it = given.change(regime);
      needsNothingInHand(scene, it, station);
      const straight = PERMANENT.includes(to) ? station.runningLines.flatMap(({ settings }) => settings) : [];
      for (const { point, position } of [...straight, ...(to === 'J' ? station.remoteBoundary : [])]) {
        it.needs(scene.control('point', point), position);
        it.needs(scene.control('point-key', point), ...KEY_IN);
      }
      if (to !== 'J-DL') it.needs(scene.control('shunting', station), 'none');
      if (PERMANENT.includes(to)) continue;
      for (const zone of station.zones.values()) {
        if (!zone.local || to === 'J-DL') it.needs(scene.control('zone', zone), 'in-service');
      }
      if (to === 'J')
        for (const shoe of station.shoes.values()) it.needs(scene.control('shoe', shoe), 'closed');
    }
  },
};

const deferredRemoval: Invariant = {
  name: 'removal-deferred',
  clause: '3.1.1.4',
  says: 'With a train on a running line or its approach, removing the permanent route under J takes 5 minutes.',
  onChange: (scene, given) => {
    for (const regime of scene.changesOf('regime')) {
      if (regime.value !== 'J' || !PERMANENT.includes(regime.before)) continue;
      const it = given.change(regime);
      const next = scene.control('regime-next', regime.station);
      if (
        next.before === 'J' &&
        (next.hasChanged ? next.lastedMs : scene.now - next.changedAt) >= DEFERRAL_MS
      )
        continue;
      if (!scene.did('permanent-route.remove')) it.fails('its 5 minutes had not passed');
      for (const { circuits, ends } of regime.station.runningLines) {
        const approaches = Object.values(ends)
          .filter((end) => scene.value('block', end) === 'arrivals')
          .flatMap(({ node, side }) => node.towards[side].map(({ circuit }) => circuit));
        for (const reading of [...circuits, ...approaches].map((circuit) =>
          scene.control('circuit', circuit),
        )) {
          if (!scene.isEmpty(reading)) it.fails(`${reading.key} is ${reading.value}`);
        }
      }
    }
  },
};

export const REGIME_INVARIANTS = [transitions, handedOver, deferredRemoval];
