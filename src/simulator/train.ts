import { reachMetres } from '../line/build-stretch';
import { present, signalAtEnd } from '../line/graph';
import type { Circuit, Line, Segment } from '../line/model';
import { opposite } from '../protocol/names';
import type { Journey, Stop } from '../timetable/journey';
import { metresPerSecond, STOCK, type Stock } from '../timetable/running';
import { STAND_OFF_METRES, standingMetres } from '../timetable/tracks';
import { endsAtBuffer, onward, pointsLieFor, trackAhead } from './way';
import type { Yard } from './yard';

const EMERGENCY_BRAKING_FACTOR = 1.5;
const LEAST_DWELL_MS = 30_000;
/** At its terminus, or sent to a dead end, a train stands this long, and is then taken off the line. */
const STABLING_MS = 90_000;
/** With time in hand the driver eases off, aiming to be this early, but runs no slower than the other. */
const PACE = { earlySeconds: 75, leastKmh: 70 };
/** After passing a signal at stop, the train halts for this long and then runs on sight to the next clear one. */
const ON_SIGHT = { haltMs: 60_000, kmh: 30 };

/** Plain JSON. Distances are as `along` counts them for the train's heading. */
export interface TrainState {
  readonly journey: Journey;
  /** The ids of the segments under it, from rear to front. */
  readonly segments: readonly string[];
  readonly frontMetres: number;
  /** Where the last of those segments ends. */
  readonly pathEndMetres: number;
  /** When it reached each of the stops behind it. */
  readonly arrivals: readonly number[];
  readonly standsUntil: number;
  readonly driving: 'normal' | 'tripped' | 'on-sight';
}

/** A train and its driver, who sees the signals and points ahead and nothing of the centre. */
export class Train {
  readonly journey: Journey;
  readonly stock: Stock;
  readonly path: Segment[];
  readonly arrivals: number[];
  frontMetres: number;
  standsUntil: number;
  private pathEndMetres: number;
  private driving: TrainState['driving'];
  private leftArea = false;

  constructor(
    private readonly line: Line,
    private readonly yard: Yard,
    state: TrainState,
    /** In metres per second. */
    public speed = 0,
  ) {
    this.journey = state.journey;
    this.stock = STOCK[state.journey.kind];
    this.path = state.segments.map((id) => present(line.segments.get(id), `segment ${id}`));
    this.arrivals = [...state.arrivals];
    this.frontMetres = state.frontMetres;
    this.pathEndMetres = state.pathEndMetres;
    this.standsUntil = state.standsUntil;
    this.driving = state.driving;
  }

  get head(): Segment {
    return present(this.path.at(-1), 'the track under a train');
  }

  covers(circuit: Circuit): boolean {
    return this.path.some((segment) => segment.circuit === circuit);
  }

  save(): TrainState {
    const { journey, frontMetres, pathEndMetres, standsUntil, driving } = this;
    const segments = this.path.map(({ id }) => id);
    return {
      journey,
      segments,
      frontMetres,
      pathEndMetres,
      arrivals: [...this.arrivals],
      standsUntil,
      driving,
    };
  }

  isFinished(now: number): boolean {
    return this.leftArea || (this.hasEnded() && now >= this.standsUntil);
  }

  /** Runs for the `seconds` that end `now`. */
  run(seconds: number, now: number, holdsOtherTrain: (circuit: Circuit) => boolean): void {
    if (this.hasEnded()) this.shuntTail();
    if (now <= this.standsUntil || this.hasEnded() || this.waitsForRoad()) return;
    const { acceleration, braking } = this.stock;
    const slowest = Math.max(0, this.speed - braking * EMERGENCY_BRAKING_FACTOR * seconds);
    const wanted = this.driving === 'tripped' ? 0 : this.permittedSpeed(seconds, now, holdsOtherTrain);
    const speed = Math.max(slowest, Math.min(wanted, this.speed + acceleration * seconds));
    this.move(((this.speed + speed) / 2) * seconds);
    this.speed = speed;
    if (speed === 0) this.halt(now);
  }

  /** It does not draw up to a starting signal at stop while a road over its track is open. */
  private waitsForRoad(): boolean {
    const { circuit } = this.head;
    const signal = this.speed === 0 && circuit.kind === 'track' && signalAtEnd(circuit, this.journey.heading);
    if (!signal || !this.yard.isAtStop(signal)) return false;
    return [...circuit.station.crossings.values()].some(
      (crossing) => crossing.circuits.includes(circuit) && this.yard.barriers(crossing) !== 'closed',
    );
  }

  private hasEnded(): boolean {
    return this.hasTerminated() || this.isAtBuffer();
  }

  /** A train longer than its last track is taken off from the rear, so that its route is released in order. */
  private shuntTail(): void {
    if (this.path[0]?.circuit !== this.head.circuit) this.path.shift();
  }

  private hasTerminated(): boolean {
    return this.journey.terminus !== undefined && !this.nextStop();
  }

  private isAtBuffer(): boolean {
    return (
      this.speed === 0 &&
      this.frontMetres >= this.pathEndMetres - 2 * STAND_OFF_METRES &&
      endsAtBuffer(this.head, this.journey.heading)
    );
  }

  private nextStop(): Stop | undefined {
    return this.journey.stops[this.arrivals.length];
  }

  /** A train stops with its middle at the place or, once it is this near, at the middle of the track ahead. */
  private markOf({ place, metres }: Stop, sightMetres = 0): number {
    const { heading, kind } = this.journey;
    const station = this.line.stations.get(place);
    const isNear =
      station && metres - reachMetres(station, opposite(heading)) <= this.frontMetres + sightMetres;
    const track = isNear ? trackAhead(this.yard, this.head, heading, station) : undefined;
    return metres + (track ? standingMetres(track, kind, heading) : this.stock.lengthMetres / 2);
  }

  private halt(now: number): void {
    const stop = this.nextStop();
    if (this.driving === 'tripped') {
      this.driving = 'on-sight';
      this.standsUntil = now + ON_SIGHT.haltMs;
    } else if (stop && this.frontMetres >= this.markOf(stop) - 2 * STAND_OFF_METRES) {
      this.arrivals.push(now);
      this.standsUntil = this.hasTerminated()
        ? now + STABLING_MS
        : Math.max(stop.departure, now + LEAST_DWELL_MS);
    } else if (this.isAtBuffer()) {
      this.standsUntil = now + STABLING_MS;
    }
  }

  private permittedSpeed(
    seconds: number,
    now: number,
    holdsOtherTrain: (circuit: Circuit) => boolean,
  ): number {
    const { yard, stock, journey } = this;
    const stop = this.nextStop();
    const ceilingKmh = this.driving === 'on-sight' ? ON_SIGHT.kmh : stock.maxSpeedKmh;
    let speed = metresPerSecond(Math.min(ceilingKmh, ...this.path.map(({ speedKmh }) => speedKmh)));
    const reach = this.speed + stock.acceleration * seconds;
    const sightMetres = reach ** 2 / (2 * stock.braking) + reach * seconds + STAND_OFF_METRES;
    if (stop) {
      const mark = this.markOf(stop, sightMetres);
      speed = Math.min(speed, this.pace(stop, mark, seconds, now), this.towards(mark, 0, seconds));
    }

    const horizon = this.frontMetres + sightMetres;
    let [segment, metres] = [this.head, this.pathEndMetres];
    while (metres <= horizon) {
      const signal = segment.ends[journey.heading].signals[journey.heading];
      const next = onward(yard, segment, journey.heading);
      if (!next && !endsAtBuffer(segment, journey.heading)) break;
      const obstructed =
        next && this.driving === 'on-sight' && (!pointsLieFor(yard, next) || holdsOtherTrain(next.circuit));
      if (!next || obstructed || (signal && yard.isAtStop(signal))) {
        return Math.min(speed, this.towards(metres - STAND_OFF_METRES, 0, seconds));
      }
      const limit = metresPerSecond(next.speedKmh);
      speed = Math.min(speed, Math.max(limit, this.towards(metres, limit, seconds)));
      [segment, metres] = [next, metres + next.lengthMetres];
    }
    return speed;
  }

  /** The highest speed at the end of this step from which service braking reaches a mark at a given speed. */
  private towards(markMetres: number, speedThere: number, seconds: number): number {
    const gap = markMetres - this.frontMetres;
    const { braking } = this.stock;
    if (gap < 1) return Math.max(0, this.speed - braking * seconds);
    const half = (braking * seconds) / 2;
    const square = half ** 2 + speedThere ** 2 + 2 * braking * gap - 2 * half * this.speed;
    return Math.max(0, Math.sqrt(Math.max(0, square)) - half);
  }

  private pace(stop: Stop, markMetres: number, seconds: number, now: number): number {
    const secondsLeft = (stop.arrival - now) / 1000 - PACE.earlySeconds;
    if (secondsLeft <= 0) return Infinity;
    const needed = (markMetres - this.frontMetres) / secondsLeft;
    return Math.max(needed, metresPerSecond(PACE.leastKmh), this.speed - this.stock.braking * seconds);
  }

  private move(metres: number): void {
    const { heading } = this.journey;
    this.frontMetres += metres;
    while (this.frontMetres > this.pathEndMetres && !this.leftArea) {
      if (endsAtBuffer(this.head, heading)) {
        this.frontMetres = this.pathEndMetres;
        break;
      }
      const signal = this.head.ends[heading].signals[heading];
      if (signal && this.driving !== 'tripped')
        this.driving = this.yard.isAtStop(signal) ? 'tripped' : 'normal';
      const next = onward(this.yard, this.head, heading);
      this.leftArea = !next;
      if (next) this.path.push(next);
      this.pathEndMetres += next?.lengthMetres ?? 0;
    }
    const rearMetres = this.frontMetres - this.stock.lengthMetres;
    const endOfRearmost = (): number =>
      this.path.slice(1).reduce((end, { lengthMetres }) => end - lengthMetres, this.pathEndMetres);
    while (this.path.length > 1 && endOfRearmost() <= rearMetres) this.path.shift();
  }
}
