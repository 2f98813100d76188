import { departuresTo } from '../block/block';
import type { Point, PointSetting } from '../line/model';
import type { Text } from '../protocol/text';
import { lockingRegimes } from '../regimes/forming';
import { permanentSettings } from '../regimes/layouts';
import { notLockedByRoute } from '../routes/move-point';
import { command } from '../rules/command';
import { condition, INTERLOCKING, when, type Request } from '../rules/condition';
import { point, station, type OnPoint } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { underHand } from '../stations/equipment';
import { byItsOperator, dcosWhenDivided, dmsWhenDivided, OPERATORS } from '../stations/operator';
import { isDivided, PERMANENT_ROUTE } from '../stations/regime';

const FERMADEVIATOIO = '3.1.1.1';

/** The roles that have authorised unlocking a hand-worked point. */
const authorisedBy = slot<Point, readonly string[] | undefined>('hand-lock-authorised-by', undefined);

function isOnLine({ nodes }: Point): boolean {
  return nodes.length === 0;
}

function isInDmAmbit({ circuits, station }: Point): boolean {
  return circuits.every((circuit) => circuit.kind === 'siding' || station.dmAmbit.has(circuit));
}

/** In J-DL a point in the DCO's ambit takes both operators (3.1.6.2). */
export function handLockStatus(state: AreaState, point: Point): 'locked' | 'half' | 'unlocked' {
  const roles = authorisedBy.get(state, point);
  if (!roles) return 'locked';
  const takesBoth = isDivided(state, point.station) && !isOnLine(point) && !isInDmAmbit(point);
  return takesBoth && roles.length < OPERATORS.length ? 'half' : 'unlocked';
}

export function isAuthorised(state: AreaState, point: Point): boolean {
  return authorisedBy.get(state, point) !== undefined;
}

/** What to tell whoever needs these points locked. */
export function authorisationsAmong(state: AreaState, settings: readonly PointSetting[]): Text[] {
  return settings
    .filter(({ point }) => isAuthorised(state, point))
    .map(({ point }) => ({
      en: `Unlocking point ${point.name} has been authorised.`,
      it: `È in atto l'autorizzazione alla manovra del fermadeviatoio ${point.name}.`,
    }));
}

const handWorked = condition<OnPoint>(
  'point-powered',
  FERMADEVIATOIO,
  ({ point }) =>
    point.drive !== 'hand' && {
      en: `Point ${point.name} is powered, and has no fermadeviatoio.`,
      it: `Il deviatoio ${point.name} è centralizzato e non ha fermadeviatoio.`,
    },
);

export const notOnPermanentRoute = condition<OnPoint>(
  'point-on-permanent-route',
  {
    among: [...PERMANENT_ROUTE.among, '6.1.3'],
    cited: (request) => [...PERMANENT_ROUTE.cited(request), '6.1.3'],
  },
  ({ state, station, point }) =>
    lockingRegimes(state, station).some((regime) =>
      permanentSettings(station, regime).some((setting) => setting.point === point),
    ) && {
      en: `Point ${point.name} is held by the permanent route, and cannot be worked by hand.`,
      it: `Il deviatoio ${point.name} è impegnato dal tracciato permanente e non può essere manovrato a mano.`,
    },
);

const noTrainSentToIt = condition<OnPoint>('departure-towards-siding', INTERLOCKING, ({ state, point }) =>
  point.circuits
    .flatMap(({ lineTrack }) => Object.values(lineTrack?.ends ?? {}))
    .flatMap((end) => departuresTo(state, end))
    .map(({ route }) => ({
      en: `Route ${route.name} of ${route.station.code} is set towards the line that point ${point.name} lies in.`,
      it: `L'itinerario ${route.name} di ${route.station.code} è in atto verso il binario di linea su cui si trova il deviatoio ${point.name}.`,
    })),
);

const authorisedBefore = condition<OnPoint>(
  'hand-lock-not-authorised',
  FERMADEVIATOIO,
  ({ state, point }) =>
    !isAuthorised(state, point) && {
      en: `No authorisation is in force for point ${point.name}.`,
      it: `Per il deviatoio ${point.name} non è in atto alcuna autorizzazione.`,
    },
);

const keyIsBack = condition<OnPoint>(
  'hand-lock-open',
  FERMADEVIATOIO,
  ({ state, point }) =>
    underHand.get(state, point) && {
      en: `The key of point ${point.name} is out.`,
      it: `La chiave del deviatoio ${point.name} è estratta.`,
    },
);

const byWhoAuthorises = [
  ...byItsOperator,
  when(({ point }: Request<OnPoint>) => isOnLine(point), dcosWhenDivided),
  when(({ point }: Request<OnPoint>) => !isOnLine(point) && isInDmAmbit(point), dmsWhenDivided),
];
const common = { clause: FERMADEVIATOIO, roles: OPERATORS, params: { station, point } };

export const authoriseHandLock = command({
  ...common,
  type: 'hand-lock.grant',
  title: { en: 'Authorise unlocking it', it: 'Autorizzazione manovra fermadeviatoio' },
  requires: [...byWhoAuthorises, handWorked, notLockedByRoute, noTrainSentToIt, notOnPermanentRoute],
  effect: ({ state, actor, point }) =>
    authorisedBy.set(state, point, [...new Set([...(authorisedBy.get(state, point) ?? []), actor.role])]),
});

export const revokeHandLock = command({
  ...common,
  type: 'hand-lock.revoke',
  title: { en: 'Revoke the authorisation', it: "Rimozione dell'autorizzazione al fermadeviatoio" },
  requires: [...byWhoAuthorises, authorisedBefore, keyIsBack],
  effect: ({ state, point }) => authorisedBy.set(state, point, undefined),
});
