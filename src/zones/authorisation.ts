import { command } from '../rules/command';
import { condition, when } from '../rules/condition';
import { station, zone } from '../rules/params';
import { connected } from '../stations/operator';
import { isDivided, isLocal, isUnattended } from '../stations/regime';
import { hasKeyPanel, noPossessionWhenDivided, notHeldByPermanentRoute } from './conditions';
import { keyIsIn, type AtZone } from './exclusion';
import { authorised, holderOf } from './state';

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
  // Its holder reports first and puts the key back after; until then the key keeps the zone excluded.
  requires: [
    authorisedBefore,
    when<AtZone>(({ state, actor, zone }) => holderOf.get(state, zone)?.id !== actor.id, keyIsIn),
  ],
  effect: ({ state, zone }) => authorised.set(state, zone, false),
});
