import { joined, text } from '../../language/text';
import { routesSetAt } from '../../line/routes';
import type { Subject } from '../../line/subject';
import { awaitedRouteOffers } from '../../offers/route-offers';
import type { Params, Scene } from '../../offers/scene';
import type { Actor, Text } from '../../protocol';
import { heldOf } from '../../station/keys';
import { answer, calling, type QueueItem } from './item';
import { ANSWERS, QUEUE } from './words';

/** A state of a PdS that waits for one command. It is in the queue of whoever may give that. */
interface Request {
  type: string;
  params: Params;
  wording: Text;
  on: Pick<Subject, 'kind' | 'name'>;
  /** Nobody is kept waiting by it. */
  canWait?: true;
}

/** By the control of a line point and its value: the command that answers it, its words, and whether it can wait. */
const AT_LINE_POINTS: readonly [string, string, string, (end: string) => Text, true?][] = [
  ['shuttle', 'reset-ordered', 'shuttle.reset', QUEUE.shuttleReset],
  ['shuttle', 'unsealed', 'shuttle.reseal', QUEUE.shuttleUnsealed],
  ['shuttle', 'failed', 'shuttle.begin-work', QUEUE.shuttleFailed, true],
  ['carrello', 'commanded', 'carrello.stabilise', QUEUE.carrelloCommanded],
  ['carrello', 'releasable', 'carrello.release', QUEUE.carrelloReleasable],
  ['line-release', 'on', 'line.unstabilise', QUEUE.lineReleasable],
];

/** The consents and requests of one PdS that wait for this operator. */
export function requestsAt(scene: Scene, actor: Actor): QueueItem[] {
  const { station, commands } = scene;
  const about = text(station.name);
  const requests = [...ofLinePoints(scene), ...ofRoutes(scene, actor), ...ofStation(scene, actor)]
    .filter(({ type }) => commands.some((entry) => entry.type === type))
    .map(({ type, params, wording, on, canWait }): QueueItem => {
      const title = ANSWERS[type];
      const item = {
        key: [station.code, type, ...Object.values(params)].join(' '),
        station: station.code,
        about,
        wording,
        // Without a title it has values to type, which its element asks for.
        offers: title && answer(commands, type, { station: station.code, ...params }, title),
        show: showing({ ...on, station: station.code }),
      };
      return canWait ? { ...item, tone: 'work' } : calling(item);
    });
  return [...requests, ...awaitedRoutes(scene)];
}

function showing(subject: Subject): QueueItem['show'] {
  return ({ selector }) => selector.inspect(subject);
}

/** Whose the routes and the block are (3.1). In J-DL the DM has a share, and a branch's block. */
function worksIt({ controls, role }: Scene, isDmsShare = false): boolean {
  const regime = controls.read('regime');
  if (regime === 'J-DL') return role === (isDmsShare ? 'dm' : 'dco');
  return role === 'dco' ? regime.endsWith('J') : ['SP', 'SPI', 'SPT', 'EDCO'].includes(regime);
}

function ofLinePoints(scene: Scene): Request[] {
  const { station, controls, role } = scene;
  const isStaffed = role !== 'dm' || worksIt(scene, true);
  return station.linePoints.flatMap(({ name, branch }) => {
    const is = (kind: string, value: string): boolean => controls.read(kind, name) === value;
    const on = { kind: 'linePoint', name } as const;
    const request = (type: string, wording: Text, canWait?: true): Request => ({
      type,
      params: { linePoint: name },
      wording,
      on,
      canWait,
    });
    const departure = (type: string): Request => {
      const route = routesSetAt(station, { ...on, station: station.code }, controls).at(-1);
      return request(type, QUEUE.departure(route?.name ?? name));
    };
    return [
      ...(is('consent', 'requested') ? [departure('departure.consent')] : []),
      ...(is('branch-consent', 'requested') ? [departure('branch.consent')] : []),
      ...(is('block-request', 'received') && worksIt(scene, branch !== null)
        ? [request('block.consent', QUEUE.inversion(name))]
        : []),
      ...AT_LINE_POINTS.filter(([kind, value]) => isStaffed && is(kind, value)).map(
        ([, , type, words, canWait]) => request(type, words(name), canWait),
      ),
    ];
  });
}

function ofRoutes(scene: Scene, { train }: Actor): Request[] {
  const { station, controls } = scene;
  return station.routes.flatMap(({ name, from, signal, linePoint }): Request[] => {
    const on = { kind: 'signal', name: signal } as const;
    const byName = { params: { route: name }, on };
    if (controls.read('lever-white', name) === 'flashing' && worksIt(scene))
      return [{ ...byName, type: 'route.set', wording: QUEUE.leverRight(name) }];
    if (
      controls.read('lever-green', name) === 'flashing' &&
      (!train || train === controls.read('train', from))
    )
      return [{ ...byName, type: 'branch.depart', wording: QUEUE.leverLeft(name) }];
    if (controls.read('route', name) !== 'locked' || !worksIt(scene)) return [];
    const byEnd = { params: { linePoint }, on, canWait: true } as const;
    const wait = controls.read('waiting', signal);
    if (wait === 'release') return [{ ...byEnd, type: 'route.release', wording: QUEUE.lockedStill(name) }];
    return wait === 'destruction' ? [{ ...byEnd, type: 'route.destroy', wording: QUEUE.usedUp(name) }] : [];
  });
}

function ofStation({ station, controls }: Scene, actor: Actor): Request[] {
  const on = { kind: 'station', name: station.code } as const;
  const regime = controls.read('regime-consent');
  const isConsented = !['none', 'unknown', controls.read('regime')].includes(regime);
  const where = (kind: string, value: string): string[] =>
    controls.all(kind).flatMap(([name, found]) => (found === value ? name : []));
  return [
    ...(isConsented
      ? [{ type: 'regime.select', params: { regime }, wording: QUEUE.regime(regime), on }]
      : []),
    ...where('key-offered', 'on')
      .filter((key) => !heldOf(controls, actor, 'key', key)?.isMine)
      .map((key): Request => ({
        type: 'key.take',
        params: { key },
        wording: QUEUE.keyOffered(key),
        on,
        canWait: true,
      })),
    ...where('hand-lock', 'half').map((point): Request => ({
      type: 'hand-lock.grant',
      params: { point },
      wording: QUEUE.halfUnlocked(point),
      on: { kind: 'point', name: point },
      canWait: true,
    })),
  ];
}

/** In J-DL: a route to be set on request, or confirmed. */
function awaitedRoutes(scene: Scene): QueueItem[] {
  const { code, name, routes } = scene.station;
  return awaitedRouteOffers({ kind: 'station', station: code, name: code }, scene).map((offer) => {
    const signal = routes.find((route) => route.name === offer.params.route)?.signal ?? '';
    return calling({
      key: `${code} ${offer.title.en}`,
      station: code,
      about: text(name),
      wording: QUEUE.routeAsked,
      offers: [{ ...offer, name: joined([text(name), offer.title], ': ') }],
      show: showing({ kind: 'signal', station: code, name: signal }),
    });
  });
}
