import { present } from '../line/graph';
import type { LinePoint, Route } from '../line/model';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import { poll } from '../rules/question';
import type { AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { byItsOperator, notWhenDivided, OPERATORS } from '../stations/operator';
import { isForgiven } from './locking';
import { isAwaitingTrain, routesAt, setProgress, setRoutes, updateProgress, type SetRoute } from './settings';

/** Time for a train that saw the signal clear either to stop or to enter the route. */
const EMERGENCY_RELEASE_MINUTES = 3;

/** Whether another feature has something at a line point that the destruction takes back. */
export const leftToDestroy = poll<LinePoint>('left-to-destroy');
/** Whether a train may be approaching a route although the circuit before it is free. */
export const approachUnseen = poll<Route>('approach-unseen');

const noReleaseWhenDivided = notWhenDivided('no-release-in-j-dl', ['3.2.3', '3.1.6.2']);

function awaitingTrain(state: AreaState, linePoint: LinePoint): SetRoute | undefined {
  return routesAt(state, linePoint).find(isAwaitingTrain);
}

/** The oldest, should a second train have entered behind the first; else one whose emergency release cannot end. */
function entered(state: AreaState, linePoint: LinePoint): SetRoute | undefined {
  const routes = routesAt(state, linePoint);
  return (
    routes.find((set) => !isAwaitingTrain(set)) ??
    routes.find(({ releaseAt }) => releaseAt !== undefined && releaseAt <= state.now)
  );
}

/** An unknown circuit may hide a train that is approaching, or that has already entered. */
function mayHaveATrain(state: AreaState, set: SetRoute): boolean {
  const { route, used } = set;
  const throats = route.sections.slice(0, used ? undefined : 1).map(({ circuit }) => circuit);
  const watched = [route.approach, ...throats.filter((circuit) => !isForgiven(set, circuit))];
  // A train that is running in has been shown this signal clear, and cannot stop short of it.
  const isRunningIn = setRoutes(state, route.station).some(
    (other) =>
      other.phase === 'occupied' &&
      other.route.destination === route.approach &&
      other.route.signal.heading === route.signal.heading,
  );
  return (
    isRunningIn || !watched.every((circuit) => isFree(state, circuit)) || approachUnseen.holds(state, route)
  );
}

const hasRoute = condition<AtLinePoint>(
  'no-route',
  '5.1.2',
  ({ state, linePoint }) =>
    routesAt(state, linePoint).length === 0 &&
    !leftToDestroy.holds(state, linePoint) && {
      en: `No route is set from or to ${linePoint.name}.`,
      it: `Nessun itinerario è in atto da o per il punto ${linePoint.name}.`,
    },
);

const heldByApproach = condition<AtLinePoint>(
  'no-destroyed-route',
  '5.1.2',
  ({ state, linePoint }) =>
    !awaitingTrain(state, linePoint)?.destroyed && {
      en: `No destroyed route at ${linePoint.name} is being held for an approaching train.`,
      it: `Sul punto ${linePoint.name} nessun itinerario distrutto è trattenuto dall'approccio.`,
    },
);

const leftLocked = condition<AtLinePoint>(
  'no-entered-route',
  '5.2.1.3',
  ({ state, linePoint }) =>
    !entered(state, linePoint) && {
      en: `No train has left a route locked at ${linePoint.name}.`,
      it: `Sul punto ${linePoint.name} nessun treno ha lasciato un percorso bloccato.`,
    },
);

export const destroyRoute = command({
  type: 'route.destroy',
  title: { en: 'Destroy the route', it: 'Distruzione itinerario' },
  clause: '5.1.2',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [...byItsOperator, hasRoute],
  effect: ({ state, linePoint }) => {
    const set = awaitingTrain(state, linePoint);
    if (!set) return;
    const { route, phase } = set;
    if (phase === 'locked' && mayHaveATrain(state, set)) {
      updateProgress(state, route, { destroyed: true });
    } else {
      setProgress(state, route, undefined);
    }
  },
  notice: ({ state, linePoint }) => {
    const [set] = routesAt(state, linePoint).reverse();
    if (!set) return false;
    const { name } = set.route;
    return isAwaitingTrain(set)
      ? {
          en: `The signal is at stop, but ${name} stays locked: a train may be approaching. The emergency release frees it.`,
          it: `Il segnale è chiuso, ma ${name} resta bloccato: un treno può essere in approccio. Occorre la liberazione di soccorso.`,
        }
      : {
          en: `A train has entered ${name}: only that train or the artificial release frees it.`,
          it: `Un treno ha impegnato ${name}: lo liberano solo il treno o la liberazione artificiale.`,
        };
  },
});

export const releaseRoute = command({
  type: 'route.release',
  title: { en: 'Emergency release', it: 'Liberazione di soccorso' },
  clause: '5.1.2',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [...byItsOperator, noReleaseWhenDivided, heldByApproach],
  confirmation: {
    class: 'protected',
    consequence: ({ state, station, linePoint }) => {
      const { name } = present(awaitingTrain(state, linePoint), 'the destroyed route').route;
      return {
        en: `Route ${name} at ${station.name} will be released in ${EMERGENCY_RELEASE_MINUTES} minutes, unless a train enters it first. You attest that the approaching train will stay at the signal.`,
        it: `L'itinerario ${name} di ${station.name} si libererà fra ${EMERGENCY_RELEASE_MINUTES} minuti, se prima non lo impegna un treno. Si attesta che il treno in approccio resterà fermo al segnale.`,
      };
    },
  },
  effect: ({ state, linePoint }) => {
    const { route, releaseAt } = present(awaitingTrain(state, linePoint), 'the destroyed route');
    updateProgress(state, route, { releaseAt: releaseAt ?? state.now + EMERGENCY_RELEASE_MINUTES * 60_000 });
  },
});

export const forceRelease = command({
  type: 'route.force-release',
  title: { en: 'Artificial release (TlD)', it: 'Liberazione artificiale del percorso (TlD)' },
  clause: '5.1.2',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [...byItsOperator, noReleaseWhenDivided, leftLocked],
  confirmation: {
    class: 'safe',
    consequence: ({ state, station, linePoint }) => {
      const { name } = present(entered(state, linePoint), 'the entered route').route;
      return {
        en: `What is left of route ${name} at ${station.name} will be released at once. You attest that no part of a train is on it, or will enter it.`,
        it: `Quanto resta dell'itinerario ${name} di ${station.name} si libererà subito. Si attesta che nessun treno lo impegna, nemmeno in parte, né lo impegnerà.`,
      };
    },
  },
  effect: ({ state, linePoint }) =>
    setProgress(state, present(entered(state, linePoint), 'the entered route').route, undefined),
});
