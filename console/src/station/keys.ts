import type { Offer, Scene } from '../offers/scene';
import { parseCustody, type Actor, type Custody } from '../protocol';
import type { StationControls } from '../state/control-store';
import { readyOffer } from './offers';

export const TI = 'TI';

export interface Held extends Custody {
  isMine: boolean;
}

export function custodyAt(controls: StationControls, { id }: Actor): Held[] {
  return parseCustody(controls.read('custody')).map((each) => ({ ...each, isMine: each.holderId === id }));
}

export function heldOf(
  controls: StationControls,
  actor: Actor,
  kind: Custody['kind'],
  name: string,
): Held | undefined {
  return custodyAt(controls, actor).find((each) => each.kind === kind && each.name === name);
}

/** Those of the key board, with TI last. Only a `remote` PdS has one (2.3.2). */
export function keyNames({ station }: Scene): string[] {
  return station.control === 'remote' ? [...station.zones.map(({ name }) => name), TI] : [];
}

/** What this person can sensibly do with a key where it is now. */
export function keyActions(scene: Scene, actor: Actor, key: string): Offer[] {
  const { controls } = scene;
  const held = heldOf(controls, actor, 'key', key);
  const isOffered = controls.read('key-offered', key) === 'on';
  // A DM hands keys out and takes them back (6.2.3).
  const mayPart = held !== undefined && (held.isMine || actor.role === 'dm');
  const offer = (applies: boolean, type: string, parameter = 'key'): Offer[] =>
    applies ? readyOffer(scene, type, { [parameter]: key }) : [];
  return [
    ...offer(!mayPart, 'key.take'),
    ...offer(mayPart, 'key.return'),
    ...offer(held?.isMine === true && !isOffered, 'key.hand-over'),
    ...offer(controls.read('zone', key) === 'excluded', 'zone.restore', 'zone'),
    ...offer(controls.read('authorisation', key) === 'on', 'zone.reactivate', 'zone'),
  ];
}
