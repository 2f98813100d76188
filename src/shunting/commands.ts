import { acrossNoPath } from '../carrelli/restraints';
import { notFrozen } from '../degraded-signals/freeze';
import { mdInForce } from '../hand-operation/grant';
import { authorisationsAmong } from '../hand-operation/hand-locks';
import { obstacles } from '../routes/claims';
import { canBeSet } from '../routes/point-holds';
import { command } from '../rules/command';
import { condition, INTERLOCKING } from '../rules/condition';
import { route, station, type OnRoute } from '../rules/params';
import { isShoeProved, orderPoint } from '../stations/equipment';
import { connected, dmNotUnattended, dmNotUnderRemoteControl } from '../stations/operator';
import { isDivided } from '../stations/regime';
import { throughNoExcludedZone } from '../zones/restraints';
import { claimOf, shunts, shuntsAgainst, shuntsAt, strays } from './shunts';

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

const nothingUnlocked = condition<OnRoute>(
  'shunt-way-unlocked',
  [INTERLOCKING, '2.2.2'],
  ({ state, station, route }) => [...mdInForce(state, station), ...authorisationsAmong(state, route.points)],
);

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

export const setShunt = command({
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
    nothingUnlocked,
    throughNoExcludedZone,
    acrossNoPath,
    notFrozen,
  ],
  effect: ({ state, station, route }) => {
    for (const setting of route.points) orderPoint(state, setting);
    shunts.set(state, station, [...(shunts.get(state, station) ?? []), route.name]);
  },
});

export const releaseShunt = command({
  ...common,
  type: 'shunt.release',
  title: { en: 'Release the shunting route', it: 'Liberazione istradamento' },
  requires: [setBefore],
  effect: ({ state, station, route }) => {
    const left = shunts.get(state, station)?.filter((name) => name !== route.name) ?? [];
    shunts.set(state, station, left.length > 0 ? left : undefined);
  },
});
