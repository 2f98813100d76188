import { along, lengthOf, placeOf, wayIn } from '../../line/geography';
import { circuitBeyond, endOf, signalAtEnd } from '../../line/graph';
import type { Circuit, Line, Route, Signal, Station } from '../../line/model';
import { opposite, type Side } from '../../protocol/names';
import { routesFrom } from '../choices';
import type { SpeedLimit } from './speed-profile';

/** The way from one signal to the next, whichever line and track a train takes. Distances are as `along` counts. */
export interface Leg {
  /** `leave` runs to the end of the first block section, and is also the way through a post without tracks. */
  readonly kind: 'enter' | 'block' | 'arrive' | 'leave';
  /** The PdS that it is in or has last left. For the way into the area, the first. */
  readonly station: Station;
  readonly from: number;
  readonly to: number;
  /** Where the points of its route end. */
  readonly throatEnd: number;
  /** Where it ends on the normal line. */
  readonly circuit: Circuit;
}

/** The area as trains with one heading run through it. */
export interface Corridor {
  readonly legs: readonly Leg[];
  /** The number of the leg that leaves each PdS. */
  readonly leaving: ReadonlyMap<Station, number>;
  /** The speeds of the line, for a train of no length. */
  readonly limits: readonly SpeedLimit[];
}

const corridors = new WeakMap<Line, Partial<Record<Side, Corridor>>>();

export function corridorOf(line: Line, heading: Side): Corridor {
  const known = corridors.get(line) ?? {};
  corridors.set(line, known);
  return (known[heading] ??= survey(line, heading));
}

function survey(line: Line, heading: Side): Corridor {
  const { section, startMetres } = wayIn(line, heading);
  const legs: Leg[] = [];
  const limits: SpeedLimit[] = [];
  let metres = startMetres;
  const runOver = (segments: Circuit['segments']): void => {
    for (const { lengthMetres, speedKmh } of segments)
      limits.push({ from: metres, to: (metres += lengthMetres), kmh: speedKmh });
  };
  const add = (kind: Leg['kind'], station: Station, circuit: Circuit, route?: Route): void => {
    const from = metres;
    const centre = along(heading, placeOf(line, station.code).metres);
    const throatEnd = route
      ? centre + along(heading, (route.exit?.node ?? endOf(circuit, opposite(heading))).metres)
      : from;
    runOver(route?.segments.filter((segment) => segment.circuit !== circuit) ?? []);
    metres = throatEnd;
    runOver(heading === 'B' ? circuit.segments : circuit.segments.toReversed());
    legs.push({ kind, station, from, to: throatEnd + lengthOf(circuit), throatEnd, circuit });
  };

  add('enter', section.station, section);
  for (let last = legs[0]; last; last = legs.at(-1)) {
    const signal = signalAtEnd(last.circuit, heading);
    if (!signal) break;
    const route = straightFrom(signal);
    if (route) add(route.exit ? 'leave' : 'arrive', signal.station, route.destination, route);
    else add('block', last.station, circuitBeyond(signal));
  }
  const leaving = new Map(
    legs.flatMap(({ kind, station }, index) => (kind === 'leave' ? [[station, index]] : [])),
  );
  return { legs, limits, leaving };
}

function straightFrom(signal: Signal): Route | undefined {
  const straight = signal.station.runningLines.flatMap(({ routes }) => routes[signal.heading]);
  return straight.find((route) => route.signal === signal) ?? routesFrom(signal)[0];
}

/** The leg that ends on a track or a block section, or on its fellow of the other line. -1 if there is none. */
export function legOf({ legs }: Corridor, circuit: Circuit): number {
  const { lineTrack, station } = circuit;
  if (!lineTrack) return legs.findIndex((leg) => leg.kind === 'arrive' && leg.station === station);
  const index = lineTrack.sections.indexOf(circuit);
  const fellows = lineTrack.stretch.lineTracks.map(({ sections }) => sections[index]);
  return legs.findIndex((leg) => fellows.includes(leg.circuit));
}
