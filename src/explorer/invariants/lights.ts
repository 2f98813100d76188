import type { Route, Station } from '../../line/model';
import { opposite, SIDES } from '../../protocol/names';
import { isOverridden, ofAuthorities } from './authority';
import type { Invariant } from './invariant';
import type { Scene } from './scene';
import { PERMANENT, ROUTE_LOCKED, STAFFED } from './terms';
import { needsPoints, walk } from './way';

const letters: Invariant = {
  name: 'letters',
  clause: '3.1.1.4',
  says: 'A letter is lit only under a permanent route, the way of the block, and steady only over straight points.',
  atStation: (scene, station, given) => {
    for (const signal of station.signals.values()) {
      const letter = scene.find('letter', signal);
      if (!letter || letter.value === 'off') continue;
      const it = given.shown(letter, 'off');
      const { heading } = signal;
      it.needs(scene.control('regime', station), ...PERMANENT);
      it.needs(scene.control('letters', station), 'on');
      const line = station.runningLines.find(({ routes }) =>
        routes[heading].some((each) => each.signal === signal),
      );
      if (!line) return it.fails('it is not on a running line');
      it.needs(scene.control('block', line.ends[heading]), 'departures');
      it.needs(scene.control('block', line.ends[opposite(heading)]), 'arrivals');
      for (const side of SIDES) it.needs(scene.control('carrello', line.ends[side]), 'none', 'commanded');
      const way = walk(scene, signal, true);
      for (const end of [signal.node.linePoint, way.exit])
        if (end) it.needs(scene.control('inhibition', end), 'off');
      if (way.exit) it.needs(scene.control('line', way.exit), 'in-service');
      for (const { zone } of way.circuits) if (zone) it.needs(scene.control('zone', zone), 'in-service');
      if (letter.value.startsWith('A') && way.section)
        it.needs(scene.control('circuit', way.section), 'free');
      if (letter.value.endsWith('flashing')) continue;
      needsPoints(
        scene,
        it,
        way.settings.map(({ point }) => ({ point, position: 'normal' })),
      );
    }
  },
};

const steady: Invariant = {
  name: 'steady-light',
  clause: '5.1.3.1',
  says: 'A steady avanzamento or avvio has had its Tb, in J or under a DM.',
  atStation: ofAuthorities(
    ({ light }) => light === 'steady',
    (scene, { signal, route }, it) => {
      it.needs(scene.control('regime', signal.station), 'J', ...STAFFED);
      const end = route?.entry ?? route?.exit;
      // The control shows Tz in place of a Tb that stands with it.
      if (end) it.needs(scene.control('manual-locking', end), 'steady', 'override');
    },
  ),
};

const override: Invariant = {
  name: 'override-light',
  clause: '5.1.3.1',
  says: 'Tz lights an avanzamento only under a DM, and not at an inhibited line point.',
  atStation: (scene, station, given) => {
    for (const end of station.linePoints.values()) {
      const light = scene.control('degraded', end.signal);
      if (light.value !== 'steady' || !isOverridden(scene, end.signal)) continue;
      const it = given.shown(light, 'off');
      it.needs(scene.control('regime', station), ...STAFFED);
      it.needs(scene.control('inhibition', end), 'off');
    }
  },
};

const flashing: Invariant = {
  name: 'flashing-light',
  clause: '5.1.3.2',
  says: 'A light flashes only in J, for the only route of its PdS, after Tb and the routing order.',
  atStation: ofAuthorities(
    ({ light }) => light === 'flashing',
    (scene, { signal: { station }, route }, it) => {
      it.needs(scene.control('regime', station), 'J');
      for (const other of station.routes.values()) {
        if (other !== route) it.needs(scene.control('route', other), 'idle');
      }
      const end = route?.entry ?? route?.exit;
      if (!end) return;
      it.needs(scene.control('manual-locking', end), 'flashing');
      if (scene.value('routing-order', end) === 'none') it.fails('no routing order has been given');
    },
  ),
  onChange: (scene, given) => {
    for (const locking of scene.changesOf('manual-locking')) {
      if (locking.value === 'flashing') given.change(locking).needed(locking, 'steady', 'override');
    }
  },
};

function flashingRoutes(scene: Scene, { routes }: Station): Route[] {
  return [...routes.values()].filter((route) => {
    const end = route.entry ?? route.exit;
    const isFlashing = end !== undefined && scene.value('manual-locking', end) === 'flashing';
    return isFlashing && ROUTE_LOCKED.includes(scene.value('route', route));
  });
}

const blue: Invariant = {
  name: 'blue-light',
  clause: '5.1.3.6.3',
  says: 'A blue lamp is lit only on a point of a flashing movement, detected as its route needs it.',
  atStation: (scene, station, given) => {
    for (const point of station.points.values()) {
      const lamp = scene.control('blue', point);
      if (lamp.value !== 'on') continue;
      const it = given.shown(lamp, 'off');
      const settings = flashingRoutes(scene, station).flatMap(({ points }) => points);
      const setting =
        settings.find((each) => each.point === point) ?? it.fails('no flashing movement runs over it');
      needsPoints(scene, it, [setting]);
    }
  },
};

export const LIGHT_INVARIANTS = [letters, steady, override, flashing, blue];
