import type { LinePoint, Route, Station } from '../line/model';
import { SYSTEM } from '../protocol/actor';
import type { Wait } from '../protocol/waits';
import { coveredBranches } from '../regimes/layouts';
import { destroyRoute, leftToDestroy } from '../routes/release';
import { setRoute } from '../routes/set-route';
import { isAwaited, progressOf, register } from '../routes/settings';
import { signalWaits } from '../routes/signals';
import { command } from '../rules/command';
import { condition, when } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { route, station, type OnRoute } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isRemote, isUnattended, regimeOf } from '../stations/regime';
import { CLAUSE_OF } from './branch';

/** `requested` by the lever turned right, `registered` once the route is, `confirmed` by the lever turned left. */
const stage = slot<Route, 'requested' | 'registered' | 'confirmed' | undefined>('departure-lever', undefined);

/** Every telecontrolled track that leads to a DU's line has one, and so has any branch's corretto tracciato. */
function hasLever(route: Route): boolean {
  const branch = route.exit?.branch;
  return (
    branch !== undefined && ((branch.worked === 'du' && !route.local) || branch.straight?.departure === route)
  );
}

function leversOf({ routes, linePoints }: Station): Route[] {
  const hasBranch = [...linePoints.values()].some(({ branch }) => branch);
  return hasBranch ? [...routes.values()].filter(hasLever) : [];
}

/** Under a permanent route that covers the branch, the lever commands the route itself (3.1.1.4, 4.1.2). */
function commandsItself(state: AreaState, route: Route): boolean {
  const { station } = route;
  return coveredBranches(station, regimeOf.get(state, station)).some(({ departure }) => departure === route);
}

function isInUse(state: AreaState, route: Route): boolean {
  const { station, exit } = route;
  return commandsItself(state, route) || (exit?.branch?.worked === 'du' && isRemote(state, station));
}

function leverWaits(state: AreaState, route: Route): Wait[] {
  const isDu = route.exit?.branch?.worked === 'du';
  const isUnstaffed = isRemote(state, route.station) || isUnattended(state, route.station);
  return isDu && isUnstaffed && isAwaited(state, route) && stage.get(state, route) !== 'confirmed'
    ? ['lever']
    : [];
}

const equipped = condition<OnRoute>(
  'no-lever',
  CLAUSE_OF.du,
  ({ route }) =>
    !hasLever(route) && {
      en: `Route ${route.name} is not a departure with a request lever.`,
      it: `L'itinerario ${route.name} non è una partenza con dispositivo di richiesta.`,
    },
);

const switchedIn = condition<OnRoute>(
  'lever-cut-out',
  CLAUSE_OF.du,
  ({ state, station, route }) =>
    hasLever(route) &&
    !isInUse(state, route) && {
      en: `That lever is cut out while ${station.code} is in ${regimeOf.get(state, station)}.`,
      it: `Con ${station.code} in ${regimeOf.get(state, station)} quel dispositivo è escluso.`,
    },
);

const greenFlashing = condition<OnRoute>(
  'departure-not-ready',
  '4.2.2.3',
  ({ state, route }) =>
    stage.get(state, route) !== 'registered' && {
      en: 'The green lamp is not flashing: the departure must first be requested, and its route registered.',
      it: "La lampada verde non lampeggia: occorrono prima la richiesta e la registrazione dell'itinerario.",
    },
);

const common = { clause: '4.2.2.3', roles: ['driver'], params: { station, route } } as const;

/** By turning it the crew attests that it has the DU's nulla osta. */
const turnRight = command({
  ...common,
  type: 'branch.request',
  title: { en: 'Lever to the right: request the departure', it: 'Levetta a destra: richiesta di partenza' },
  requires: [equipped, switchedIn],
  effect: ({ state, route }) => stage.set(state, route, stage.get(state, route) ?? 'requested'),
});

const turnLeft = command({
  ...common,
  type: 'branch.depart',
  title: { en: 'Lever to the left: clear the signal', it: 'Levetta a sinistra: apertura del segnale' },
  requires: [
    equipped,
    switchedIn,
    when<OnRoute>(({ state, route }) => hasLever(route) && isInUse(state, route), greenFlashing),
  ],
  effect: ({ state, route }) => stage.set(state, route, 'confirmed'),
});

function follow(state: AreaState, route: Route): void {
  const now = stage.get(state, route);
  if (!now) return;
  const { station } = route;
  if (!isInUse(state, route) || (now !== 'requested' && !isAwaited(state, route))) {
    stage.set(state, route, undefined);
  } else if (now === 'requested' && isAwaited(state, route)) {
    stage.set(state, route, 'registered');
  } else if (now === 'requested' && commandsItself(state, route) && !progressOf(state, route)) {
    if (setRoute.isAllowed(state, SYSTEM, { station, route })) register(state, route);
  }
}

function requestsAt(state: AreaState, linePoint: LinePoint): Route[] {
  return leversOf(linePoint.station).filter((each) => each.exit === linePoint && stage.get(state, each));
}

const WHITE = { requested: 'flashing', registered: 'steady', confirmed: 'steady' };
const GREEN = { requested: 'off', registered: 'flashing', confirmed: 'steady' };

/** Dispositivo di richiesta partenza: how a train's crew leaves an unstaffed PdS for a branch. */
export const departureLeverFeature: Feature = {
  commands: [turnRight, turnLeft],
  contributes: [
    signalWaits.answeredBy(leverWaits),
    leftToDestroy.when((state, linePoint) => requestsAt(state, linePoint).length > 0),
    destroyRoute.followedBy(({ state, linePoint }) => {
      for (const each of requestsAt(state, linePoint)) stage.set(state, each, undefined);
    }),
  ],
  settle: (state, station) => {
    if (stage.all(state).size > 0) for (const each of leversOf(station)) follow(state, each);
  },
  displays: (station) =>
    Object.entries({ 'lever-white': WHITE, 'lever-green': GREEN }).flatMap(([kind, lamp]) =>
      forEach(leversOf(station), kind, (state, each) => {
        const now = stage.get(state, each);
        return now ? lamp[now] : 'off';
      }),
    ),
};
