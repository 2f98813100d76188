import type { Logger } from 'pino';
import type { DataSource } from 'typeorm';
import { z } from 'zod';
import { Dispatcher, type DispatchMode } from '../dispatch/dispatcher';
import type { Line } from '../line/model';
import type { Actor } from '../protocol/actor';
import { centreKey } from '../protocol/controls';
import type { FieldKind } from '../protocol/names';
import type { Outcome } from '../protocol/outcome';
import { realTimeOnly } from '../protocol/rejections';
import type { AreaEntry, Training } from '../protocol/resources';
import { parseRunningList, type RunningChange } from '../protocol/running';
import type { Prospect, Trial } from '../protocol/traffic';
import { isTraining } from '../protocol/training-code';
import { isMachine } from '../protocol/voice';
import { Archive } from '../recorder/archive';
import { digest } from '../recorder/chain';
import type { AreaState } from '../rules/state';
import { runningChanges } from '../running/changes';
import { StandIn } from '../simulator/stand-in';
import type { World } from '../simulator/world';
import type { Timetable } from '../timetable/model';
import { emptySchedule, offsetFor, Schedule, type ClockStart } from '../timetable/schedule';
import { AreaClock } from './clock';
import type { Opening } from './opening';
import { vouchForNamedDco } from './connected-dcos';
import { Presence } from './presence';
import { spread } from './spread';
import type { Terminals } from './terminals';
import { Writer } from './writer';

/** What an area is to run. */
export interface AreaSpec extends Opening {
  /** Asked before the area opens. */
  readonly timetable?: (area: ServedArea) => Promise<Timetable | undefined>;
  /** What the timetable's clock is to read, unless `offsetMs` sets it. */
  readonly start: ClockStart;
  readonly offsetMs?: number;
  readonly dispatch?: DispatchMode;
}

/** What all the areas of a server share. */
export interface AreaSetting {
  readonly dataSource: DataSource;
  readonly databaseUrl: string;
  readonly logger: Logger;
  readonly terminals: Terminals;
}

/** Every screen that asks within this long is given the same prospect. */
const PROSPECT_KEPT_MS = 2000;

interface Latest {
  readonly prospect: Promise<Prospect>;
  madeAt?: number;
}

const atStationSchema = z.object({ station: z.string() });

/** An area as this server runs it. */
export class ServedArea {
  readonly line: Line;
  readonly field: FieldKind;
  readonly training?: Training;
  readonly clock = new AreaClock();
  readonly logger: Logger;
  readonly archive: Archive;
  readonly writer: Writer;
  readonly presence: Presence;
  /** On a real railway, an absent DM's commands are nobody else's to give. */
  readonly standIn = new StandIn((station) => this.field === 'external' || this.presence.hasDm(station));
  readonly dispatcher: Dispatcher;
  schedule?: Schedule;
  /** A simulated field, once it is running. */
  world?: World;
  /** Whether a simulated field has told the centre how everything stands. */
  simulatorAttached = false;
  private readonly noTimetable: Schedule;
  private latest?: Latest;
  private changes: { control?: string; list: readonly RunningChange[] } = { list: [] };

  constructor(
    readonly spec: AreaSpec,
    { dataSource, databaseUrl, logger, terminals }: AreaSetting,
  ) {
    const { line, field, training, dispatch = 'auto' } = spec;
    if (isTraining(line.area) && field !== 'simulated')
      throw new Error(`Training area ${line.area} can only be simulated.`);
    this.line = line;
    this.field = field;
    this.training = training;
    this.presence = new Presence(() => terminals.at(line.area));
    this.dispatcher = new Dispatcher({ mode: dispatch, standIn: this.standIn.actorAt });
    this.noTimetable = emptySchedule(line);
    this.logger = logger.child({ area: line.area });
    this.archive = new Archive(dataSource, line.area);
    this.writer = new Writer({
      opening: spec,
      clock: this.clock,
      databaseUrl,
      archive: this.archive,
      logger: this.logger,
      schedule: () => this.plan,
    });
  }

  /** As the list of areas shows it. */
  get entry(): AreaEntry {
    return { area: this.line.area, name: this.line.name, field: this.field, training: this.training };
  }

  /** Real equipment may never come, and commands can be taken without it. */
  get isReady(): boolean {
    return this.writer.tenure !== undefined && (this.field === 'external' || this.simulatorAttached);
  }

  /** The schedule or, without a timetable, one that has no trains of its own. */
  get plan(): Schedule {
    return this.schedule ?? this.noTimetable;
  }

  /** What messages have changed in the plan, as far as it is durable. The same array until there is more. */
  get runningChanges(): readonly RunningChange[] {
    const control =
      this.writer.tenure?.recorded.control(centreKey('running-changes')) ?? this.changes.control;
    if (control !== this.changes.control)
      this.changes = { control, list: parseRunningList('running-changes', control) };
    return this.changes.list;
  }

  /** How the trains are expected to run or, with a trial, would run. Nothing while the area cannot be recorded. */
  async prospect(trial?: Trial, keptMs = PROSPECT_KEPT_MS): Promise<Prospect | undefined> {
    const state = this.writer.tenure?.area.state;
    const time = Date.now();
    if (!state) return undefined;
    if (trial) return this.foresee(state, trial);
    // One that is still being worked out is shared too, so that a slow search is never started twice.
    if (!this.latest || Math.abs(time - (this.latest.madeAt ?? time)) >= keptMs) {
      const latest: Latest = { prospect: this.foresee(state).finally(() => (latest.madeAt = Date.now())) };
      this.latest = latest;
    }
    return this.latest.prospect;
  }

  /** For a command that a person or their program sent. */
  async command(actor: Actor, message: unknown): Promise<Outcome> {
    vouchForNamedDco(this, actor, message);
    const outcome = await this.writer.command(actor, message);
    const station = outcome.seq === null ? undefined : atStationSchema.safeParse(message).data?.station;
    if (station !== undefined) this.presence.noteCommand(actor, station);
    if (outcome.status === 'accepted' && !isMachine(actor)) this.reconsider();
    return outcome;
  }

  /** Records a timetable and then runs it. The first sets the clock, and later ones keep it. */
  async runTimetable(actor: Actor, timetable: Timetable): Promise<Outcome> {
    const { line, spec, clock } = this;
    const offsetMs =
      this.schedule?.offsetMs ?? spec.offsetMs ?? offsetFor(line, timetable, spec.start, clock.now());
    const hash = digest(timetable);
    await this.archive.timetables.keep(hash, timetable);
    const outcome = await this.writer.event(actor, {
      type: 'timetable.load',
      source: timetable.source,
      hash,
      offsetMs,
    });
    if (outcome.status === 'accepted') this.schedule = new Schedule(line, timetable, offsetMs, hash);
    this.reconsider();
    return outcome;
  }

  /** A rate of 0 pauses it. */
  async setClock(actor: Actor, rate: number): Promise<Outcome> {
    if (this.field === 'external') return realTimeOnly(this.line.area);
    return this.writer.event(actor, { type: 'clock.set', rate });
  }

  private async foresee(state: AreaState, trial?: Trial): Promise<Prospect> {
    const journeys = this.plan.journeysAround(this.clock.now(), runningChanges(state));
    await spread(this.dispatcher.prepare(state, journeys, this.clock.now()));
    return spread(this.dispatcher.prospect(state, journeys, this.clock.now(), trial));
  }

  private reconsider(): void {
    this.latest = undefined;
    this.dispatcher.reconsider();
  }
}
