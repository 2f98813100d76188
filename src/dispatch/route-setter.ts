import { conflict } from '../line/conflicts';
import { segmentsAround } from '../line/graph';
import type { Route, Signal, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import { consentToDeparture } from '../regimes/departure-consent';
import { setRoute } from '../routes/set-route';
import type { AreaState } from '../rules/state';
import { isUndetermined } from '../running/holds';
import { isDivided, operatorOf } from '../stations/regime';
import { dateOf, leavesAt, stopAt, type Journey } from '../timetable/journey';
import { autoRoutingAt } from './feature';
import { needOf, type Need } from './needs';
import { canPass, dueBefore } from './precedence';
import { propose, type Proposal } from './proposal';
import { Roster, type Sighting } from './roster';
import { chooseArrival, chooseDeparture } from './route-choice';

export const AUTO_ROUTING: Actor = { id: 'auto-routing', name: 'automatic route setting', role: 'dco' };

/** `auto` keeps the timetable's order; `fcfs` serves whichever train comes first. */
export const DISPATCH_MODES = ['auto', 'fcfs'] as const;
export type DispatchMode = (typeof DISPATCH_MODES)[number];

/** A departure is set this long before it is due, so that points and barriers do not delay it. */
const DEPARTURE_LEAD_MS = 45_000;
/** However things stand, no train is held longer than this for another. */
const MAX_HOLD_MS = 8 * 60_000;

export interface RouteSetterOptions {
  readonly mode: DispatchMode;
  /** Who sets the routes of a staffed PdS in its DM's stead, if anyone does. */
  readonly standIn: (station: Station) => Actor | undefined;
  readonly roster?: Roster;
}

/** Automatic route setting. It only proposes commands: they are checked and recorded like anyone's. */
export class RouteSetter {
  private readonly roster: Roster;
  private readonly holds = new WeakMap<Journey, { station: Station; since: number }>();

  constructor(private readonly options: RouteSetterOptions) {
    this.roster = options.roster ?? new Roster();
  }

  /** Commands that the rules will accept, one after the other, in the present state. */
  proposals(state: AreaState, journeys: readonly Journey[], now: number): Proposal[] {
    const trains = this.roster.sightings(state, journeys, now);
    const needs = trains.flatMap((train) => {
      const need = needOf(state, train);
      return need ? { train, need, due: leavesAt(state.line, train.journey, need.signal.station.code) } : [];
    });
    const taken: Route[] = [];
    return needs
      .sort((first, second) => first.due - second.due)
      .flatMap(({ train, need }) => {
        const situation = { state, train, trains, journeys, roster: this.roster, now };
        if (need.awaitingConsent) return this.consent(situation, need);
        const { station } = need.signal;
        const actor = this.actorAt(state, need.signal);
        const route = actor && this.chooseRoute(situation, actor, need.signal);
        if (!route || taken.some((other) => conflict(route, other))) return [];
        const proposed = propose(state, actor, setRoute, { station, route });
        if (proposed.length > 0) taken.push(route);
        return proposed;
      });
  }

  private actorAt(state: AreaState, signal: Signal): Actor | undefined {
    const { station } = signal;
    const isInDmAmbit =
      isDivided(state, station) && station.dmAmbit.has(segmentsAround(signal).before.circuit);
    const operator = isInDmAmbit ? 'dm' : operatorOf(state, station);
    if (operator === 'dm') return this.options.standIn(station);
    return operator === 'dco' && autoRoutingAt(state, station) === 'on' ? AUTO_ROUTING : undefined;
  }

  private consent(situation: Situation, { signal, awaitingConsent }: Need): Proposal[] {
    const { station } = signal;
    const linePoint = awaitingConsent?.exit;
    if (!linePoint || autoRoutingAt(situation.state, station) !== 'on') return [];
    // The route already bars every other train from that line, so holding this one would let none by.
    if (!isReadyToLeave(situation, station)) return [];
    return propose(situation.state, AUTO_ROUTING, consentToDeparture, { station, linePoint });
  }

  private chooseRoute(situation: Situation, actor: Actor, signal: Signal): Route | undefined {
    const { state, train } = situation;
    const { station } = signal;
    if (signal.kind === 'starting') {
      const mayLeave = isReadyToLeave(situation, station) && !this.isHeld(situation, signal);
      return mayLeave ? chooseDeparture(state, actor, signal) : undefined;
    }
    const toBeOvertaken =
      isUndetermined(state, train.journey.number) ||
      this.rivals(situation, station).some(({ metres }) => metres < train.metres);
    // A crossover post has no tracks: its routes lead straight on to the next line.
    return (
      chooseDeparture(state, actor, signal) ??
      chooseArrival(state, actor, signal, train.journey, toBeOvertaken)
    );
  }

  private rivals({ state, train, trains }: Situation, station: Station): Sighting[] {
    if (this.options.mode !== 'auto') return [];
    return dueBefore(state, train, station, trains).filter(
      ({ journey }) => !isUndetermined(state, journey.number),
    );
  }

  private isHeld(situation: Situation, signal: Signal): boolean {
    const { state, train, now } = situation;
    const { station } = signal;
    const track = segmentsAround(signal).before.circuit;
    if (!this.rivals(situation, station).some((other) => canPass(state, other, track))) return false;
    const hold = this.holds.get(train.journey);
    if (hold?.station === station) return now - hold.since < MAX_HOLD_MS;
    this.holds.set(train.journey, { station, since: now });
    return true;
  }
}

interface Situation {
  readonly state: AreaState;
  readonly train: Sighting;
  readonly trains: readonly Sighting[];
  readonly journeys: readonly Journey[];
  readonly roster: Roster;
  readonly now: number;
}

function isReadyToLeave(situation: Situation, { code }: Station): boolean {
  const { state, train, now } = situation;
  const { journey } = train;
  if (isUndetermined(state, journey.number) || (code === journey.origin && awaitsStock(situation)))
    return false;
  return now >= (stopAt(journey, code)?.departure ?? now) - DEPARTURE_LEAD_MS;
}

/** The train that brings its stock is still to come, is on its way, or no longer comes here at all. */
function awaitsStock({ train: { journey }, trains, journeys, roster }: Situation): boolean {
  if (journey.formedOf === undefined) return false;
  const brings = (other: Journey): boolean =>
    other.number === journey.formedOf &&
    dateOf(other) === dateOf(journey) &&
    other.terminus === journey.origin;
  const running = trains.find((other) => brings(other.journey));
  if (running) return running.front.kind !== 'track' || running.front.station.code !== journey.origin;
  const planned = journeys.find(brings);
  return !planned || roster.isStillToCome(planned);
}
