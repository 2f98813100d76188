import { WORDS } from '../language/words';
import { routesFrom, type RouteLayout } from '../line/line-index';
import { awaitsConfirmation, isRequested, receiverOf, routesAt, shuntingRoutes } from '../line/routes';
import type { Subject } from '../line/subject';
import type { Command } from '../state/command-desk';
import type { CommandEntry, Offer, Scene } from './scene';

export function routeCommand(station: string, route: string): Command {
  return { type: 'route.set', params: { station, route } };
}

/** The routes that a command can name from an element. `route.set` has its own gesture. */
export function routeChoices({ type }: CommandEntry, subject: Subject, scene: Scene): RouteLayout[] {
  const { line, station, controls, role } = scene;
  const starting = routesFrom(line, subject);
  switch (type) {
    case 'route.set':
      return [];
    case 'route.request':
      return starting.filter(
        (route) => controls.has('request', route.name) && receiverOf(station, route) !== role,
      );
    case 'shunt.release':
      return shuntingRoutes(station, controls).filter((route) => routesAt(station, subject).includes(route));
    case 'branch.request':
    case 'branch.depart':
      return (subject.kind === 'linePoint' ? routesAt(station, subject) : starting).filter(({ name }) =>
        controls.has('lever-white', name),
      );
    default:
      return starting;
  }
}

/** In J-DL a request is answered, and a route confirmed, by `route.set` (3.1.6.2). */
export function awaitedRouteOffers(subject: Subject, { station, controls, role, commands }: Scene): Offer[] {
  const entry = commands.find(({ type }) => type === 'route.set');
  if (!entry) return [];
  return routesAt(station, subject).flatMap((route) => {
    const offer = { entry, params: { station: station.code, route: route.name }, open: [] };
    if (role === 'dm' && awaitsConfirmation(route, controls))
      return { ...offer, title: WORDS.confirmRoute(route.name) };
    const isOurs = isRequested(route, controls) && receiverOf(station, route) === role;
    return isOurs ? { ...offer, title: WORDS.setRequested(route.name) } : [];
  });
}
