import type { Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import { formatHeld, parseHeld, type Held } from '../protocol/held';
import type { Prospect, Trial } from '../protocol/traffic';
import { trainOf, type AreaState } from '../rules/state';
import type { Journey } from '../timetable/journey';
import { circuitsOf, identifiedTrains } from '../trains/describer';
import { isDescriberDown } from '../trains/failure';
import { courseFor } from './forecast/limits';
import { Tracker } from './forecast/positions';
import { prospectOf } from './forecast/prospect';
import { Rehearsal } from './forecast/rehearsal';
import type { Scene, Yielding } from './forecast/scene';
import { takeScene, type SceneOptions } from './forecast/take-scene';
import { heldFor, type HeldEvent } from './plan';
import type { Proposal } from './proposal';
import { Roster } from './roster';
import { RouteSetter } from './route-setter';
import { search, type Failures } from './search';
import { held, type Situation } from './situation';
import { mapped, type Work } from './work';

/** `auto` plans the order of trains; `fcfs` serves whichever comes first. */
export const DISPATCH_MODES = ['auto', 'fcfs'] as const;
export type DispatchMode = (typeof DISPATCH_MODES)[number];

const PLAN_EVERY_MS = 20_000;
/** How far ahead the trains that are still to enter take part in a plan, and in a prospect. */
const HORIZON_MS = { plan: 30 * 60_000, prospect: 120 * 60_000 };

export interface DispatcherOptions {
  readonly mode: DispatchMode;
  /** Who sets the routes of a staffed PdS in its DM's stead, if anyone does. */
  readonly standIn: (station: Station) => Actor | undefined;
}

export interface Round {
  readonly proposals: Proposal[];
  /** To be recorded, if any reason has changed. */
  readonly held?: HeldEvent;
  readonly isPlanDue: boolean;
}

/** The automatic working of an area. It changes nothing itself: its commands, plans and reasons are inputs to the rules. */
export class Dispatcher {
  readonly roster = new Roster();
  private readonly tracker = new Tracker();
  private readonly routeSetter: RouteSetter;
  private yieldings: readonly Yielding[] = [];
  private readonly failures: Failures = new Map();
  private plannedAt = -Infinity;
  private plannedFor = '';

  constructor(private readonly options: DispatcherOptions) {
    this.routeSetter = new RouteSetter({ keepsToPlan: options.mode === 'auto', standIn: options.standIn });
  }

  round(state: AreaState, journeys: readonly Journey[], now: number): Round {
    const situation = this.situation(state, journeys, now);
    const { proposals, held: reasons } = this.routeSetter.round(situation);
    for (const [number, why] of unserved(situation)) reasons.set(number, why);
    const changes = [...new Set([...heldFor.all(state).keys(), ...reasons.keys()])]
      .map((number): [string, string] => [number, formatHeld(reasons.get(number))])
      .filter(([number, reason]) => reason !== heldFor.get(state, trainOf(number)));
    return {
      proposals,
      held: changes.length > 0 ? { type: 'dispatch.held', held: Object.fromEntries(changes) } : undefined,
      isPlanDue: Math.abs(now - this.plannedAt) >= PLAN_EVERY_MS || numbersOf(situation) !== this.plannedFor,
    };
  }

  /** Someone has commanded something, which the plan must take in without waiting for its time. */
  reconsider(): void {
    this.plannedAt = -Infinity;
    this.failures.clear();
  }

  /** Works out running times ahead of a plan or a prospect, which would otherwise do so in one piece. */
  *prepare(state: AreaState, journeys: readonly Journey[], now: number): Work<void> {
    const coming = journeys.filter(
      ({ startsAt }) => now <= startsAt && startsAt <= now + HORIZON_MS.prospect,
    );
    for (const journey of [
      ...this.roster.sightings(state, journeys, now).map((each) => each.journey),
      ...coming,
    ]) {
      courseFor(state, journey);
      yield;
    }
  }

  /** Reads the state now. The work that it returns does not, and may be spread over time. */
  plan(state: AreaState, journeys: readonly Journey[], now: number): Work<Rehearsal> {
    const situation = this.situation(state, journeys, now);
    [this.plannedAt, this.plannedFor] = [now, numbersOf(situation)];
    return this.adopt(this.solve(this.scene(situation, { horizonMs: HORIZON_MS.plan }), this.failures));
  }

  /** How the trains would run under the plan or, with a trial, under the plan that would be made for it. */
  prospect(state: AreaState, journeys: readonly Journey[], now: number, trial?: Trial): Work<Prospect> {
    const scene = this.scene(this.situation(state, journeys, now), {
      horizonMs: HORIZON_MS.prospect,
      trial,
    });
    return mapped(this.solve(scene, new Map(trial ? [] : this.failures)), prospectOf);
  }

  private solve(scene: Scene, failures: Failures): Work<Rehearsal> {
    return this.options.mode === 'auto' ? search(scene, this.yieldings, failures) : Rehearsal.of(scene, []);
  }

  private adopt(work: Work<Rehearsal>): Work<Rehearsal> {
    return mapped(work, (rehearsal) => {
      this.yieldings = rehearsal.yieldings;
      return rehearsal;
    });
  }

  private situation(state: AreaState, journeys: readonly Journey[], now: number): Situation {
    const { roster } = this;
    return { state, trains: roster.sightings(state, journeys, now), journeys, roster, now };
  }

  /** While the describer is down no number is to be trusted, and nothing is forecast (All. 3, 2.6). */
  private scene(situation: Situation, options: SceneOptions): Scene {
    const known = isDescriberDown(situation.state) ? { ...situation, trains: [], journeys: [] } : situation;
    return takeScene(known, this.tracker, options);
  }
}

/** The described trains that the timetable lacks, each where it was first found. Without one, no routes are expected. */
function unserved({ state, trains, journeys }: Situation): [string, Held][] {
  const described = identifiedTrains(state);
  if (journeys.length === 0 || described.length === trains.length) return [];
  return described.flatMap((number): [string, Held][] => {
    const front = circuitsOf(state, number).at(-1);
    if (!front || trains.some(({ journey }) => journey.number === number)) return [];
    const known = parseHeld(heldFor.get(state, trainOf(number)));
    return [[number, known?.reason === 'no-timetable' ? known : held('no-timetable', front.station)]];
  });
}

function numbersOf({ trains }: Situation): string {
  return trains
    .map(({ journey }) => journey.number)
    .sort()
    .join();
}
