import { overlap } from '../line/conflicts';
import { present } from '../line/graph';
import type { Element, Route, Station, Zone } from '../line/model';
import { reachOf, type RouteClaim } from '../routes/claims';
import { poll } from '../rules/question';
import { slot, type AreaState } from '../rules/state';

/** The key that locks the zone keys in (6.1.2.3). */
export const TI = 'TI';

/** A key of the panel: a zone's, or TI. */
export interface Key extends Element {
  readonly zone?: Zone;
}

export type Holder = {
  readonly id: string;
  readonly name: string;
  readonly role: string;
  /** They are holding it out for someone else to take. */
  readonly offering?: true;
};

/** By the DCO's command. */
export const commanded = slot<Zone, boolean>('zone-excluded', false);
export const holderOf = slot<Key, Holder | undefined>('key-holder', undefined);
/** The DCO's registered authorisation to take a key that no remote command frees (6.2.2.1, 6.2.5). */
export const authorised = slot<Zone, boolean>('zone-authorised', false);

/** Whether another feature keeps a zone excluded. */
export const keptExcluded = poll<Zone>('zone-kept-excluded');

function keyOfZone(zone: Zone): Key {
  return { id: zone.id, name: zone.name, station: zone.station, watchers: zone.watchers, zone };
}

export function lockingKey(station: Station): Key {
  return { id: `${station.code}/${TI}`, name: TI, station, watchers: [station] };
}

export function keysOf(station: Station): Key[] {
  return [...[...station.zones.values()].map(keyOfZone), lockingKey(station)];
}

export function isOut(state: AreaState, key: Key | Zone): boolean {
  return holderOf.get(state, key) !== undefined;
}

export function holderName(state: AreaState, key: Key | Zone): string {
  return present(holderOf.get(state, key), `the holder of key ${key.id}`).name;
}

export function isExcluded(state: AreaState, zone: Zone): boolean {
  return commanded.get(state, zone) || isOut(state, zone) || keptExcluded.holds(state, zone);
}

export function excludedZones(state: AreaState, { zones }: Station): Zone[] {
  return [...zones.values()].filter((zone) => isExcluded(state, zone));
}

export function isTrackZone({ circuits }: Zone): boolean {
  return circuits.some(({ kind }) => kind === 'track');
}

/**
 * Whether a route, or what is left of it, concerns a zone: by running over it, by leaving it, or by needing a point
 * that lies wholly in it (6.1.3). A boundary crossover lying normal concerns only the line that the route is on.
 */
export function concerns(claim: Omit<RouteClaim, 'route'>, route: Route, zone: Zone): boolean {
  const isLeavingIt = !route.entry && claim.circuits.length === route.circuits.length;
  return (
    overlap(zone.circuits, reachOf(claim)) ||
    (isLeavingIt && zone.circuits.includes(route.approach)) ||
    claim.settings.some(({ point }) => point.zones.length > 0 && point.zones.every((each) => each === zone))
  );
}
