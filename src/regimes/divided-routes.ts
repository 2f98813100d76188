import type { Route } from '../line/model';
import type { Wait } from '../protocol/waits';
import { formationWaits } from '../routes/locking';
import { movePoint, type Move } from '../routes/move-point';
import { awaitsSecondCommand, setRoute } from '../routes/set-route';
import { isAwaited, progressOf } from '../routes/settings';
import { signalWaits } from '../routes/signals';
import { condition } from '../rules/condition';
import type { Feature } from '../rules/feature';
import type { OnRoute } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isProved } from '../stations/equipment';
import { isDivided } from '../stations/regime';
import { DIVISION, procedureFor } from './ambits';

const confirmed = slot<Route, boolean>('route-confirmed', false);

/** The DM confirms a departure into their ambit, and any route of the DCO's while the ambits are not apart. */
export function awaitsConfirmation(state: AreaState, route: Route): boolean {
  const { station } = route;
  if (!isDivided(state, station) || !isAwaited(state, route) || confirmed.get(state, route)) return false;
  const { commander, needs } = procedureFor(route);
  if (needs) return needs === 'confirmation';
  return (
    commander === 'dco' &&
    progressOf(state, route)?.phase === 'registered' &&
    !station.ambitBoundary.every((setting) => isProved(state, setting))
  );
}

function confirmationWaits(state: AreaState, route: Route): Wait[] {
  return awaitsConfirmation(state, route) ? ['confirmation'] : [];
}

const byItsCommander = condition<OnRoute>('other-ambit', DIVISION, ({ state, actor, station, route }) => {
  const { commander } = procedureFor(route);
  const isConfirming = actor.role === 'dm' && awaitsConfirmation(state, route);
  return (
    isDivided(state, station) &&
    actor.role !== commander &&
    !isConfirming && {
      en: `In J-DL route ${route.name} is commanded by the ${commander.toUpperCase()}.`,
      it: `In J-DL l'itinerario ${route.name} è comandato dal ${commander.toUpperCase()}.`,
    }
  );
});

const ambitsKeptApart = condition<Move>(
  'ambit-boundary',
  [DIVISION, '3.2.3'],
  ({ state, station, point, position }) =>
    isDivided(state, station) &&
    station.ambitBoundary.some((setting) => setting.point === point && setting.position !== position) && {
      en: `Point ${point.name} parts the two ambits: only a route that both operators have agreed can open it.`,
      it: `Il deviatoio ${point.name} è di confine fra i due ambiti: lo apre solo un itinerario concordato fra DCO e DM.`,
    },
);

/** J-DL: who commands each route, and which ones the DM must confirm. */
export const dividedRoutesFeature: Feature = {
  contributes: [
    setRoute.restrainedBy(byItsCommander),
    movePoint.restrainedBy(ambitsKeptApart),
    awaitsSecondCommand.when(
      (state, { actor, route }) => actor.role === 'dm' && awaitsConfirmation(state, route),
    ),
    formationWaits.answeredBy(confirmationWaits),
    signalWaits.answeredBy(confirmationWaits),
    setRoute.followedBy(({ state, actor, route }) => {
      if (actor.role === 'dm' && isDivided(state, route.station)) confirmed.set(state, route, true);
    }),
  ],
  settle: (state, station) => {
    if (station.dmTracks.length === 0) return;
    for (const route of station.routes.values()) {
      if (!isAwaited(state, route)) confirmed.set(state, route, false);
    }
  },
};
