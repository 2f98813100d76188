import type { Zone } from '../line/model';
import { condition, when, type Condition, type Request } from '../rules/condition';
import type { AtStation } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isProved } from '../stations/equipment';
import { isRemote, isUnattended } from '../stations/regime';
import {
  isOnPermanentRoute,
  noRouteConcernsIt,
  notHeldByPermanentRoute,
  zoneClause,
  type OnZone,
} from './conditions';
import {
  authorised,
  commanded,
  holderName,
  isExcluded,
  isOut,
  isTrackZone,
  lockingKey,
  type Key,
} from './state';

// What it takes for a zone's key to come out of the panel (6.1.3, 6.1.4).

export type OnKey = AtStation & { readonly key: Key };

/** Whether the key would come out of the panel, and not from someone's hand. */
export function isFromPanel({ state, key }: Request<OnKey>): boolean {
  return !isOut(state, key);
}

/** A condition on a zone, put on its key. */
export function ofItsZone({ code, clauses, unmet }: Condition<OnZone>): Condition<OnKey> {
  return {
    code,
    clauses,
    unmet: ({ state, actor, station, key }) => unmet({ state, actor, station, zone: key.zone }),
  };
}

/** The same, put only on drawing the key from the panel. */
export function onItsZone(each: Condition<OnZone>): Condition<OnKey> {
  return when(isFromPanel, ofItsZone(each));
}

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
      it: `La chiave TI è custodita da ${holderName(state, lockingKey(station))}, che deve reinserirla per liberare un'altra chiave.`,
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

/** An escort needs that key to bring a carrello in (7.2.1.2); work there needs J. 3.1.4 frees it under EDCO. */
const noWorkOnRunningTrack = condition<OnZone>(
  'work-on-running-line',
  '6.2.5',
  ({ state, actor, station, zone }) =>
    zone &&
    ['maintainer', 'dm'].includes(actor.role) &&
    isRemote(state, station) &&
    isTrackZone(zone) &&
    isOnPermanentRoute(state, zone) && {
      en: `Track ${zone.name} is a running line: work on it needs the permanent route of ${station.code} removed first.`,
      it: `Il binario ${zone.name} è di corsa: per eseguirvi lavori occorre prima rimuovere il tracciato permanente di ${station.code}.`,
    },
);

export const TO_DRAW: readonly Condition<OnKey>[] = [
  lockingKeyIn,
  excludedByDco,
  authorisedByDco,
  boundariesNormal,
  noRouteConcernsIt,
  notHeldByPermanentRoute,
  noWorkOnRunningTrack,
].map(onItsZone);
