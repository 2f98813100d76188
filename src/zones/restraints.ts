import { isForDepartures } from '../block/block';
import { forcesFirstSection } from '../block/sections';
import { overlap } from '../line/conflicts';
import { segmentsAround } from '../line/graph';
import type { Point, Zone } from '../line/model';
import type { Text } from '../protocol/text';
import { selectRegime, toEnterDivided, toEnterJ } from '../regimes/changes';
import { permanentRoutes } from '../regimes/layouts';
import { letterPutOut } from '../regimes/letters';
import { soughtRegime } from '../regimes/permanent-conditions';
import { setPermanentRoute } from '../regimes/permanent-route';
import { holdPoints } from '../routes/hold-points';
import type { PointHold } from '../routes/point-holds';
import { setRoute } from '../routes/set-route';
import { condition } from '../rules/condition';
import type { AtStation, OnRoute } from '../rules/params';
import type { AreaState } from '../rules/state';
import { orderedPosition } from '../stations/equipment';
import { hasPermanentRoute, isDcoExcluded, isRemote, PERMANENT_ROUTE } from '../stations/regime';
import { IN_THIS_REGIME, isInDcoAmbit } from './conditions';
import { concerns, excludedZones, isExcluded, isOut, isTrackZone } from './state';

// What an excluded zone does to the rest of the PdS.

function isStillExcluded({ name }: Zone): Text {
  return { en: `Zone ${name} is excluded.`, it: `La zona ${name} è esclusa.` };
}

export const throughNoExcludedZone = condition<OnRoute>(
  'zone-excluded',
  IN_THIS_REGIME,
  ({ state, station, route }) =>
    excludedZones(state, station)
      .filter((zone) => concerns(route, route, zone))
      .map(({ name }) => ({
        en: `Route ${route.name} concerns zone ${name}, which is excluded.`,
        it: `L'itinerario ${route.name} interessa la zona ${name}, esclusa.`,
      })),
);

/** Under remote control a boundary crossover moves only when both its zones are in the same state (6.1.3). */
function boundaryHold(state: AreaState, point: Point): PointHold | false {
  const { zones, name } = point;
  if (zones.length < 2 || !isRemote(state, point.station)) return false;
  const excluded = zones.filter((zone) => isExcluded(state, zone));
  const stabilised = excluded.filter((zone) => isOut(state, zone));
  const [zone] = stabilised.length > 0 ? stabilised : excluded;
  if (!zone || (excluded.length === zones.length && stabilised.length % zones.length === 0)) return false;
  return {
    // Until a key is out it may still be put normal, as the key will need it.
    position: stabilised.length > 0 ? orderedPosition(state, point) : 'normal',
    en: `Crossover ${name} is locked: it bounds zone ${zone.name}, which is excluded.`,
    it: `La comunicazione ${name} è bloccata: è di confine della zona ${zone.name}, esclusa.`,
  };
}

/** Under remote control a track of the corretto tracciato may be excluded; left unattended, not even that (3.1.4). */
const straightWayInService = condition<AtStation>(
  'straight-way-excluded',
  PERMANENT_ROUTE,
  ({ state, station }) => {
    if (hasPermanentRoute(state, station)) return undefined;
    const circuits = permanentRoutes(station, soughtRegime(state, station)).flatMap(
      (route) => route.circuits,
    );
    return excludedZones(state, station)
      .filter(
        (zone) => overlap(zone.circuits, circuits) && (!isTrackZone(zone) || isDcoExcluded(state, station)),
      )
      .map(isStillExcluded);
  },
);

const noRemoteZoneExcluded = toEnterJ('remote-zone-excluded', ({ state, station }) =>
  excludedZones(state, station)
    .filter(({ local }) => !local)
    .map(isStillExcluded),
);

const noDcoZoneExcluded = toEnterDivided(
  'dco-zone-excluded',
  ['3.1.6.3', '6.1.5', '6.2.3.4'],
  ({ state, station }) => excludedZones(state, station).filter(isInDcoAmbit).map(isStillExcluded),
);

const noDmZoneExcluded = toEnterDivided('dm-zone-excluded', ['6.2.3.4'], ({ state, station }) =>
  excludedZones(state, station)
    .filter((zone) => !isInDcoAmbit(zone))
    .map(isStillExcluded),
);

export const ZONE_RESTRAINTS = [
  setRoute.restrainedBy(throughNoExcludedZone),
  holdPoints('zone-boundary-lock', '6.1.3', boundaryHold),
  setPermanentRoute.restrainedBy(straightWayInService),
  selectRegime.restrainedBy(noRemoteZoneExcluded, noDcoZoneExcluded, noDmZoneExcluded),
  letterPutOut.when(
    (state, { exit, destination: { zone } }) => !exit && zone !== undefined && isExcluded(state, zone),
  ),
  // An excluded end zone holds trains one signal further back (6.1.3 f, 6.1.4).
  forcesFirstSection.when((state, linePoint) => {
    const { zone } = segmentsAround(linePoint.signal).beyond.circuit;
    return (
      !linePoint.branch && zone !== undefined && isExcluded(state, zone) && !isForDepartures(state, linePoint)
    );
  }),
];
