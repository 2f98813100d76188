import type { Point, PointSetting, Route } from '../../line/model';
import type { Case, Invariant } from './invariant';
import type { Scene } from './scene';
import { KEY_IN, PATH_STABILISED, PERMANENT, REMOTE, ROUTE_LOCKED, SELF_WORKING } from './terms';
import { lieOf, stabilisedWays } from './way';

const EXIT_ZONE_MS = 60_000;

/** Whoever holds its key throws a point by hand, whatever is locked (2.2.2). */
function ofMotorMoves(check: (scene: Scene, point: Point, it: Case) => void): Invariant['onChange'] {
  return (scene, given) => {
    for (const [order, point] of scene.changed('output:point', ({ points }) => points)) {
      if (lieOf(order.before) !== lieOf(order.value) && !scene.did('point.throw')) {
        check(scene, point, given.change(order));
      }
    }
  };
}

const onlyWhenFree: Invariant = {
  name: 'point-moved-free',
  clause: '1',
  says: 'A motor moves a point only while its circuits are free and its hand key is in.',
  onChange: ofMotorMoves((scene, point, it) => {
    if (point.drive === 'hand') it.fails('it has no motor');
    it.needs(scene.control('point-key', point), ...KEY_IN);
    for (const circuit of point.circuits) it.needs(scene.control('circuit', circuit), 'free');
  }),
};

function heldBy(scene: Scene, route: Route): PointSetting[] {
  const phase = scene.control('route', route);
  const exitZone = route.exitZone?.points ?? [];
  if (phase.stays(ROUTE_LOCKED)) {
    const sections = route.sections.filter(({ circuit }) =>
      scene.control('locking', circuit).stays([route.name]),
    );
    return [...sections.flatMap(({ points, flank }) => [...points, ...flank]), ...exitZone];
  }
  const hasJustArrived =
    phase.value === 'idle' &&
    phase.previous === 'occupied' &&
    phase.changedBy === undefined &&
    scene.now - phase.changedAt < EXIT_ZONE_MS;
  const regime = scene.control('regime', route.station);
  // Left to itself a PdS also drops a route that no train has used.
  const wasWorked = regime.changedIn < phase.changedIn && !SELF_WORKING.includes(regime.value);
  return hasJustArrived && wasWorked ? exitZone : [];
}

/** Everything that has held points of a PdS since the last moment, by name. */
function locksAt(scene: Scene, { station }: Point): [string, readonly PointSetting[]][] {
  const regime = scene.control('regime', station);
  const shunting = scene.control('shunting', station);
  const locks: [string, readonly PointSetting[]][] = [];
  for (const route of station.routes.values()) {
    locks.push([`route ${route.name}`, heldBy(scene, route)]);
    if ([shunting.before, shunting.value].every((names) => names.split(' ').includes(route.name))) {
      locks.push([`shunting route ${route.name}`, route.points]);
    }
  }
  for (const [end, { settings }] of stabilisedWays(scene)) {
    if (scene.control('carrello', end).stays(PATH_STABILISED))
      locks.push([`the carrello path at ${end.id}`, settings]);
  }
  for (const stabling of station.stabling.values()) {
    if (scene.control('stabling', stabling).stays(['confirmed'])) {
      locks.push([`stabling on track ${stabling.name}`, stabling.isolation]);
    }
  }
  if (regime.stays(PERMANENT))
    locks.push([regime.value, station.runningLines.flatMap(({ settings }) => settings)]);
  if (regime.stays(REMOTE)) locks.push(['the boundary of remote control', station.remoteBoundary]);
  return locks;
}

const onlyWhenUnlocked: Invariant = {
  name: 'point-moved-unlocked',
  clause: '1',
  says: 'No motor moves a point against a route, a carrello, a permanent route, a boundary or a stabling track.',
  onChange: ofMotorMoves((scene, point, it) => {
    const lie = lieOf(scene.value('output:point', point));
    for (const [holder, settings] of locksAt(scene, point)) {
      if (settings.some((held) => held.point === point && held.position !== lie))
        it.fails(`${holder} holds it`);
    }
    const atWork = point.zones.filter((zone) => scene.control('zone', zone).stays(['stabilised']));
    const isBoundary = point.zones.length === 2 && atWork.length === 1;
    if (isBoundary && scene.control('regime', point.station).stays(REMOTE)) {
      it.fails(`it bounds zone ${atWork[0]?.name}, whose key is out`);
    }
  }),
};

const frozen: Invariant = {
  name: 'point-moved-unfrozen',
  clause: '5.1.3.2.3',
  says: 'No motor moves a point of a PdS that has a flashing movement.',
  onChange: ofMotorMoves((scene, { station }, it) => {
    for (const end of station.linePoints.values()) {
      if (scene.control('manual-locking', end).stays(['flashing']))
        it.fails(`${end.id} has a flashing movement`);
    }
  }),
};

export const POINT_INVARIANTS = [onlyWhenFree, onlyWhenUnlocked, frozen];
