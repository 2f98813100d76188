import type { Zone } from '../line/model';
import { command } from '../rules/command';
import { condition, when } from '../rules/condition';
import { station, zone, type AtStation } from '../rules/params';
import { byItsOperator, connected, OPERATORS } from '../stations/operator';
import { isDivided, isLocal, isUnattended } from '../stations/regime';
import {
  hasKeyPanel,
  noPossessionWhenDivided,
  noRouteConcernsIt,
  notHeldByPermanentRoute,
} from './conditions';
import { authorised, commanded, holderName, isOut } from './state';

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

const keyIsIn = condition<AtZone>(
  'zone-stabilised',
  ['6.1.3', '6.2.2.2'],
  ({ state, zone }) =>
    isOut(state, zone) && {
      en: `The key of zone ${zone.name} is out, with ${holderName(state, zone)}.`,
      it: `La chiave della zona ${zone.name} è estratta, in custodia a ${holderName(state, zone)}.`,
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

const AUTHORISATION = ['6.2.2.1', '6.2.5'];

const notGrantedOtherwise = condition<AtZone>(
  'authorisation-not-needed',
  AUTHORISATION,
  ({ state, station, zone }) => {
    if (isLocal(state, station)) {
      return {
        en: `${station.code} is staffed: its DM grants the zones.`,
        it: `${station.code} è presenziata: le zone le concede il DM.`,
      };
    }
    return (
      !zone.local &&
      !isUnattended(state, station) && {
        en: `Zone ${zone.name} is telecontrolled: it is granted by excluding it.`,
        it: `La zona ${zone.name} è telecomandata: si concede con il comando di esclusione.`,
      }
    );
  },
);

const authorisedBefore = condition<AtZone>(
  'zone-not-authorised',
  ['6.2.2.2', '6.2.5'],
  ({ state, zone }) =>
    !authorised.get(state, zone) && {
      en: `No authorisation is in force for zone ${zone.name}.`,
      it: `Per la zona ${zone.name} non è in atto alcuna autorizzazione.`,
    },
);

/** A registered communication and not a remote command, so it reaches an unattended PdS too. */
export const authoriseZone = command({
  type: 'zone.authorise',
  title: {
    en: 'Authorise the taking of its key',
    it: "Autorizzazione registrata all'estrazione della chiave",
  },
  clause: '6.2.2.1',
  roles: ['dco'],
  params: { station, zone },
  requires: [
    connected,
    hasKeyPanel,
    noPossessionWhenDivided,
    when<AtZone>(
      ({ state, station }) => station.control === 'remote' && !isDivided(state, station),
      notGrantedOtherwise,
    ),
    notHeldByPermanentRoute,
  ],
  effect: ({ state, zone }) => authorised.set(state, zone, true),
});

export const reactivateZone = command({
  type: 'zone.reactivate',
  title: { en: 'Report the zone handed back', it: 'Riattivato della zona' },
  clause: '6.2.2.2',
  roles: ['maintainer', 'escort', 'dco'],
  params: { station, zone },
  requires: [authorisedBefore, keyIsIn],
  effect: ({ state, zone }) => authorised.set(state, zone, false),
});
