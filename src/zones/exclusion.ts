import type { Zone } from '../line/model';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { station, zone, type AtStation } from '../rules/params';
import { byItsOperator, OPERATORS } from '../stations/operator';
import { noPossessionWhenDivided, noRouteConcernsIt, notHeldByPermanentRoute } from './conditions';
import { commanded, holderName, isOut } from './state';

export type AtZone = AtStation & { readonly zone: Zone };

const telecontrolled = condition<AtZone>(
  'zone-not-telecontrolled',
  '6.1.3',
  ({ zone }) =>
    zone.local && {
      en: `Zone ${zone.name} is outside the telecontrolled area: its key is taken on a registered authorisation.`,
      it: `La zona ${zone.name} è fuori dall'area telecomandata: la chiave si estrae con autorizzazione registrata.`,
    },
);

const notYetExcluded = condition<AtZone>(
  'zone-already-excluded',
  '6.1.3',
  ({ state, zone }) =>
    commanded.get(state, zone) && {
      en: `Zone ${zone.name} is already excluded.`,
      it: `La zona ${zone.name} è già esclusa.`,
    },
);

const excludedByCommand = condition<AtZone>(
  'zone-not-excluded',
  '6.1.3',
  ({ state, zone }) =>
    !commanded.get(state, zone) && {
      en: `Zone ${zone.name} has not been excluded by the DCO's command.`,
      it: `La zona ${zone.name} non è stata esclusa con comando del DCO.`,
    },
);

export const keyIsIn = condition<AtZone>(
  'zone-stabilised',
  ['6.1.3', '6.2.2.2'],
  ({ state, zone }) =>
    isOut(state, zone) && {
      en: `The key of zone ${zone.name} is out, with ${holderName(state, zone)}.`,
      it: `La chiave della zona ${zone.name} è estratta e custodita da ${holderName(state, zone)}.`,
    },
);

export const excludeZone = command({
  type: 'zone.exclude',
  title: { en: 'Exclude the zone', it: 'Esclusione della zona dalla circolazione' },
  clause: '6.1.3',
  roles: ['dco'],
  params: { station, zone },
  requires: [
    ...byItsOperator,
    noPossessionWhenDivided,
    telecontrolled,
    notYetExcluded,
    noRouteConcernsIt,
    notHeldByPermanentRoute,
  ],
  effect: ({ state, zone }) => commanded.set(state, zone, true),
});

/** A DM who takes the PdS over takes over the DCO's exclusions too (3.2.1). */
export const restoreZone = command({
  type: 'zone.restore',
  title: { en: 'Return the zone to traffic', it: "Rimozione dell'esclusione della zona" },
  clause: '6.1.3',
  roles: OPERATORS,
  params: { station, zone },
  requires: [...byItsOperator, excludedByCommand, keyIsIn],
  effect: ({ state, zone }) => commanded.set(state, zone, false),
});
