import type { Route, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import type { Held, HeldReason } from '../protocol/held';
import { destroyRoute } from '../routes/release';
import type { AreaState } from '../rules/state';
import { propose, type Proposal } from './proposal';

/** A consent refused for these is not about to come. */
const LASTING: readonly HeldReason[] = ['not-first', 'dco-hold', 'hold-request', 'dm-delay', 'undetermined'];

/** The stand-in DM destroys a departure that gets no consent, once it is in another train's way. */
export function withdrawal(
  state: AreaState,
  { station, exit, name }: Route,
  why: Held | undefined,
  others: Iterable<Held>,
  standIn: (station: Station) => Actor | undefined,
): Proposal[] {
  const actor = why && LASTING.includes(why.reason) ? standIn(station) : undefined;
  const isInTheWay = [...others].some(
    (held) => held.reason === 'route' && held.station === station.code && held.other === name,
  );
  return actor && exit && isInTheWay ? propose(state, actor, destroyRoute, { station, linePoint: exit }) : [];
}
