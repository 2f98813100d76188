import { reachMetres } from '../line/build-stretch';
import { opposite } from '../protocol/names';
import type { Journey, Stop } from '../timetable/journey';
import { LEAST_DWELL_MS, STABLING_MS } from '../timetable/running';
import { STAND_OFF_METRES, standingMetres } from '../timetable/tracks';
import type { Motion } from './motion';
import { endsAtBuffer, trackAhead } from './way';

/** How far short of its mark a train counts as having arrived. */
export const SHORT_METRES = { simulator: 2 * STAND_OFF_METRES, person: 100 };
/** One that runs this far past its mark has missed the stop. */
const MISSED_METRES = 500;

export interface Progress {
  /** When it reached each of the stops behind it. */
  readonly arrivals: readonly number[];
  readonly standsUntil: number;
}

/** How far a train has got with its journey. */
export class Itinerary {
  readonly arrivals: number[];
  standsUntil: number;

  constructor(
    public journey: Journey,
    private readonly motion: Motion,
    progress: Progress,
  ) {
    this.arrivals = [...progress.arrivals];
    this.standsUntil = progress.standsUntil;
  }

  get nextStop(): Stop | undefined {
    return this.journey.stops[this.arrivals.length];
  }

  /** The stop that it has made and not yet moved on from. */
  get standsAt(): Stop | undefined {
    const { speed, frontMetres } = this.motion;
    const stop = this.journey.stops[this.arrivals.length - 1];
    return stop && speed === 0 && frontMetres <= this.markOf(stop) + MISSED_METRES ? stop : undefined;
  }

  save(): Progress {
    return { arrivals: [...this.arrivals], standsUntil: this.standsUntil };
  }

  /** Takes a changed journey from here on. What it asks of a place that is already behind is not done. */
  revise(revised: Journey, now: number): void {
    const { journey, motion } = this;
    if (revised === journey || this.hasEnded()) return;
    const made = journey.stops.slice(0, this.arrivals.length);
    const { circuit } = motion.head;
    const isHere = (place?: string): boolean => circuit.kind === 'track' && circuit.station.code === place;
    const ahead = revised.stops.filter(
      ({ place, metres }) =>
        metres > (made.at(-1)?.metres ?? -Infinity) &&
        (metres > motion.frontMetres || isHere(place) || place === this.nextStop?.place),
    );
    const canEnd = ahead.length > 0 || (isHere(revised.terminus) && motion.speed === 0);
    if (revised.terminus !== journey.terminus && !canEnd) return;
    this.journey = { ...revised, stops: [...made, ...ahead] };
    if (this.hasTerminated()) this.standsUntil = now + STABLING_MS;
  }

  hasEnded(): boolean {
    return this.hasTerminated() || this.isAtBuffer();
  }

  /** A train stops with its middle at the place or, once it is this near, at the middle of the track ahead. */
  markOf({ place, metres }: Stop, sightMetres = 0): number {
    const { line, yard, head, frontMetres, stock } = this.motion;
    const { heading, kind } = this.journey;
    const station = line.stations.get(place);
    const isNear = station && metres - reachMetres(station, opposite(heading)) <= frontMetres + sightMetres;
    const track = isNear ? trackAhead(yard, head, heading, station) : undefined;
    return metres + (track ? standingMetres(track, kind, heading) : stock.lengthMetres / 2);
  }

  /** To be called after every movement. */
  note(now: number, shortMetres: number): void {
    const { speed, frontMetres } = this.motion;
    const stop = this.nextStop;
    if (speed > 0) {
      const isTerminus = stop?.place === this.journey.terminus;
      if (stop && !isTerminus && frontMetres > stop.metres + MISSED_METRES) {
        if (frontMetres > this.markOf(stop) + MISSED_METRES) this.arrivals.push(now);
      }
    } else if (stop && frontMetres >= this.markOf(stop) - shortMetres) {
      this.arrivals.push(now);
      this.standsUntil = this.hasTerminated()
        ? now + STABLING_MS
        : Math.max(stop.departure, now + LEAST_DWELL_MS);
    } else if (this.isAtBuffer()) {
      this.standsUntil = now + STABLING_MS;
    }
  }

  private hasTerminated(): boolean {
    return this.journey.terminus !== undefined && !this.nextStop;
  }

  private isAtBuffer(): boolean {
    const { speed, frontMetres, pathEndMetres, head, heading } = this.motion;
    return speed === 0 && frontMetres >= pathEndMetres - 2 * STAND_OFF_METRES && endsAtBuffer(head, heading);
  }
}
