import type { Actor } from '../protocol/actor';
import { command } from '../rules/command';
import { condition, when } from '../rules/condition';
import { station, word, type Param } from '../rules/params';
import type { AreaState } from '../rules/state';
import { connected } from '../stations/operator';
import { isLocal, isUnattended } from '../stations/regime';
import { hasKeyPanel, noPossessionWhenDivided } from './conditions';
import { ofItsZone, TO_DRAW, type OnKey } from './drawing';
import { authorised, holderName, holderOf, isOut, keysOf, type Key } from './state';

const key: Param<Key> = {
  ...word({ en: 'key', it: 'chiave' }),
  find: (name, _line, station) => station && keysOf(station).find((each) => each.name === name),
};

const inPanelOrOffered = condition<OnKey>('key-out', '6.2.2.3', ({ state, actor, key }) => {
  const holder = holderOf.get(state, key);
  return (
    holder &&
    (!holder.offering || holder.id === actor.id) && {
      en: `Key ${key.name} is with ${holder.name}.`,
      it: `La chiave ${key.name} è custodita da ${holder.name}.`,
    }
  );
});

/** In J-DL the DM keeps TI locked away, and nobody has any other key (6.2.4). */
const onlyDmsLockingKey = when<OnKey>(
  ({ actor, key }) => key.zone !== undefined || actor.role !== 'dm',
  ofItsZone(noPossessionWhenDivided),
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
      it: `La chiave ${key.name} è custodita da ${holderName(state, key)}: nessun altro può cederla.`,
    },
);

const common = { roles: ['maintainer', 'escort', 'dm'], params: { station, key } } as const;

export const takeKey = command({
  ...common,
  type: 'key.take',
  title: { en: 'Take the key', it: 'Estrazione della chiave' },
  clause: '6.1.2.2',
  requires: [connected, hasKeyPanel, inPanelOrOffered, onlyDmsLockingKey, ...TO_DRAW],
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
