import type { Zone } from '../line/model';
import type { Actor } from '../protocol/actor';
import { command } from '../rules/command';
import { condition, when, type Condition, type Request } from '../rules/condition';
import { station, word, type AtStation, type Param } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isProved } from '../stations/equipment';
import { connected } from '../stations/operator';
import { isLocal, isRemote, isUnattended, regimeOf } from '../stations/regime';
import {
  hasKeyPanel,
  isOnPermanentRoute,
  noPossessionWhenDivided,
  noRouteConcernsIt,
  notHeldByPermanentRoute,
  zoneClause,
  type OnZone,
} from './conditions';
import {
  authorised,
  commanded,
  holderName,
  holderOf,
  isExcluded,
  isOut,
  isTrackZone,
  keysOf,
  lockingKey,
  type Key,
} from './state';

export type OnKey = AtStation & { readonly key: Key };

const key: Param<Key> = {
  ...word({ en: 'key', it: 'chiave' }),
  find: (name, _line, station) => station && keysOf(station).find((each) => each.name === name),
};

/** Whether the key would come out of the panel, and not from someone's hand. */
export function isFromPanel({ state, key }: Request<OnKey>): boolean {
  return !isOut(state, key);
}

/** A condition on a zone, put on drawing its key from the panel. */
export function onItsZone({ code, clauses, unmet }: Condition<OnZone>): Condition<OnKey> {
  return when(isFromPanel, {
    code,
    clauses,
    unmet: (request) => unmet({ ...request, zone: request.key.zone }),
  });
}

const inPanelOrOffered = condition<OnKey>('key-out', '6.2.2.3', ({ state, actor, key }) => {
  const holder = holderOf.get(state, key);
  return (
    holder &&
    (!holder.offering || holder.id === actor.id) && {
      en: `Key ${key.name} is with ${holder.name}.`,
      it: `La chiave ${key.name} è in custodia a ${holder.name}.`,
    }
  );
});

const lockingKeyIn = condition<OnZone>(
  'ti-out',
  {
    among: ['6.1.2.3', '6.1.3', '6.1.4'],
    cited: ({ state, station }) => ['6.1.2.3', zoneClause(state, station)],
  },
  ({ state, station, zone }) =>
    zone &&
    isOut(state, lockingKey(station)) && {
      en: `Key TI is with ${holderName(state, lockingKey(station))}, who must put it back for another key to come out.`,
      it: `La chiave TI è in custodia a ${holderName(state, lockingKey(station))}, che deve reinserirla per liberare un'altra chiave.`,
    },
);

const excludedByDco = condition<OnZone>(
  'zone-not-granted',
  '6.1.3',
  ({ state, station, zone }) =>
    zone &&
    !zone.local &&
    isRemote(state, station) &&
    !isExcluded(state, zone) && {
      en: `The DCO has not excluded zone ${zone.name}.`,
      it: `Il DCO non ha escluso la zona ${zone.name}.`,
    },
);

const authorisedByDco = condition<OnZone>(
  'no-authorisation',
  ['6.2.2.1', '6.2.5'],
  ({ state, station, zone }) =>
    zone?.local &&
    (isRemote(state, station) || isUnattended(state, station)) &&
    !authorised.get(state, zone) && {
      en: `Zone ${zone.name} is outside the telecontrolled area, and the DCO has not authorised taking its key.`,
      it: `La zona ${zone.name} è fuori dall'area telecomandata e manca l'autorizzazione registrata del DCO.`,
    },
);

function openBoundaries(state: AreaState, zone: Zone): Zone['points'] {
  return zone.points.filter(
    (point) =>
      point.zones.some((other) => other !== zone && !other.local && !commanded.get(state, other)) &&
      !isProved(state, { point, position: 'normal' }),
  );
}

const boundariesNormal = condition<OnZone>(
  'boundary-crossover-open',
  '6.1.3',
  ({ state, station, zone }) =>
    zone &&
    !zone.local &&
    isRemote(state, station) &&
    openBoundaries(state, zone).map(({ name }) => ({
      en: `Crossover ${name} bounds zone ${zone.name} and is not detected normal, so trains could not pass beside it.`,
      it: `La comunicazione ${name}, di confine della zona ${zone.name}, non ha il controllo normale: i treni non potrebbero transitare sul binario attiguo.`,
    })),
);

/** An escort needs that key to bring a carrello in (7.2.1.2); work there needs the PdS in J. */
const noWorkOnRunningTrack = condition<OnZone>(
  'work-needs-j',
  '6.2.5',
  ({ state, actor, station, zone }) =>
    zone &&
    ['maintainer', 'dm'].includes(actor.role) &&
    isRemote(state, station) &&
    isTrackZone(zone) &&
    isOnPermanentRoute(state, zone) && {
      en: `Work on track ${zone.name}, a running line, needs ${station.code} brought from ${regimeOf.get(state, station)} back to J.`,
      it: `Per lavori sul binario di corsa ${zone.name}, ${station.code} va riportata da ${regimeOf.get(state, station)} in J.`,
    },
);

/** A DM hands keys to whoever works, and has them handed back (6.2.3.1, 6.2.3.2). */
function mayPartWith(state: AreaState, actor: Actor, key: Key): boolean {
  const holder = holderOf.get(state, key);
  const isDmsBusiness = isLocal(state, key.station) && [actor.role, holder?.role].includes('dm');
  return !holder || holder.id === actor.id || isDmsBusiness;
}

const keyIsOut = condition<OnKey>(
  'key-in',
  '6.2.2.2',
  ({ state, key }) =>
    !isOut(state, key) && {
      en: `Key ${key.name} is in its lock.`,
      it: `La chiave ${key.name} è in serratura.`,
    },
);

const byItsHolder = condition<OnKey>(
  'not-the-holder',
  ['6.2.1', '6.2.2.3', '6.2.3.3'],
  ({ state, actor, key }) =>
    !mayPartWith(state, actor, key) && {
      en: `Key ${key.name} is with ${holderName(state, key)}, who alone can part with it.`,
      it: `La chiave ${key.name} è in custodia a ${holderName(state, key)}, che solo può cederla.`,
    },
);

const common = { roles: ['maintainer', 'escort', 'dm'], params: { station, key } } as const;

export const takeKey = command({
  ...common,
  type: 'key.take',
  title: { en: 'Take the key', it: 'Estrazione della chiave' },
  clause: '6.1.2.2',
  requires: [
    connected,
    hasKeyPanel,
    inPanelOrOffered,
    ...[
      noPossessionWhenDivided,
      lockingKeyIn,
      excludedByDco,
      authorisedByDco,
      boundariesNormal,
      noRouteConcernsIt,
      notHeldByPermanentRoute,
      noWorkOnRunningTrack,
    ].map(onItsZone),
  ],
  effect: ({ state, actor: { id, name, role }, key }) => holderOf.set(state, key, { id, name, role }),
  notice: ({ state, station, key }) =>
    key.zone !== undefined &&
    isUnattended(state, station) &&
    !authorised.get(state, key.zone) && {
      en: "No authorisation is on record: by taking the key you attest that you have the DCO's.",
      it: 'Non risulta alcuna autorizzazione: estraendo la chiave si attesta di avere quella del DCO.',
    },
});

export const returnKey = command({
  ...common,
  type: 'key.return',
  title: { en: 'Put the key back', it: 'Reinserimento della chiave' },
  clause: '6.2.2.2',
  requires: [keyIsOut, byItsHolder],
  effect: ({ state, key }) => holderOf.set(state, key, undefined),
  notice: ({ state, station, key }) =>
    !key.zone &&
    keysOf(station).some((other) => isOut(state, other)) && {
      en: 'Zone keys are still out: TI is to be taken again by whoever will finish last.',
      it: 'Restano estratte chiavi di zona: la chiave TI va ripresa da chi terminerà per ultimo.',
    },
});

/** It stays its holder's until the other takes it, so that a key is never with nobody. */
export const offerKey = command({
  ...common,
  type: 'key.hand-over',
  title: { en: 'Hold the key out for another to take', it: 'Affidamento della chiave ad altro agente' },
  clause: '6.2.2.3',
  requires: [keyIsOut, byItsHolder],
  effect: ({ state, key }) => {
    const holder = holderOf.get(state, key);
    holderOf.set(state, key, holder && { ...holder, offering: true });
  },
});
