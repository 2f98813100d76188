import { leastOf, pairsOf, sumOf } from './lists';
import { metresBetween, type Stop } from './stops';

/** GTFS leaves the unit of shape distances open: metres, kilometres, miles or feet. */
const SHAPE_UNITS_METRES = [1, 1000, 1609.344, 0.3048];
/** Rails are about this much longer than a straight line. */
const WINDING = 1.1;
const USUAL_METRES_PER_SECOND = 20;
/** A distance that needs more than this comes from a wrong position. */
const MOST_METRES_PER_SECOND = 100;
const ROUNDING_SECONDS = 60;
const UNKNOWN_HOP_METRES = 5000;

/** What the feed does not give is NaN. */
export interface NetworkCall {
  readonly stop: Stop;
  readonly arrivalSeconds: number;
  readonly departureSeconds: number;
  readonly shapeDistance: number;
}

/** Stops in order. */
export type Way = readonly Stop[];

/** The trips that make the same calls, in either direction. */
export interface Pattern {
  readonly stops: Way;
  trips: number;
}

export interface Distance {
  readonly metres: number;
  readonly source: 'shape' | 'position' | 'time' | 'guess';
}

/** The least that any trip gives between two stops in a row. */
interface Hop {
  seconds: number;
  shapeMetres: number;
}

/** Where the trains of a feed call, and how far apart those stops are. */
export class Network {
  readonly patterns: Pattern[] = [];
  private readonly byCalls = new Map<string, Pattern>();
  private readonly byStop = new Map<Stop, Pattern[]>();
  private readonly hops = new Map<Stop, Map<Stop, Hop>>();

  constructor(
    readonly name: string,
    /** By the id of any of their platforms, with those that no train serves. */
    readonly stops: ReadonlyMap<string, Stop>,
    readonly timezone: string | undefined,
  ) {}

  get railStops(): Stop[] {
    return [...this.byStop.keys()];
  }

  add(run: readonly NetworkCall[]): void {
    const calls = run.filter(({ stop }, index) => stop !== run[index - 1]?.stop);
    if (calls.length < 2) return;
    const hops = pairsOf(run).filter(([from, to]) => from.stop !== to.stop);
    const unitMetres = shapeUnitOf(hops);
    for (const [from, to] of hops) {
      const hop = this.hopBetween(from.stop, to.stop);
      const seconds = to.arrivalSeconds - from.departureSeconds;
      const metres = (to.shapeDistance - from.shapeDistance) * unitMetres;
      if (seconds > 0) hop.seconds = Math.min(hop.seconds, seconds);
      if (metres > 0) hop.shapeMetres = Math.min(hop.shapeMetres, metres);
    }
    this.patternOf(calls.map(({ stop }) => stop)).trips++;
  }

  patternsAt(stop: Stop): readonly Pattern[] {
    return this.byStop.get(stop) ?? [];
  }

  /** The stops that some train calls at just before or after this one. */
  neighboursOf(stop: Stop): Stop[] {
    return [...(this.hops.get(stop)?.keys() ?? [])];
  }

  distance(from: Stop, to: Stop): Distance {
    const { seconds = Infinity, shapeMetres = Infinity } = this.hops.get(from)?.get(to) ?? {};
    const most = (seconds + ROUNDING_SECONDS) * MOST_METRES_PER_SECOND;
    const straight = metresBetween(from, to);
    if (shapeMetres < most) return { metres: shapeMetres, source: 'shape' };
    if (straight > 0 && straight < most) return { metres: straight, source: 'position' };
    if (seconds < Infinity) return { metres: seconds * USUAL_METRES_PER_SECOND, source: 'time' };
    return { metres: UNKNOWN_HOP_METRES, source: 'guess' };
  }

  metresAlong(way: Way): number {
    return sumOf(pairsOf(way), ([from, to]) => this.distance(from, to).metres);
  }

  private hopBetween(from: Stop, to: Stop): Hop {
    const hop = this.hops.get(from)?.get(to) ?? { seconds: Infinity, shapeMetres: Infinity };
    this.hops.set(from, (this.hops.get(from) ?? new Map<Stop, Hop>()).set(to, hop));
    this.hops.set(to, (this.hops.get(to) ?? new Map<Stop, Hop>()).set(from, hop));
    return hop;
  }

  private patternOf(stops: Way): Pattern {
    const keyOf = (way: Way): string => JSON.stringify(way.map(({ id }) => id));
    const known = this.byCalls.get(keyOf(stops)) ?? this.byCalls.get(keyOf(stops.toReversed()));
    if (known) return known;
    const pattern = { stops, trips: 0 };
    this.patterns.push(pattern);
    this.byCalls.set(keyOf(stops), pattern);
    for (const stop of new Set(stops)) this.byStop.set(stop, [...this.patternsAt(stop), pattern]);
    return pattern;
  }
}

/** The unit that best fits a trip's shape distances to its stops' positions or, without those, to its times. */
function shapeUnitOf(hops: readonly [NetworkCall, NetworkCall][]): number {
  const measured = hops.filter(([from, to]) => to.shapeDistance > from.shapeDistance);
  const expected =
    sumOf(measured, ([from, to]) => metresBetween(from.stop, to.stop) * WINDING) ||
    sumOf(measured, ([from, to]) => (to.arrivalSeconds - from.departureSeconds) * USUAL_METRES_PER_SECOND);
  const unit = expected / sumOf(measured, ([from, to]) => to.shapeDistance - from.shapeDistance);
  return unit > 0 ? (leastOf(SHAPE_UNITS_METRES, (each) => Math.abs(Math.log(each / unit))) ?? NaN) : NaN;
}
