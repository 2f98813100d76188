import type { Input, Step } from '../area/area';
import { Dispatcher, type DispatchMode } from '../dispatch/dispatcher';
import type { Line, Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import type { Disturbance } from '../protocol/disturbances';
import { TRAIN_PREFIX, type Post } from '../protocol/onboard';
import type { Reason } from '../protocol/outcome';
import { isMachine } from '../protocol/voice';
import type { Journey } from '../timetable/journey';
import { Bench } from './bench';
import { radioTo, type Rejection } from './bench-radio';
import { cabsOf } from './cabs';
import { Disturbances } from './disturbances';
import type { Entry } from './entry';
import type { Violation } from './judge';
import type { Cabs } from './radio';
import { SIMULATED_DM, StandIn } from './stand-in';
import { Answerer, SIMULATED_DCO } from './stand-in-answers';
import { PossessionKeeper, type Possession } from './stand-in-possessions';
import { dispatchOn } from './stand-in-dispatch';
import { Recovery } from './stand-in-recovery';
import { Traffic } from './traffic';
import type { Train } from './train';

const TICK_MS = 1000;
/** How often the stand-ins look for calls. */
const ANSWERING_MS = 5000;
/** With every train standing this long past its time, nothing will move again. */
const STUCK_MS = 3_600_000;

export interface RunOptions {
  /** Leaves the drivers' calls for the caller to answer. */
  readonly unattended?: boolean;
  /** Where the caller plays the DM. */
  readonly hasRealDm?: (station: Station) => boolean;
  readonly possessions?: readonly Possession[];
  readonly onStep?: (input: Input, step: Step) => void;
}

export interface TrainAlarm {
  readonly train: string;
  readonly kind: string;
  readonly time: number;
}

/** Trains, route setting and the rules together, in virtual time. */
export class Run {
  readonly bench: Bench;
  readonly traffic: Traffic;
  readonly cabs: Cabs;
  readonly disturbances: Disturbances;
  readonly dispatcher: Dispatcher;
  /** For each train that has finished, when it reached each of its stops. */
  readonly arrivals = new Map<Journey, readonly number[]>();
  readonly violations: Violation[] = [];
  readonly alarms: TrainAlarm[] = [];
  /** What trains and drivers sent that the centre did not accept. */
  readonly rejected: Rejection[] = [];
  private readonly finished: Train[] = [];
  private readonly journeys: readonly Journey[];
  private readonly standIn: StandIn;
  private readonly keeper: PossessionKeeper;
  private readonly answerer: Answerer;
  private readonly recovery: Recovery;
  private lastMovement: number;

  constructor(
    line: Line,
    entries: readonly Entry[],
    private readonly mode: DispatchMode,
    private readonly options: RunOptions = {},
  ) {
    this.standIn = new StandIn(options.hasRealDm);
    this.dispatcher = new Dispatcher({ mode, standIn: this.standIn.actorAt });
    this.bench = new Bench(line, 0, (input, step) => {
      this.noteAlarms(step);
      if (input.type === 'command' && !isMachine(input.order.actor)) this.dispatcher.reconsider();
      options.onStep?.(input, step);
    });
    this.traffic = new Traffic(line, this.bench.yard, undefined, radioTo(this.bench, this.rejected));
    this.traffic.expect(entries);
    this.cabs = cabsOf(this.traffic, () => this.bench.now);
    this.disturbances = new Disturbances(this.bench, this.traffic, () => this.bench.now);
    this.journeys = entries.map(({ journey }) => journey).sort((one, other) => one.startsAt - other.startsAt);
    this.keeper = new PossessionKeeper(options.possessions ?? []);
    this.answerer = new Answerer((post) => this.actorFor(post));
    this.recovery = new Recovery((post) => this.actorFor(post));
    this.lastMovement = this.journeys[0]?.startsAt ?? 0;
    this.bench.advanceTo(this.lastMovement);
    this.dispatch();
  }

  /** Every train that has come on to the line. */
  get trains(): Train[] {
    return [...this.finished, ...this.traffic.trains];
  }

  /** Until every train has finished, or those that are left are stuck. */
  toEnd(): this {
    const { traffic, bench } = this;
    while (traffic.trains.length + traffic.entries.length > 0 && !this.isStuck()) {
      const next = traffic.trains.length === 0 ? traffic.entries[0]?.at : undefined;
      const wakes = Math.min(next ?? bench.now, this.keeper.nextDue(bench.now));
      if (wakes > bench.now) bench.advanceTo(Math.floor((wakes - 1) / TICK_MS) * TICK_MS);
      this.tick();
    }
    return this;
  }

  /** As an instructor does on a served area. Returns why nothing was done, if nothing was. */
  disturb(disturbance: Disturbance): Reason | undefined {
    const objection = this.disturbances.objectionTo(disturbance);
    if (objection || this.disturbances.changesNothing(disturbance)) return objection;
    this.bench.event(disturbance);
    this.disturbances.apply(disturbance);
    this.bench.exchange();
    return undefined;
  }

  tick(): void {
    const { bench, traffic } = this;
    bench.advanceTo(bench.now + TICK_MS);
    const { announcements, finished, violations } = traffic.run(TICK_MS / 1000, bench.now);
    for (const { journey, itinerary } of finished) this.arrivals.set(journey, itinerary.arrivals);
    this.finished.push(...finished);
    this.violations.push(...violations);
    if (announcements.length > 0 || traffic.trains.some(({ motion }) => motion.speed > 0))
      this.lastMovement = bench.now;
    bench.exchange(announcements);
    traffic.transmit(bench.now);
    this.dispatch();
  }

  private noteAlarms({ changes }: Step): void {
    for (const key in changes) {
      if (!key.startsWith(TRAIN_PREFIX)) continue;
      const [prefix, train = '', alarm, kind = ''] = key.split('/');
      if (prefix === TRAIN_PREFIX && alarm === 'alarm' && changes[key] === 'raised') {
        this.alarms.push({ train, kind, time: this.bench.now });
      }
    }
  }

  private dispatch(): void {
    const { area, now } = this.bench;
    // Under first come, first served nothing reads the plan but people.
    dispatchOn(this.bench, this.dispatcher, this.journeys, this.mode === 'auto');
    const answers =
      now % ANSWERING_MS < TICK_MS
        ? [
            ...this.keeper.proposals(area.state, now),
            ...(this.options.unattended === true ? [] : this.standIn.proposals(area.state, now)),
            ...this.answerer.proposals(area, now),
            ...this.recovery.proposals(area.state, this.traffic.trains, now),
          ]
        : [];
    for (const { actor, command } of answers) this.give(actor, command);
  }

  private actorFor(post: Post): Actor | undefined {
    if (this.options.unattended === true || post === 'driver') return undefined;
    return post === 'dco' ? SIMULATED_DCO : SIMULATED_DM;
  }

  private give(actor: Actor, command: Readonly<Record<string, string>>): void {
    const { token, code } = this.bench.command(actor, command).result;
    if (token !== undefined)
      this.bench.command(actor, { type: 'command.confirm', token, ...(code && { code }) });
  }

  private isStuck(): boolean {
    const { now } = this.bench;
    const { trains, entries } = this.traffic;
    if (now - this.lastMovement < STUCK_MS) return false;
    const due = [
      this.keeper.lastReopening,
      ...entries.map(({ at }) => at),
      ...trains.map(({ itinerary }) => itinerary.standsUntil),
    ];
    return due.every((time) => now - time >= STUCK_MS);
  }
}
