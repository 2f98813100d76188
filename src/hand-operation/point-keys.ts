import type { Point } from '../line/model';
import type { Actor } from '../protocol/actor';
import { command } from '../rules/command';
import { condition, when, type Request } from '../rules/condition';
import { point, position, station, type OnPoint } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { orderedPosition, orderPoint, underHand } from '../stations/equipment';
import { connected } from '../stations/operator';
import { isLocal } from '../stations/regime';
import { zoneClause } from '../zones/conditions';
import { isOut } from '../zones/state';
import { handOperation } from './grant';
import { handLockStatus, notOnPermanentRoute } from './hand-locks';

const HAND_KEYS = '2.2.2';

export const pointKeyHolder = slot<Point, { readonly id: string; readonly name: string } | undefined>(
  'point-key-holder',
  undefined,
);

export function isFreedByZones(state: AreaState, { zones }: Point): boolean {
  return zones.length > 0 && zones.every((zone) => isOut(state, zone));
}

/** Hand operation is for a train's crew. Maintainers take only what their own zones free (6.2.2.1). */
export function isFreedByMd(state: AreaState, { role }: Actor, point: Point): boolean {
  return role !== 'maintainer' && handOperation.get(state, point.station);
}

const freed = condition<OnPoint>(
  'point-key-locked',
  {
    among: [HAND_KEYS, '6.1.3', '6.1.4', '6.2.2.1'],
    cited: ({ state, station }) => [HAND_KEYS, zoneClause(state, station), '6.2.2.1'],
  },
  ({ state, actor, point }) => {
    const zones = point.zones.map(({ name }) => name).join(', ');
    return (
      point.drive !== 'hand' &&
      !isFreedByZones(state, point) &&
      !isFreedByMd(state, actor, point) && {
        en: `The hand key of point ${point.name} is freed by taking the keys of its zones (${zones}) or, for a train's crew, by MD.`,
        it: `La chiave del deviatoio ${point.name} si libera estraendo le chiavi delle sue zone (${zones}) o, per il personale del treno, con la funzione MD.`,
      }
    );
  },
);

const unlocked = condition<OnPoint>(
  'hand-lock-locked',
  ['3.1.1.1', '3.1.6.2'],
  ({ state, point }) =>
    point.drive === 'hand' &&
    handLockStatus(state, point) !== 'unlocked' && {
      en: `Unlocking point ${point.name} has not been authorised by every operator who must.`,
      it: `Manca l'autorizzazione alla manovra del fermadeviatoio ${point.name}.`,
    },
);

const hasHandDevice = condition<OnPoint>(
  'boundary-point',
  ['3.1.1.2', '6.2.1'],
  ({ station, point }) =>
    station.remoteBoundary.some((setting) => setting.point === point) && {
      en: `Point ${point.name} bounds the telecontrolled area, and cannot be worked by hand.`,
      it: `Il deviatoio ${point.name} è di confine dell'area telecomandata e non ha la manovra a mano.`,
    },
);

const keyIsIn = condition<OnPoint>('point-key-out', HAND_KEYS, ({ state, point }) => {
  const holder = pointKeyHolder.get(state, point);
  return (
    holder && {
      en: `The key of point ${point.name} is with ${holder.name}.`,
      it: `La chiave del deviatoio ${point.name} è custodita da ${holder.name}.`,
    }
  );
});

const byItsHolder = condition<OnPoint>(
  'point-key-not-held',
  HAND_KEYS,
  ({ state, actor, point }) =>
    pointKeyHolder.get(state, point)?.id !== actor.id && {
      en: `You do not hold the key of point ${point.name}.`,
      it: `Non si è in possesso della chiave del deviatoio ${point.name}.`,
    },
);

/** The DM of a staffed PdS takes keys back, so that one left with a crew that has gone does not stop it. */
function isNotHandedToDm({ state, actor, station, point }: Request<OnPoint>): boolean {
  return !(actor.role === 'dm' && isLocal(state, station) && underHand.get(state, point));
}

const liesNormal = condition<OnPoint>(
  'hand-point-reversed',
  '3.1.1.1',
  ({ state, point }) =>
    point.drive === 'hand' &&
    orderedPosition(state, point) !== 'normal' && {
      en: `Point ${point.name} can be locked only lying normal.`,
      it: `Il deviatoio ${point.name} è bloccabile solo in posizione normale.`,
    },
);

function setHolder(state: AreaState, point: Point, actor: Actor | undefined): void {
  pointKeyHolder.set(state, point, actor && { id: actor.id, name: actor.name });
  underHand.set(state, point, actor !== undefined);
}

const common = {
  clause: HAND_KEYS,
  roles: ['maintainer', 'driver', 'escort', 'dm'],
  params: { station, point },
} as const;
const isPowered = ({ point }: Request<OnPoint>): boolean => point.drive !== 'hand';

export const takePointKey = command({
  ...common,
  type: 'point-key.take',
  title: { en: 'Take its hand key', it: 'Estrazione della chiave di manovra a mano' },
  requires: [connected, hasHandDevice, keyIsIn, freed, unlocked, when(isPowered, notOnPermanentRoute)],
  effect: ({ state, actor, point }) => setHolder(state, point, actor),
});

export const breakSeal = command({
  ...common,
  type: 'point-key.break-seal',
  title: {
    en: 'Break the seal and take the key',
    it: "Azionamento del tasto piombato dell'unità bloccabile",
  },
  requires: [connected, hasHandDevice, keyIsIn, notOnPermanentRoute],
  confirmation: {
    class: 'protected',
    consequence: ({ station, point }) => ({
      en: `The key of point ${point.name} at ${station.name} will come out whatever is locked, and signals over it will go to stop. You attest that its release has failed and that whoever works the PdS has agreed.`,
      it: `La chiave del deviatoio ${point.name} di ${station.name} si libererà nonostante ogni bloccamento e i segnali interessati si chiuderanno. Si attesta che la liberazione normale è guasta e che chi regola il PdS è d'accordo.`,
    }),
  },
  effect: ({ state, actor, point }) => setHolder(state, point, actor),
});

export const throwByHand = command({
  ...common,
  type: 'point.throw',
  title: { en: 'Throw it by hand', it: 'Manovra a mano del deviatoio' },
  params: { station, point, position },
  requires: [byItsHolder],
  effect: ({ state, point, position }) => orderPoint(state, { point, position }),
});

export const returnPointKey = command({
  ...common,
  type: 'point-key.return',
  title: { en: 'Put its hand key back', it: 'Reinserimento della chiave di manovra a mano' },
  requires: [when(isNotHandedToDm, byItsHolder), liesNormal],
  effect: ({ state, point }) => setHolder(state, point, undefined),
});
