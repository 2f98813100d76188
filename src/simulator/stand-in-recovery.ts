import { propose, type Proposal } from '../dispatch/proposal';
import type { Route, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import type { Post } from '../protocol/onboard';
import { forceRelease } from '../routes/release';
import { heldSections, setRoutes, type SetRoute } from '../routes/settings';
import type { AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { isLocal } from '../stations/regime';
import { circuitsOf, trainOn, UNIDENTIFIED } from '../trains/describer';
import type { Train } from './train';

/** A route has stood locked and empty this long before anyone attests that no train is on it. */
const LEFT_LOCKED_MS = 60_000;

/** Puts right, for a post that nobody holds, what a train that moves without a route leaves behind it. */
export class Recovery {
  private leftSince = new Map<Route, number>();

  constructor(private readonly actorFor: (post: Post) => Actor | undefined) {}

  /** A protected command among them is for its giver to confirm. */
  proposals(state: AreaState, trains: readonly Train[], now: number): Proposal[] {
    return [...this.identifications(state, trains), ...this.releases(state, trains, now)];
  }

  /** The describer has lost the train, so its driver is asked where it stands. */
  private identifications(state: AreaState, trains: readonly Train[]): Proposal[] {
    return trains.flatMap(({ journey: { number }, motion: { speed, head } }) => {
      const { station, name } = head.circuit;
      const isLost =
        speed === 0 &&
        trainOn(state, head.circuit) === UNIDENTIFIED &&
        circuitsOf(state, number).length === 0;
      const actor = isLost && this.actorAt(state, station);
      return actor
        ? { actor, command: { type: 'train.identify', station: station.code, circuit: name, train: number } }
        : [];
    });
  }

  /** Circuits that came free out of order have left a route locked. */
  private releases(state: AreaState, trains: readonly Train[], now: number): Proposal[] {
    const left = [...state.line.stations.values()]
      .flatMap((station) => setRoutes(state, station))
      .filter((set) => isLeftLocked(state, set, trains))
      .map(({ route }) => route);
    this.leftSince = new Map(left.map((route) => [route, this.leftSince.get(route) ?? now]));
    return left
      .filter((route) => now - (this.leftSince.get(route) ?? now) >= LEFT_LOCKED_MS)
      .flatMap(({ station, entry, exit }) => {
        const [actor, linePoint] = [this.actorAt(state, station), entry ?? exit];
        return actor && linePoint ? propose(state, actor, forceRelease, { station, linePoint }) : [];
      });
  }

  private actorAt(state: AreaState, station: Station): Actor | undefined {
    return this.actorFor(isLocal(state, station) ? `dm:${station.code}` : 'dco');
  }
}

function isLeftLocked(state: AreaState, set: SetRoute, trains: readonly Train[]): boolean {
  return (
    set.phase === 'occupied' &&
    heldSections(set).every(({ circuit }) => isFree(state, circuit)) &&
    !trains.some(({ motion }) => motion.speed > 0 && motion.covers(set.route.approach))
  );
}
