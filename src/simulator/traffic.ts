import type { Circuit, Line } from '../line/model';
import type { Announcement } from '../protocol/field';
import type { Journey } from '../timetable/journey';
import { turnsInto } from '../timetable/stock-working';
import type { Entry } from './entry';
import { Judge, type Violation } from './judge';
import { enter, standOn } from './placement';
import { NO_RADIO, type Radio } from './radio';
import { Train, type Surroundings, type TrainState } from './train';
import { canTurnInto } from './turn-round';
import type { Yard } from './yard';

/** After an outage the signals take a moment to clear again, and trains do not look at them until then. */
const THAW_MS = 3000;

export interface TrafficState {
  readonly trains: readonly TrainState[];
  readonly entries: readonly Entry[];
}

export interface TrafficEvents {
  readonly announcements: Announcement[];
  readonly finished: Train[];
  readonly violations: Violation[];
}

/** The simulated trains of a line: those on it, and those that are to come. */
export class Traffic {
  trains: Train[];
  /** In order of time. */
  entries: Entry[];
  /** The journeys of the plan, of which those that start later are not yet among the entries. */
  planned: readonly Journey[] = [];
  private occupied: Set<Circuit>;
  private readonly judge: Judge;
  private readonly surroundings: Surroundings;
  /** Those that have gone since the trains last transmitted. */
  private departed: Train[] = [];
  /** Infinity from a freeze until the traffic next runs. */
  private frozenUntil = 0;

  constructor(
    readonly line: Line,
    private readonly yard: Yard,
    saved: TrafficState = { trains: [], entries: [] },
    radio: Radio = NO_RADIO,
    savedAt = 0,
  ) {
    this.surroundings = { line, yard, radio };
    this.trains = saved.trains.map((state) => new Train(this.surroundings, state, savedAt));
    this.freeze();
    this.entries = [...saved.entries];
    this.occupied = this.coveredCircuits();
    this.judge = new Judge(line, yard);
  }

  save(): TrafficState {
    return { trains: this.trains.map((train) => train.save()), entries: [...this.entries] };
  }

  expect(entries: readonly Entry[]): void {
    this.entries = [...this.entries, ...entries].sort((first, second) => first.at - second.at);
  }

  /** Runs the `seconds` that end `now`, and shows the yard where the trains then are. */
  run(seconds: number, now: number): TrafficEvents {
    this.frozenUntil = Math.min(this.frozenUntil, now + THAW_MS);
    for (const train of now < this.frozenUntil ? [] : this.trains) {
      train.run(seconds, now, (circuit) => this.occupied.has(circuit) && !train.motion.covers(circuit));
    }
    const finished = this.trains.filter((train) => train.isFinished(now) && !this.isKept(train, now));
    const turned = this.turnRound(now);
    // Before those that have finished go, so that a number is seen to leave before it comes again.
    const announcements = [
      ...turned.map(({ ended, next }) => ({ ...announcementOf(next), formedOf: ended.journey.number })),
      ...this.admit(now).map(announcementOf),
    ];
    finished.push(...turned.map(({ ended }) => ended));
    const violations = this.judge.observe(this.trains, now);
    this.trains = this.trains.filter((train) => !finished.includes(train));
    this.departed.push(...finished);

    const covered = this.coveredCircuits();
    for (const circuit of covered) if (!this.occupied.has(circuit)) this.yard.setOccupied(circuit, true);
    for (const circuit of this.occupied) if (!covered.has(circuit)) this.yard.setOccupied(circuit, false);
    this.occupied = covered;
    return { announcements, finished, violations };
  }

  /** To be called once the centre has heard what the yard made of the last run. */
  transmit(now: number): void {
    for (const train of [...this.departed.splice(0), ...this.trains]) train.transmit(now);
  }

  freeze(): void {
    if (this.trains.length > 0) this.frozenUntil = Infinity;
    for (const train of this.trains) train.freeze();
  }

  announcements(): Announcement[] {
    return this.trains.map(announcementOf);
  }

  private toCome(now: number): Journey[] {
    return [
      ...this.entries.map(({ journey }) => journey),
      ...this.planned.filter(({ startsAt }) => startsAt > now),
    ];
  }

  /** Its stock stays on its track for the train that it forms. */
  private isKept(train: Train, now: number): boolean {
    return train.journey.terminus !== undefined && this.toCome(now).some((next) => canTurnInto(train, next));
  }

  private awaitsStock(journey: Journey, now: number): boolean {
    if (journey.formedOf === undefined) return false;
    const bringers = [...this.trains.map((train) => train.journey), ...this.toCome(now)];
    return bringers.some((brings) => turnsInto(brings, journey));
  }

  /** Each train that has ended its run becomes the one that it forms, once that is due on the line. */
  private turnRound(now: number): { ended: Train; next: Train }[] {
    return this.trains
      .filter((train) => train.isFinished(now))
      .flatMap((ended) => {
        const entry = this.entries.find(({ at, journey }) => at <= now && canTurnInto(ended, journey));
        if (!entry || this.trains.some(({ journey }) => journey.number === entry.journey.number)) return [];
        const next = standOn(this.surroundings, entry, ended.motion.head.circuit, now);
        this.entries = this.entries.filter((other) => other !== entry);
        this.trains = this.trains.map((train) => (train === ended ? next : train));
        return { ended, next };
      });
  }

  private admit(now: number): Train[] {
    const admitted: Train[] = [];
    // Trains queue at each way in, so that a backlog costs one look for each and not one for every train.
    const full = new Set<string>();
    for (const entry of this.entries) {
      if (entry.at > now) break;
      const queue = entry.journey.heading + (entry.journey.origin ?? '');
      if (full.has(queue)) continue;
      if (this.trains.some(({ journey }) => journey.number === entry.journey.number)) continue;
      if (this.awaitsStock(entry.journey, now)) continue;
      const train = enter(this.surroundings, entry, this.trains, this.occupied, now);
      if (!train) {
        full.add(queue);
        continue;
      }
      this.entries = this.entries.filter((other) => other !== entry);
      this.trains.push(train);
      admitted.push(train);
    }
    return admitted;
  }

  private coveredCircuits(): Set<Circuit> {
    const covered = new Set<Circuit>();
    for (const { motion } of this.trains) for (const { circuit } of motion.path) covered.add(circuit);
    return covered;
  }
}

function announcementOf({ motion, journey }: Train): Announcement {
  const { circuit } = motion.head;
  return { station: circuit.station.code, circuit: circuit.name, train: journey.number };
}
