import { acrossNoPath } from '../carrelli/restraints';
import { stabilisePath } from '../carrelli/station-paths';
import { traceWay } from '../carrelli/way';
import { notFrozen } from '../degraded-signals/feature';
import { grantHandOperation } from '../hand-operation/grant';
import { conflict, overlap, type Claim } from '../line/conflicts';
import { present } from '../line/graph';
import type { Route, Station } from '../line/model';
import type { Text } from '../protocol/text';
import { selectRegime, toEnterDivided, toEnterJ } from '../regimes/changes';
import { setPermanentRoute } from '../regimes/permanent-route';
import { obstacles } from '../routes/claims';
import { holdPoints } from '../routes/hold-points';
import { canBeSet } from '../routes/point-holds';
import { setRoute } from '../routes/set-route';
import { command } from '../rules/command';
import { condition, INTERLOCKING } from '../rules/condition';
import { forStation, type Feature } from '../rules/feature';
import { route, station, type AtLinePoint, type AtStation, type OnRoute } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isShoeProved, orderPoint } from '../stations/equipment';
import { connected, dmNotUnattended, dmNotUnderRemoteControl } from '../stations/operator';
import { isDivided } from '../stations/regime';
import type { OnZone } from '../zones/conditions';
import { onItsZone, takeKey } from '../zones/keys';
import { throughNoExcludedZone } from '../zones/restraints';

// An istradamento is named after the route whose way it locks. It serves both directions, and clears no signal.

const shunts = slot<Station, readonly string[] | undefined>('shunts', undefined);

function shuntsAt(state: AreaState, station: Station): Route[] {
  return (shunts.get(state, station) ?? []).map((name) => present(station.routes.get(name), `route ${name}`));
}

/** The track at its end is part of it, whichever way the route is named. */
function claimOf({ entry, approach, circuits, points }: Route): Claim {
  return { circuits: entry ? circuits : [approach, ...circuits], settings: points };
}

function isSet({ name }: Route): Text {
  return { en: `The shunting route ${name} is set.`, it: `È in atto l'istradamento ${name}.` };
}

function shuntsAgainst(state: AreaState, station: Station, wanted: Claim): Text[] {
  return shuntsAt(state, station)
    .filter((shunt) => conflict(wanted, claimOf(shunt)))
    .map(isSet);
}

function strays(shunt: Route): boolean {
  return claimOf(shunt).circuits.some((circuit) => !shunt.station.dmAmbit.has(circuit));
}

const withinDmAmbit = condition<OnRoute>(
  'shunt-in-dco-ambit',
  '3.1.6.2',
  ({ state, station, route }) =>
    isDivided(state, station) &&
    strays(route) && {
      en: `In J-DL a shunting route may not enter the DCO's ambit, as ${route.name} does.`,
      it: `In J-DL l'istradamento ${route.name} è inibito: interessa l'ambito del DCO.`,
    },
);

const clearOfOthers = condition<OnRoute>('shunt-conflict', INTERLOCKING, ({ state, station, route }) => [
  ...shuntsAgainst(state, station, claimOf(route)),
  ...obstacles(state, station, claimOf(route)).map(({ name }) => ({
    en: `Route ${name} is set across it.`,
    it: `È in atto l'itinerario ${name}, incompatibile.`,
  })),
]);

const wayCanBeSet = condition<OnRoute>('shunt-way-not-set', [INTERLOCKING, '3.1.2'], ({ state, route }) => [
  ...route.points
    .filter((setting) => !canBeSet(state, setting))
    .map(({ point }) => ({
      en: `Point ${point.name} is not detected for it, and cannot be sent there.`,
      it: `Il deviatoio ${point.name} non ha il controllo richiesto e non può esservi disposto.`,
    })),
  ...route.shoes
    .filter((setting) => setting.position === 'open' && !isShoeProved(state, setting))
    .map(({ shoe }) => ({
      en: `Derailer ${shoe.name} is not open.`,
      it: `La scarpa fermacarri ${shoe.name} non è aperta.`,
    })),
]);

const setBefore = condition<OnRoute>(
  'no-shunt',
  INTERLOCKING,
  ({ state, station, route }) =>
    !shuntsAt(state, station).includes(route) && {
      en: `The shunting route ${route.name} is not set.`,
      it: `L'istradamento ${route.name} non è in atto.`,
    },
);

const common = { clause: '3.1.6.2', roles: ['dm'], params: { station, route } } as const;

const setShunt = command({
  ...common,
  type: 'shunt.set',
  title: { en: 'Lock its way for shunting', it: 'Comando istradamento' },
  requires: [
    connected,
    dmNotUnderRemoteControl,
    dmNotUnattended,
    withinDmAmbit,
    clearOfOthers,
    wayCanBeSet,
    throughNoExcludedZone,
    acrossNoPath,
    notFrozen,
  ],
  effect: ({ state, station, route }) => {
    for (const setting of route.points) orderPoint(state, setting);
    shunts.set(state, station, [...(shunts.get(state, station) ?? []), route.name]);
  },
});

const releaseShunt = command({
  ...common,
  type: 'shunt.release',
  title: { en: 'Release the shunting route', it: 'Liberazione istradamento' },
  requires: [setBefore],
  effect: ({ state, station, route }) => {
    const left = shunts.get(state, station)?.filter((name) => name !== route.name) ?? [];
    shunts.set(state, station, left.length > 0 ? left : undefined);
  },
});

const noShunting = condition<AtStation>('shunting-under-way', ['3.2.2', '3.2.1'], ({ state, station }) =>
  shuntsAt(state, station).map(isSet),
);

const zoneClearOfShunts = condition<OnZone>('shunt-in-zone', '6.1.4', ({ state, station, zone }) =>
  shuntsAt(state, station)
    .filter((shunt) => zone && overlap(zone.circuits, claimOf(shunt).circuits))
    .map(isSet),
);

export const shuntingFeature: Feature = {
  commands: [setShunt, releaseShunt],
  contributes: [
    setRoute.restrainedBy(
      condition<OnRoute>('shunt-across', INTERLOCKING, ({ state, station, route }) =>
        shuntsAgainst(state, station, route),
      ),
    ),
    stabilisePath.restrainedBy(
      condition<AtLinePoint>('shunt-across', INTERLOCKING, ({ state, station, linePoint }) => {
        const way = traceWay(state, linePoint);
        return way && shuntsAgainst(state, station, way);
      }),
    ),
    holdPoints('shunt-lock', INTERLOCKING, (state, point) => {
      for (const shunt of shuntsAt(state, point.station)) {
        const setting = shunt.points.find((each) => each.point === point);
        if (setting) return { position: setting.position, ...isSet(shunt) };
      }
      return undefined;
    }),
    takeKey.restrainedBy(onItsZone(zoneClearOfShunts)),
    grantHandOperation.restrainedBy(noShunting),
    setPermanentRoute.restrainedBy(noShunting),
    selectRegime.restrainedBy(
      toEnterJ('shunting-bars-j', ({ state, station }) => shuntsAt(state, station).map(isSet)),
      toEnterDivided('shunting-bars-j-dl', ['3.1.6.2'], ({ state, station }) =>
        shuntsAt(state, station).filter(strays).map(isSet),
      ),
    ),
  ],
  controls: (station) => [
    forStation(station, 'shunting', (state) => shunts.get(state, station)?.join(' ') ?? 'none'),
  ],
};
