import type { LinePoint, Point, Station, Zone } from '../../line/model';
import { walk } from '../invariants/way';
import type { Actions, Person, Stage } from '../stage';
import { farEnd, holdingRoute } from './routes';

function* throwByHand(stage: Stage, { station, name }: Point, take: string, by: Person): Actions {
  const named = { point: name };
  yield stage.give(take, station, named, by);
  yield stage.give('point.throw', station, named, by);
  yield* stage.interlude(station);
  if (stage.random.chance(0.7))
    yield stage.give('point.throw', station, { ...named, position: 'normal' }, by);
  yield stage.give('point-key.return', station, named, by);
}

export function* handOperation(stage: Stage, station: Station): Actions {
  const point = stage.choose(station, 'point', station.points);
  if (!point) return;
  const by = stage.someone(['driver', 'escort', 'dm', 'maintainer']);
  if (stage.random.chance(0.3)) return yield* throwByHand(stage, point, 'point-key.break-seal', by);
  const device = point.drive === 'hand' ? 'hand-lock' : 'hand-operation';
  yield stage.give(`${device}.grant`, station, { point: point.name });
  yield* throwByHand(stage, point, 'point-key.take', by);
  yield stage.give(`${device}.revoke`, station, { point: point.name });
}

/** Takes a zone as its regime asks, holds it for `work`, and gives it back. */
function* holdingZone(stage: Stage, zone: Zone, by: Person, work: Actions): Actions {
  const { station, name } = zone;
  const named = { zone: name, key: name };
  const byAuthorisation = zone.local || stage.regime(station).endsWith('/EDCO');
  yield stage.give(byAuthorisation ? 'zone.authorise' : 'zone.exclude', station, named);
  yield stage.give('key.take', station, named, by);
  yield* work;
  yield stage.give(
    'key.return',
    station,
    named,
    stage.named(stage.scene.find('key-holder', zone)?.value ?? ''),
  );
  yield stage.give(byAuthorisation ? 'zone.reactivate' : 'zone.restore', station, named);
}

function* maintain(stage: Stage, { station, name, points }: Zone, by: Person): Actions {
  const { random } = stage;
  const point = random.pickAny(points);
  if (random.chance(0.3)) {
    yield stage.give('key.take', station, { key: 'TI' }, by);
    yield* stage.interlude(station);
    yield stage.give('key.return', station, { key: 'TI' }, by);
  }
  if (point && random.chance(0.4)) yield* throwByHand(stage, point, 'point-key.take', by);
  else yield* stage.interlude(station);
  if (!random.chance(0.2)) return;
  yield stage.give('key.hand-over', station, { key: name }, by);
  yield stage.give('key.take', station, { key: name }, stage.someone(['maintainer', 'escort']));
}

export function* possession(stage: Stage, station: Station): Actions {
  const zone = stage.choose(station, 'zone', station.zones);
  const by = stage.someone(['maintainer', 'maintainer', 'escort', 'dm']);
  if (zone) yield* holdingZone(stage, zone, by, maintain(stage, zone, by));
}

/** Puts a line out of service from the end that can, for as long as `work` lasts. */
function* holdingLine(stage: Stage, end: LinePoint, work: Actions): Actions {
  const { scene, random } = stage;
  const through = end.station.runningLines.find(({ ends }) => ends[end.side] === end)?.ends;
  const isSender = end.branch !== undefined || scene.value('block', end) === 'departures';
  const isUnattended = stage.regime(end.station).endsWith('/EDCO');
  const behind = through && (end.side === 'A' ? through.B : through.A);
  const sender = (isSender ? isUnattended && behind && farEnd(stage, behind) : farEnd(stage, end)) || end;
  yield stage.at(random.chance(0.85) ? 'line.close' : 'line.emergency-close', sender);
  yield* work;
  yield stage.at('line.reopen', sender);
}

function* stabiliseLine(stage: Stage, end: LinePoint): Actions {
  yield stage.at('line.stabilise', end);
  yield* stage.interlude(end.station);
  yield stage.at('line.release-consent', end);
  yield stage.at('line.unstabilise', end);
}

export function* closure(stage: Stage, station: Station): Actions {
  const end = stage.choose(station, 'linePoint', station.linePoints);
  if (end) yield* holdingLine(stage, end, stabiliseLine(stage, end));
}

function* stabilisePath(stage: Stage, end: LinePoint): Actions {
  const { station } = end;
  stage.mention(station, {
    point: stage.random.pickAny(walk(stage.scene, end.signal, false).settings)?.point.name ?? '',
  });
  yield stage.at('carrello.route', end);
  yield stage.at('carrello.stabilise', end);
  yield* stage.interlude(station);
  yield stage.at('carrello.release-consent', end);
  yield stage.at('carrello.release', end);
}

export function* carrello(stage: Stage, station: Station): Actions {
  const end = stage.choose(station, 'linePoint', station.linePoints);
  if (!end || station.control !== 'remote') return;
  const { circuits, exit } = walk(stage.scene, end.signal, false);
  const zone = circuits.find(({ kind }) => kind === 'track')?.zone;
  const onward = station.runningLines.find(({ ends }) => ends.A === end)?.ends.B;
  const second = exit ?? (stage.random.chance(0.3) ? onward : undefined);
  let work = stabilisePath(stage, end);
  if (second) work = holdingLine(stage, second, alsoCommanding(stage, second, work));
  if (zone) work = holdingZone(stage, zone, { role: 'escort' }, work);
  yield* holdingLine(stage, end, work);
}

function* alsoCommanding(stage: Stage, end: LinePoint, work: Actions): Actions {
  yield stage.at('carrello.route', end);
  yield* work;
  yield stage.at('carrello.release-consent', end);
  yield stage.at('carrello.release', end);
}

/** A spola's device is reset only behind inhibited signals. */
export function* branch(stage: Stage, station: Station): Actions {
  const end = [...station.linePoints.values()].find((each) => each.branch);
  if (!end) return;
  const departure = stage.random.pickAny([...station.routes.values()].filter(({ exit }) => exit === end));
  if (departure && stage.random.chance(0.5)) return yield* holdingRoute(stage, departure);
  const isShuttle = end.branch?.worked === 'shuttle';
  if (isShuttle) yield stage.at('signals.inhibit', end);
  for (const { type, params } of stage.vocabularyOf(station).applicable) {
    if (!/^(branch|shuttle)\./.test(type) || !params.linePoint || stage.random.chance(0.3)) continue;
    yield stage.at(type, end);
    if (stage.random.chance(0.15)) yield* stage.interlude(station);
  }
  if (isShuttle) yield stage.at('signals.allow', end);
}
