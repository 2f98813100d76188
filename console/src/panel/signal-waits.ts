import { blockWaits } from '../line/block-waits';
import { routesSetAt } from '../line/routes';
import type { Subject } from '../line/subject';
import type { Scene } from '../offers/scene';
import { clauseOfWait, describeWaits, parseList, type Text } from '../protocol';
import { DESK } from './words';

/** Chapter 1 presupposes the interlocking and the block, and does not restate their principles. */
const INTERLOCKING = '1';

export interface Awaited {
  what: Text;
  clause: string;
}

/** What a signal with a route waits for. */
export function waitsOf(signal: string, { controls }: Scene): Awaited[] {
  const regime = controls.read('regime');
  return parseList(controls.read('waiting', signal)).flatMap((wait) =>
    describeWaits(wait).map((what) => ({ what, clause: clauseOfWait(wait, regime) })),
  );
}

/** Why a signal of any kind is at stop. Empty only if it is not. */
export function whyAtStop(signal: Subject, scene: Scene): Awaited[] {
  const { line, station, controls } = scene;
  if (controls.read('signal', signal.name) !== 'stop') return [];
  const byInterlocking = (what: Text): Awaited => ({ what, clause: INTERLOCKING });
  const ofBlock = blockWaits(line, signal, controls)?.flatMap((wait) =>
    wait === 'direction' ? DESK.itsDirection : describeWaits(wait),
  );
  if (ofBlock) return (ofBlock.length > 0 ? ofBlock : [DESK.itsLine]).map(byInterlocking);
  const waits = waitsOf(signal.name, scene);
  if (waits.length > 0) return waits;
  return [byInterlocking(routesSetAt(station, signal, controls).length > 0 ? DESK.aNewRoute : DESK.aRoute)];
}
