import { overlap } from '../line/conflicts';
import { isPermanentGate } from '../line/families';
import type { Station, Zone } from '../line/model';
import { permanentRoutes } from '../regimes/layouts';
import { claimsAt } from '../routes/claims';
import { condition, type Citation, type Request } from '../rules/condition';
import type { AtStation } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isDcoExcluded, isDivided, isLocal, PERMANENT_ROUTE, regimeOf } from '../stations/regime';
import { concerns, isTrackZone } from './state';

/** The zone is absent for key TI. */
export type OnZone = AtStation & { readonly zone?: Zone };

/** 6.1.3 has the zones under remote control, and 6.1.4 under a DM or none. */
export function zoneClause(state: AreaState, station: Station): string {
  return isLocal(state, station) || isDcoExcluded(state, station) ? '6.1.4' : '6.1.3';
}

export const IN_THIS_REGIME: Citation<AtStation> = {
  among: ['6.1.3', '6.1.4'],
  cited: ({ state, station }) => [zoneClause(state, station)],
};

export function isOnPermanentRoute(state: AreaState, zone: Zone): boolean {
  const { station } = zone;
  return permanentRoutes(station, regimeOf.get(state, station)).some(({ circuits }) =>
    overlap(circuits, zone.circuits),
  );
}

export const hasKeyPanel = condition<AtStation>(
  'no-zones-here',
  ['2.3.2', '6.1.1'],
  ({ station }) =>
    isPermanentGate(station) && {
      en: `${station.code} is a permanent gate: it has no zones to exclude, and no keys.`,
      it: `${station.code} è una stazione porta permanente: non ha zone escludibili né chiavi.`,
    },
);

export const noRouteConcernsIt = condition<OnZone>(
  'zone-locked',
  IN_THIS_REGIME,
  ({ state, station, zone }) =>
    zone &&
    claimsAt(state, station)
      .filter((claim) => concerns(claim, claim.route, zone))
      .map(({ route }) => ({
        en: `Route ${route.name} concerns zone ${zone.name}.`,
        it: `L'itinerario ${route.name} interessa la zona ${zone.name}.`,
      })),
);

export const notHeldByPermanentRoute = condition<OnZone>(
  'zone-on-permanent-route',
  {
    among: ['6.1.3', '6.1.4', '6.2.5', ...PERMANENT_ROUTE.among],
    cited: (request) => [
      zoneClause(request.state, request.station),
      '6.2.5',
      ...PERMANENT_ROUTE.cited(request),
    ],
  },
  ({ state, station, zone }) =>
    zone &&
    !isTrackZone(zone) &&
    isOnPermanentRoute(state, zone) && {
      en: `Zone ${zone.name} is on the corretto tracciato, which ${regimeOf.get(state, station)} holds.`,
      it: `La zona ${zone.name} è di corretto tracciato, impegnato dal regime ${regimeOf.get(state, station)}.`,
    },
);

export function isInDcoAmbit({ circuits, station }: Zone): boolean {
  return circuits.some((circuit) => !station.dmAmbit.has(circuit));
}

function citedWhenDivided({ zone }: Request<OnZone>): string[] {
  return zone && isInDcoAmbit(zone) ? ['6.1.5', '6.2.4', '3.1.6.3', '3.1.6.2'] : ['6.2.4'];
}

export const noPossessionWhenDivided = condition<OnZone>(
  'no-zones-in-j-dl',
  { among: ['6.2.4', '6.1.5', '3.1.6.3', '3.1.6.2'], cited: citedWhenDivided },
  ({ state, station }) =>
    isDivided(state, station) && {
      en: `Zones and their keys are not used in J-DL: ${station.code} must go to SPT first.`,
      it: `In J-DL non si utilizzano zone e chiavi: ${station.code} va prima portata in SPT.`,
    },
);
