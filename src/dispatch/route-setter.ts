import { conflict } from '../line/conflicts';
import { approachOf } from '../line/graph';
import type { Route, Signal, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import type { Held } from '../protocol/held';
import { consentToDeparture } from '../regimes/departure-consent';
import { obstacles } from '../routes/claims';
import { setRoute } from '../routes/set-route';
import { progressOf } from '../routes/settings';
import { stationSide, type AreaState } from '../rules/state';
import { hasPermanentRoute, isDivided, operatorOf } from '../stations/regime';
import { consentsSuspended } from '../succession/lists';
import type { Journey } from '../timetable/journey';
import { isDescriberDown } from '../trains/failure';
import { routesFrom } from './choices';
import { AUTO_ROUTING, autoRoutingAt, isRoutedByHand } from './feature';
import { needOf, type Need } from './needs';
import { boundBefore, precedence } from './precedence';
import { propose, type Proposal } from './proposal';
import { detention, isDueToLeave } from './readiness';
import type { Sighting } from './roster';
import { chooseArrival, chooseDeparture } from './route-choice';
import { inversionFor, Turns } from './single-line';
import { held, type Situation } from './situation';
import { withdrawal } from './withdrawal';

/** Whatever the plan says, it holds no train at one signal for longer than this. */
const MAX_HOLD_MS = 20 * 60_000;

export interface RouteSetterOptions {
  /** Otherwise the first train to come is served, unless the DCO has bound an order. */
  readonly keepsToPlan: boolean;
  /** Who sets the routes of a staffed PdS in its DM's stead, if anyone does. */
  readonly standIn: (station: Station) => Actor | undefined;
}

export interface Setting {
  /** Commands that the rules will accept, one after the other, in the present state. */
  readonly proposals: Proposal[];
  /** Why each train that is ready for a route or a consent gets none, by its number. */
  readonly held: Map<string, Held>;
}

/** A train's wait at one signal. */
interface Ticket {
  readonly signal: Signal;
  readonly since: number;
  /** Its departure matched the list when it was set, and a later plan cannot undo that. */
  isInOrder?: true;
}

interface Request {
  readonly train: Sighting;
  readonly need: Need;
  readonly ticket: Ticket;
}

interface Round {
  readonly situation: Situation;
  readonly turns: Turns;
  /** The routes proposed so far. */
  readonly taken: Route[];
}

type Answer = { readonly proposals?: Proposal[]; readonly held?: Held };

/** Automatic route setting. It only proposes commands: they are checked and recorded like anyone's. */
export class RouteSetter {
  private tickets = new Map<string, Ticket>();

  constructor(private readonly options: RouteSetterOptions) {}

  round(situation: Situation): Setting {
    const requests = this.requests(situation);
    const round: Round = { situation, turns: new Turns(situation), taken: [] };
    const proposals = round.turns.answerDms((station) => this.actorAt(situation.state, station));
    const setting: Setting = { proposals, held: new Map() };
    for (const request of requests) {
      const answer = request.need.awaitingConsent
        ? this.consent(situation, request)
        : this.route(round, request);
      setting.proposals.push(...(answer.proposals ?? []));
      if (answer.held) setting.held.set(request.train.journey.number, answer.held);
    }
    for (const { train, need } of requests) {
      const why = setting.held.get(train.journey.number);
      if (need.awaitingConsent)
        setting.proposals.push(
          ...withdrawal(
            situation.state,
            need.awaitingConsent,
            why,
            setting.held.values(),
            this.options.standIn,
          ),
        );
    }
    return setting;
  }

  /** The longest waiting first. */
  private requests({ state, trains, now }: Situation): Request[] {
    const requests = trains.flatMap((train): Request[] => {
      const need = needOf(state, train);
      if (!need) return [];
      const { signal, awaitingConsent } = need;
      if (signal.kind === 'starting' && !awaitingConsent && !isDueToLeave(train.journey, signal.station, now))
        return [];
      const known = this.tickets.get(train.journey.id);
      return [
        { train, need, ticket: known?.signal === need.signal ? known : { signal: need.signal, since: now } },
      ];
    });
    this.tickets = new Map(requests.map(({ train, ticket }) => [train.journey.id, ticket]));
    return requests.sort((first, second) => first.ticket.since - second.ticket.since);
  }

  /** The automatic consent to a departure that matches the list (All. 3, 1.4). */
  private consent(situation: Situation, request: Request): Answer {
    const { state } = situation;
    const { train, need, ticket } = request;
    const { station, heading } = need.signal;
    const linePoint = need.awaitingConsent?.exit;
    const detained = detention(situation, train.journey, station);
    if (detained || !linePoint) return { held: detained };
    const first = precedence(
      situation,
      train.journey,
      need.signal,
      !ticket.isInOrder && this.keepsToPlan(situation, request),
    );
    if (first) return { held: held('not-first', station, first.other) };
    ticket.isInOrder = true;
    if (!isDueToLeave(train.journey, station, situation.now)) return {};
    if (!isAutomatic(state, station, train.journey)) return { held: notAutomatic(state, station) };
    if (consentsSuspended.get(state, stationSide(station, heading)))
      return { held: held('consents-suspended', station) };
    return { proposals: propose(state, AUTO_ROUTING, consentToDeparture, { station, linePoint }) };
  }

  private route(round: Round, request: Request): Answer {
    const { situation } = round;
    const { state } = situation;
    const { train, need } = request;
    const { signal } = need;
    const { station } = signal;
    const isDeparture = routesFrom(signal).some(({ exit }) => exit);
    const reason =
      signal.kind === 'starting'
        ? (detention(situation, train.journey, station) ??
          precedence(situation, train.journey, signal, this.keepsToPlan(situation, request)))
        : undefined;
    if (reason) return { held: reason };
    const isDms = isDivided(state, station) && station.dmAmbit.has(approachOf(signal));
    const actor = isDms ? this.options.standIn(station) : this.actorAt(state, station);
    if (!actor || (actor === AUTO_ROUTING && isRoutedByHand(state, train.journey.number)))
      return !isDms && operatorOf(state, station) === 'dco' ? { held: notAutomatic(state, station) } : {};

    // A crossover post has no tracks: its routes lead straight on to the next line.
    const departure = isDeparture ? chooseDeparture(state, actor, signal) : undefined;
    if (departure) return this.depart(round, request, actor, departure);
    const isToWait =
      detention(situation, train.journey, station) !== undefined ||
      boundBefore(situation, train.journey, station).length > 0;
    const arrival = chooseArrival(situation, actor, signal, train, isToWait);
    if (arrival) return set(round, actor, arrival);
    if (!isDeparture) return { held: held('no-track', station) };
    return { held: held(hasPermanentRoute(state, station) ? 'permanent-route' : 'no-line', station) };
  }

  private depart(round: Round, request: Request, actor: Actor, route: Route): Answer {
    const { situation, turns } = round;
    const { exit } = route;
    const waits = exit && turns.take(request.train, exit, this.keepsToPlan(situation, request));
    if (waits) return { held: waits };
    const inversion =
      exit && inversionFor(situation, exit, (station) => this.actorAt(situation.state, station));
    const answer = inversion ?? set(round, actor, route);
    if (!answer.held) request.ticket.isInOrder = true;
    return answer;
  }

  private keepsToPlan({ now }: Situation, { ticket }: Request): boolean {
    return this.options.keepsToPlan && now - ticket.since < MAX_HOLD_MS;
  }

  private actorAt(state: AreaState, station: Station): Actor | undefined {
    const operator = operatorOf(state, station);
    if (operator === 'dm') return this.options.standIn(station);
    return operator === 'dco' && isOnAt(state, station) ? AUTO_ROUTING : undefined;
  }
}

function isAutomatic(state: AreaState, station: Station, { number }: Journey): boolean {
  return isOnAt(state, station) && !isRoutedByHand(state, number);
}

/** Automatic working goes by numbers, and lapses with the describer (All. 3, 2.6). A DM sees his own trains. */
function isOnAt(state: AreaState, station: Station): boolean {
  return autoRoutingAt(state, station) === 'on' && !isDescriberDown(state);
}

function notAutomatic(state: AreaState, station: Station): Held {
  return held(isDescriberDown(state) ? 'describer-down' : 'manual', station);
}

function set({ situation: { state }, taken }: Round, actor: Actor, route: Route): Answer {
  const { station } = route;
  const obstacle =
    progressOf(state, route)?.phase === 'occupied'
      ? route
      : (taken.find((other) => conflict(route, other)) ?? obstacles(state, station, route)[0]);
  if (obstacle) return { held: held('route', station, obstacle.name) };
  const proposals = propose(state, actor, setRoute, { station, route });
  if (proposals.length === 0) return { held: held('refused', station, route.name) };
  taken.push(route);
  return { proposals };
}
