import { DIVERGING_SPEED_KMH } from '../../line/build-station';
import { along } from '../../line/geography';
import { present } from '../../line/graph';
import type { Line, Station } from '../../line/model';
import { CODE_DISTANCE_METRES, CODE_WARNING_METRES, codeLimitKmh } from '../../protection/codes';
import { STARTING_KMH } from '../../protection/modes';
import { stopAt, type Journey, type Stop } from '../../timetable/journey';
import type { Stock } from '../../timetable/running';
import { STAND_OFF_METRES } from '../../timetable/tracks';
import { corridorOf, type Corridor, type Leg } from './corridor';
import { SpeedProfile, type SpeedLimit } from './speed-profile';

/** For a route to lock and its signal to clear, and for the driver to act on it. */
const SETTING_MS = 8000;
/** Braking for a diverging route, and picking up after it, are over within this distance. */
const FELT_METRES = 4000;

/** A place on a leg, and where the front of a train is when its middle is there. */
export interface Mark {
  readonly place: string;
  readonly metres: number;
  readonly stop?: Stop;
}

/** A leg as one train runs it. */
export interface Stage extends Leg {
  readonly marks: readonly Mark[];
  /** The next mark at which it calls, on this leg or a later one. */
  readonly nextCall?: Mark;
  /** The signal must be clear this long before the train comes to it, or the train is checked. */
  readonly sightMs: number;
  /** From passing the signal until its rear has done so, and until that has left the points. */
  readonly clearsMs: number;
  readonly clearsThroatMs: number;
  /** What a diverging route costs it, after a straight route and after a diverging one. */
  readonly divergingMs: readonly [number, number];
}

/** How a train would run with the line to itself. Its stages are numbered as the corridor's legs are. */
export interface Course {
  readonly stock: Stock;
  readonly profile: SpeedProfile;
  readonly stages: readonly Stage[];
  readonly leaving: Corridor['leaving'];
  readonly first: number;
  readonly last: number;
}

export function courseOf(
  line: Line,
  journey: Journey,
  stock: Stock,
  slowdowns: readonly SpeedLimit[],
): Course {
  const { legs, limits, leaving } = corridorOf(line, journey.heading);
  const [start, end] = [present(legs[0], 'a leg').from, present(legs.at(-1), 'a leg').to];
  const places = placesOn(line, journey, stock, legs);
  const starting = legs.filter(({ kind, station }) => kind === 'leave' && station.code === journey.origin);
  const profile = new SpeedProfile(stock, start, end, [
    ...starting.map(({ throatEnd }) => ({
      from: start,
      to: throatEnd + stock.lengthMetres,
      kmh: STARTING_KMH,
    })),
    ...[...limits, ...slowdowns].map((limit) => ({ ...limit, to: limit.to + stock.lengthMetres })),
    ...places.flat().flatMap(({ stop, metres }) => (stop ? { from: metres, to: metres, kmh: 0 } : [])),
  ]);
  const marks = places.map((some) => some.map((mark) => ({ ...mark, metres: profile.snapped(mark.metres) })));
  const calls = marks.flat().filter(({ stop }) => stop);
  const stages = legs.map((leg, index): Stage => {
    const own = marks[index] ?? [];
    const lastCall = calls.findLast(({ metres }) => metres < leg.from)?.metres ?? -Infinity;
    const [firstCall = Infinity] = own.filter(({ stop }) => stop).map(({ metres }) => metres);
    const untilRearAt = (metres: number): number =>
      profile.msBetween(leg.from, Math.min(firstCall, metres + stock.lengthMetres));
    return {
      ...leg,
      marks: own,
      nextCall: calls.find(({ metres }) => metres >= leg.from),
      sightMs: SETTING_MS + profile.msBetween(Math.max(lastCall, leg.from - CODE_DISTANCE_METRES), leg.from),
      clearsMs: untilRearAt(leg.from),
      clearsThroatMs: untilRearAt(leg.throatEnd),
      divergingMs: divergingCosts(profile, journey, stock, leg, legs[index - 1]),
    };
  });
  const trackLeg = (code?: string): number =>
    legs.findIndex(({ kind, station }) => kind === 'arrive' && station.code === code);
  const last = trackLeg(journey.terminus);
  return {
    stock,
    profile,
    stages,
    leaving,
    first: Math.max(0, trackLeg(journey.origin)),
    last: last < 0 ? legs.length - 1 : last,
  };
}

export function leavingStage({ leaving }: Course, station: Station): number {
  return leaving.get(station) ?? -1;
}

function placesOn(line: Line, journey: Journey, { lengthMetres }: Stock, legs: readonly Leg[]): Mark[][] {
  const marks = legs.map((): Mark[] => []);
  const places = [...line.places.values()];
  for (const { code, metres, station } of journey.heading === 'B' ? places : places.toReversed()) {
    const front = along(journey.heading, metres) + lengthMetres / 2;
    const index = station ? firstLegAt(legs, station) : legs.findIndex(({ to }) => front <= to);
    const leg = legs[index];
    if (leg)
      marks[index]?.push({
        place: code,
        metres: Math.min(front, leg.to - STAND_OFF_METRES),
        stop: stopAt(journey, code),
      });
  }
  return marks;
}

function firstLegAt(legs: readonly Leg[], station: Station): number {
  return legs.findIndex((leg) => leg.station === station && leg.kind !== 'enter');
}

function divergingCosts(
  profile: SpeedProfile,
  { kind }: Journey,
  stock: Stock,
  leg: Leg,
  before?: Leg,
): [number, number] {
  if (leg.kind === 'block' || leg.kind === 'enter') return [0, 0];
  const warnedKmh = codeLimitKmh(
    '180',
    { brake: kind === 'freight' ? 'G' : 'P', brakedMassPercent: Infinity },
    1,
  );
  const limitsOver = ({ kind, from, to, throatEnd }: Leg): SpeedLimit[] => [
    { from: from - CODE_WARNING_METRES, to: from, kmh: warnedKmh },
    { from, to: kind === 'arrive' ? to : throatEnd + stock.lengthMetres, kmh: DIVERGING_SPEED_KMH },
  ];
  const costOf = (...legs: Leg[]): number =>
    profile.costMs(
      legs.flatMap(limitsOver),
      leg.from - CODE_WARNING_METRES - FELT_METRES,
      leg.to + FELT_METRES,
    );
  const alone = costOf(leg);
  return [alone, before?.kind === 'arrive' ? costOf(before, leg) - costOf(before) : alone];
}
