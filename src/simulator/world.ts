import type { Line, Station } from '../line/model';
import type { RunningChange } from '../protocol/running';
import { amend, amendUnderWay, isAddedBy, NO_CHANGES } from '../timetable/amendments';
import { lastStop, type Journey } from '../timetable/journey';
import type { Schedule } from '../timetable/schedule';
import { cabsOf } from './cabs';
import { Disturbances } from './disturbances';
import { Links } from './links';
import type { Cabs, Radio } from './radio';
import { entryOf, remainderOf, stillDisturbed } from './entry';
import { Traffic, type TrafficEvents, type TrafficState } from './traffic';
import { Yard, type YardState } from './yard';

/** A longer step would let a train run past what it should have seen. The rest of the time is lost to it. */
const MAX_STEP_SECONDS = 1;
/** After a longer pause, trains are put where the timetable has them instead of all entering late. */
const MAX_CATCH_UP_MS = 5 * 60_000;
/** A train that finds no room on the line for this long is cancelled. */
const MAX_ENTRY_WAIT_MS = 3_600_000;

/** Plain JSON. Its shape is part of the stored format. */
export interface WorldState {
  readonly yard: YardState;
  readonly traffic: TrafficState;
  readonly time: number;
  /** Which timetable, on which clock, the trains so far came from. */
  readonly schedule: string;
  /** The serial of the last running change that they have followed. */
  readonly amendedTo?: number;
  /** The PdS whose link to the centre is cut. */
  readonly cutLinks?: readonly string[];
}

/** A line's yard and trains on the real clock, with trains coming as a schedule has them. */
export class World {
  readonly yard: Yard;
  readonly traffic: Traffic;
  readonly cabs: Cabs;
  readonly links: Links;
  readonly disturbances: Disturbances;
  private time: number;
  private scheduleKey: string;
  private amendedTo: number;

  constructor(
    readonly line: Line,
    saved?: WorldState,
    radio?: Radio,
  ) {
    this.yard = new Yard(line, saved?.yard);
    this.traffic = new Traffic(line, this.yard, saved?.traffic, radio, saved?.time);
    this.cabs = cabsOf(this.traffic, () => this.time);
    this.links = new Links(this.yard, this.traffic, saved?.cutLinks);
    this.disturbances = new Disturbances(this, this.traffic, () => this.time);
    this.time = saved?.time ?? 0;
    this.scheduleKey = saved?.schedule ?? '';
    this.amendedTo = saved?.amendedTo ?? 0;
  }

  save(): WorldState {
    return {
      yard: this.yard.save(),
      traffic: this.traffic.save(),
      time: this.time,
      schedule: this.scheduleKey,
      amendedTo: this.amendedTo,
      cutLinks: this.links.save(),
    };
  }

  journeysUnderWay(): Journey[] {
    return this.traffic.trains.map(({ journey }) => journey);
  }

  advanceTo(now: number, schedule: Schedule | undefined, changes = NO_CHANGES): TrafficEvents {
    this.traffic.planned = schedule?.journeysAround(now, changes) ?? [];
    const begun = this.traffic.planned.filter(({ startsAt }) => startsAt <= now);
    this.follow(changes, begun, now);
    this.expectTrains(begun, now, schedule);
    const seconds = Math.min(Math.max(now - this.time, 0) / 1000, MAX_STEP_SECONDS);
    this.time = now;
    this.yard.advance(now);
    return this.traffic.run(seconds, now);
  }

  /** Lets the trains use the radio. To be called after each report of the field. */
  transmit(): void {
    this.traffic.transmit(this.time);
  }

  isCut(station: Station): boolean {
    return this.links.isCut(station);
  }

  cutLink(station: Station): void {
    this.links.cutOff(station);
  }

  restoreLink(station: Station): void {
    this.links.restore(station, this.time);
  }

  /** Changes with every disturbance, and whenever the state of an SSB or a driver does in a way that a restart must not lose. */
  cabStates(): string {
    return [this.disturbances.count, ...this.traffic.trains.map((train) => train.digest())].join();
  }

  /** Signals go to stop, and the trains wait where they are: an outage of the centre is no part of the exercise. */
  freeze(): void {
    for (const station of this.line.stations.values()) this.yard.fallSilent(station);
    this.traffic.freeze();
  }

  /** A train that a message adds comes at once if its time has already passed. */
  private follow(changes: readonly RunningChange[], begun: readonly Journey[], now: number): void {
    const fresh = changes.filter(({ serial }) => serial > this.amendedTo);
    if (fresh.length === 0) return;
    this.amendedTo = Math.max(...fresh.map(({ serial }) => serial));
    const { traffic, line } = this;
    for (const { itinerary } of traffic.trains)
      itinerary.revise(amendUnderWay(line, itinerary.journey, fresh), now);
    traffic.entries = traffic.entries.flatMap((entry) => {
      const journey = amend(line, entry.journey, fresh);
      return journey ? { ...entry, journey } : [];
    });
    const late = begun.filter(
      (journey) =>
        journey.startsAt <= this.time &&
        now - lastStop(journey).arrival < MAX_ENTRY_WAIT_MS &&
        fresh.some((change) => isAddedBy(journey, change)),
    );
    traffic.expect(late.map((journey) => ({ journey, at: now, delayMs: 0 })));
  }

  private expectTrains(begun: readonly Journey[], now: number, schedule: Schedule | undefined): void {
    const { traffic, line } = this;
    const key = scheduleKey(schedule);
    if (key === this.scheduleKey && Math.abs(now - this.time) <= MAX_CATCH_UP_MS) {
      traffic.entries = traffic.entries.filter(({ at }) => now - at < MAX_ENTRY_WAIT_MS);
      const due = begun.filter((journey) => journey.startsAt > this.time && !this.hasEntry(journey));
      traffic.expect(due.map((journey) => entryOf(journey)));
      return;
    }
    traffic.entries = stillDisturbed(traffic.entries, traffic.planned, now);
    this.scheduleKey = key;
    const running = new Set(this.journeysUnderWay().map(({ number }) => number));
    traffic.expect(
      begun
        .filter((journey) => !running.has(journey.number) && !this.hasEntry(journey))
        .flatMap((journey) => remainderOf(line, journey, now) ?? [])
        .map((journey) => ({ journey, at: now, delayMs: 0 })),
    );
  }

  private hasEntry({ id }: Journey): boolean {
    return this.traffic.entries.some(({ journey }) => journey.id === id);
  }
}

export function scheduleKey(schedule: Schedule | undefined): string {
  return schedule ? `${schedule.hash} ${schedule.offsetMs}` : '';
}
