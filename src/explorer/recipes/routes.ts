import type { LinePoint, Route, Station } from '../../line/model';
import type { Actions, Stage } from '../stage';
import { pointTheOtherWay } from './meddling';
import { goTo } from './regimes';
import { tidy } from './tidy';

function endOf({ entry, exit }: Route): LinePoint | undefined {
  return entry ?? exit;
}

/** Makes the parts of a route the next things to be named. */
function mentionParts(stage: Stage, route: Route): void {
  const { random } = stage;
  const circuit = random.pick([route.approach, ...route.circuits, route.destination]);
  const zone = random.pickAny(route.circuits)?.zone?.name ?? '';
  stage.mention(route.station, {
    linePoint: endOf(route)?.name ?? '',
    point: random.pickAny(route.settings)?.point.name ?? '',
    circuit: circuit.name,
    track: (route.exit ? route.approach : route.destination).name,
    zone,
    key: zone,
  });
}

/** With whatever the other operators must add to it. */
export function* setRoute(stage: Stage, route: Route): Actions {
  const { scene, random } = stage;
  const { station, exit } = route;
  const named = { route: route.name };
  const isDivided = stage.regime(station) === 'J-DL';
  const hasLever = scene.find('lever-white', route) !== undefined;
  if (exit && scene.value('block', exit) === 'arrivals' && random.chance(0.6)) yield* invertFrom(stage, exit);
  if (hasLever) yield stage.give('branch.request', station, named);
  for (const role of isDivided ? (['dco', 'dm', 'dco'] as const) : [undefined]) {
    if (role && scene.find('request', route)) yield stage.give('route.request', station, named, role);
    yield stage.give('route.set', station, named, role);
  }
  mentionParts(stage, route);
  if (!exit || random.chance(0.15)) return;
  if (scene.value('consent', exit) === 'requested') {
    if (scene.value('circuit', route.approach) === 'occupied') {
      yield stage.give('train.identify', station, { circuit: route.approach.name });
    }
    yield stage.at('departure.consent', exit);
    if (random.chance(0.1)) yield stage.at('departure.withdraw', exit);
  }
  if (scene.find('branch-consent', exit)) {
    yield stage.at('branch.consent', exit);
    if (random.chance(0.2)) yield stage.at('branch.withdraw', exit);
  }
  if (hasLever) yield stage.give('branch.depart', station, named);
}

/** By whichever release it takes. */
function* endRoute(stage: Stage, route: Route): Actions {
  const end = endOf(route);
  const phase = (): string => stage.scene.value('route', route);
  if (!end) return;
  yield stage.at('route.destroy', end);
  if (phase() === 'occupied') yield stage.at('route.force-release', end);
  if (phase() !== 'locked') return;
  yield stage.at('route.release', end);
  if (stage.random.chance(0.3)) yield* stage.interlude(route.station);
  yield stage.wait(181);
}

export function* holdingRoute(stage: Stage, route: Route): Actions {
  yield* setRoute(stage, route);
  if (stage.random.chance(0.15)) yield* runOver(stage, route);
  else yield* stage.interlude(route.station);
  if (stage.scene.value('route', route) !== 'idle') yield* endRoute(stage, route);
}

export function* route(stage: Stage, station: Station): Actions {
  const chosen = stage.random.pickAny(station.routes.values());
  if (chosen) yield* holdingRoute(stage, chosen);
}

export function* stabling(stage: Stage, station: Station): Actions {
  const track = stage.random.pickAny(station.stabling.values());
  if (!track) return;
  for (const { point, position } of track.isolation)
    yield stage.give('point.move', station, { point: point.name, position });
  yield stage.give('stabling.confirm', station, { track: track.name });
  yield* stage.interlude(station);
  yield stage.give('stabling.remove', station, { track: track.name });
}

export function* shunt(stage: Stage, station: Station): Actions {
  const chosen = stage.random.pickAny(station.routes.values());
  if (!chosen) return;
  yield stage.give('shunt.set', station, { route: chosen.name });
  mentionParts(stage, chosen);
  if (stage.scene.value('shunting', station) !== 'none') yield* stage.interlude(station);
  yield stage.give('shunt.release', station, { route: chosen.name });
}

/** The other end at which someone works a line, beyond any unattended posts. */
export function farEnd(stage: Stage, { lineTrack, side }: LinePoint): LinePoint | undefined {
  const end = lineTrack.block.ends[side];
  if (!end || !stage.regime(end.station).endsWith('/EDCO')) return end;
  const onward = end.station.runningLines.find(({ ends }) => ends[end.side] === end)?.ends[side];
  return onward && farEnd(stage, onward);
}

function* invertFrom(stage: Stage, end: LinePoint): Actions {
  const other = farEnd(stage, end);
  if (!other) return;
  yield stage.at('block.request', end);
  stage.mention(other.station, { linePoint: other.name });
  if (stage.random.chance(0.3)) yield* stage.interlude(other.station);
  yield stage.at(stage.random.chance(0.8) ? 'block.consent' : 'block.emergency-consent', other);
  if (stage.scene.value('block-request', end) === 'sent') yield stage.at('block.withdraw', end);
}

export function* inversion(stage: Stage, station: Station): Actions {
  const end = stage.choose(station, 'linePoint', station.linePoints);
  const other = end && farEnd(stage, end);
  if (!end || !other) return;
  const [receiver, sender] = stage.scene.value('block', end) === 'arrivals' ? [end, other] : [other, end];
  yield* invertFrom(stage, receiver);
  yield* stage.interlude(station);
  yield* invertFrom(stage, sender);
}

/** Tb or Tz for a route that something is wrong with, and at times the flashing light and hand operation. */
export function* degraded(stage: Stage, station: Station): Actions {
  const { random } = stage;
  const chosen = random.pickAny(station.routes.values());
  const end = chosen && endOf(chosen);
  if (!end) return;
  // A flashing light needs J, and to be alone.
  if (station.control === 'remote' && random.chance(0.4)) {
    yield* tidy(stage, station);
    yield* goTo(stage, station, 'J');
  }
  const point = random.chance(0.5) ? random.pickAny(chosen.points)?.point : undefined;
  const broken = point ?? random.pick(chosen.circuits);
  const [kind, where] = [point ? 'point' : 'circuit', `${station.code} ${broken.name}`];
  yield stage.field(`${kind}.fail ${where}`);
  yield* setRoute(stage, chosen);
  yield stage.at(random.chance(0.85) ? 'degraded.steady' : 'degraded.override', end);
  if (point || random.chance(0.3)) {
    yield stage.at('order.routing', end);
    yield stage.at('degraded.flashing', end);
    if (random.chance(0.5)) yield* pointTheOtherWay(stage, station);
  }
  yield* stage.interlude(station);
  if (random.chance(0.3)) yield* runOver(stage, chosen);
  yield stage.at('degraded.cancel', end);
  yield stage.field(`${kind}.repair ${where}`);
  yield* endRoute(stage, chosen);
}

function* runOver(stage: Stage, { approach, sections, destination, station }: Route): Actions {
  let behind = approach;
  for (const circuit of [...sections.map((section) => section.circuit), destination]) {
    yield stage.circuit('occupy', circuit);
    yield stage.circuit('clear', behind);
    behind = circuit;
  }
  yield* stage.interlude(station);
  yield stage.circuit('clear', behind);
}
