import { conflict, type Claim } from '../line/conflicts';
import { present } from '../line/graph';
import type { Route, Station } from '../line/model';
import type { Text } from '../protocol/text';
import { slot, type AreaState } from '../rules/state';

// An istradamento is named after the route whose way it locks. It serves both directions, and clears no signal.

export const shunts = slot<Station, readonly string[] | undefined>('shunts', undefined);

export function shuntsAt(state: AreaState, station: Station): Route[] {
  return (shunts.get(state, station) ?? []).map((name) => present(station.routes.get(name), `route ${name}`));
}

/** The track at its end is part of it, whichever way the route is named. */
export function claimOf({ entry, approach, circuits, points }: Route): Claim {
  return { circuits: entry ? circuits : [approach, ...circuits], settings: points };
}

export function isSet({ name }: Route): Text {
  return { en: `The shunting route ${name} is set.`, it: `È in atto l'istradamento ${name}.` };
}

export function shuntsAgainst(state: AreaState, station: Station, wanted: Claim): Text[] {
  return shuntsAt(state, station)
    .filter((shunt) => conflict(wanted, claimOf(shunt)))
    .map(isSet);
}

/** Whether it leaves the DM's ambit. */
export function strays(shunt: Route): boolean {
  return claimOf(shunt).circuits.some((circuit) => !shunt.station.dmAmbit.has(circuit));
}
