import type { Line } from '../line/model';
import type { ActualRun, ActualTime, Passage } from '../protocol/actual-running';
import { isOnWay } from '../timetable/amendments';
import { leavesAt, metresAt, stopAt, type Journey, type Stop } from '../timetable/journey';
import type { Leg } from './legs';
import type { DayPlan } from './plans';

const HOUR_MS = 3_600_000;
/** Further off its time than these, a number is not taken for that journey. */
const EARLIEST_MS = 3 * HOUR_MS;
export const LATEST_MS = 12 * HOUR_MS;
/** Of two journeys with one number, a train is far likelier to be the late one than the early one. */
const EARLY_WEIGHT = 10;
/** A number that has no journey, and is found again within this time further on, is the same train. */
const FOUND_AGAIN_MS = 2 * HOUR_MS;

export interface JudgedRun extends ActualRun {
  /** As it was planned when the train ran, by the record's clock. Absent for an unplanned train. */
  readonly journey?: Journey;
  /** What the timetable's clock then read more than the record's. */
  readonly offsetMs: number;
}

/** A leg, with the days whose journeys it may be making. */
export interface Candidate {
  readonly leg: Leg;
  readonly plans: readonly DayPlan[];
}

export interface MatchedRun extends JudgedRun {
  /** That of its journey or, if it has none, one of the time when it began. */
  readonly plan: DayPlan;
}

/** Joins legs, given in the order of their beginning, into runs, and tells which journey each was making. */
export function match(candidates: readonly Candidate[]): MatchedRun[] {
  const byNumber = new Map<string, MatchedRun[]>();
  for (const { leg, plans } of corrected(candidates)) {
    const [plan] = plans;
    if (!plan) continue;
    const runs = byNumber.get(leg.number) ?? [];
    byNumber.set(leg.number, runs);
    const last = runs.at(-1);
    const goesOn = last?.offsetMs === plan.era.offsetMs && continues(plan.line, last, leg);
    const made = runs.filter((run) => !(goesOn && run === last));
    const best = journeysFor(leg, plans).find(({ journey }) => !made.some((run) => isMaking(run, journey)));
    const isSoon = goesOn && leg.from - last.until <= FOUND_AGAIN_MS;
    const wasCutShort = isSoon && last.journey !== undefined && !hasCompleted(last, last.journey);
    if (goesOn && (wasCutShort || (best ? isMaking(last, best.journey) : isSoon))) {
      runs[runs.length - 1] = joined(last, leg);
    } else {
      const { id, number, heading, from, until, isRunning, passages, lineStops } = leg;
      const judged = { ...(best ?? { plan }), offsetMs: (best?.plan ?? plan).era.offsetMs };
      runs.push({ id, number, heading, from, until, isRunning, passages, lineStops, ...judged });
    }
  }
  return [...byNumber.values()].flat().sort((one, other) => one.from - other.from);
}

export function hasCompleted({ plan: { line }, passages, isRunning }: MatchedRun, journey: Journey): boolean {
  const last = lastCall(journey);
  return passages.some(({ place, arrival, departure }) =>
    place === last?.place
      ? !isRunning || (arrival ?? departure) !== undefined
      : line.places.has(place) && metresAt(line, journey.heading, place) > (last?.metres ?? Infinity),
  );
}

/** The last call that the timetable gives it on the line. */
function lastCall({ stops }: Journey): Stop | undefined {
  return stops.findLast(({ added }) => !added);
}

/** The same id on another clock is the day run again, unless it is due at the very same time. */
function isMaking({ journey: made }: JudgedRun, { id, startsAt }: Journey): boolean {
  return made?.id === id && made.startsAt === startsAt;
}

/** A number that a person replaced was a mistake, unless its journey was over: its times go to the new number. */
function corrected(candidates: readonly Candidate[]): Candidate[] {
  const kept = new Set<Candidate>();
  const byTrail = new Map<string | undefined, Candidate>();
  for (let candidate of candidates) {
    const { leg, plans } = candidate;
    const former = leg.follows === undefined ? undefined : byTrail.get(leg.follows);
    if (former && kept.has(former) && isMistake(former, candidate)) {
      kept.delete(former);
      const { follows } = former.leg;
      candidate = { leg: { ...joined(former.leg, leg), number: leg.number, follows, ends: leg.ends }, plans };
    }
    kept.add(candidate);
    byTrail.set(leg.ends, candidate);
  }
  return [...kept].sort((one, other) => one.leg.from - other.leg.from);
}

function isMistake(former: Candidate, next: Candidate): boolean {
  const { place, departure } = former.leg.passages.at(-1) ?? {};
  if (former.leg.number === next.leg.number || !isSameWay(former.leg, next.leg)) return false;
  if (former.leg.passages.every((each) => !each.arrival && !each.departure)) return true;
  const [ended, begun] = [former, next].map(({ leg, plans }) => journeysFor(leg, plans)[0]?.journey);
  if (place === undefined) return true;
  const endsHere = ended && [ended.terminus, lastCall(ended)?.place].includes(place);
  return !endsHere && (departure !== undefined || begun?.origin !== place);
}

/** The likeliest first. */
function journeysFor(leg: Leg, plans: readonly DayPlan[]): { journey: Journey; plan: DayPlan }[] {
  const fitting = plans.flatMap((plan) =>
    plan.journeys
      .filter((journey) => journey.number === leg.number && isSameWay(journey, leg))
      .map((journey) => ({ journey, plan, lateMs: lateness(plan.line, journey, leg) }))
      .filter(({ lateMs }) => -EARLIEST_MS <= lateMs && lateMs <= LATEST_MS),
  );
  // A timetable loaded while it ran comes in only if the one that it began under does not have it.
  const cost = ({ lateMs }: { lateMs: number }): number => (lateMs < 0 ? -lateMs * EARLY_WEIGHT : lateMs);
  return fitting
    .sort((one, other) => one.plan.era.from - other.plan.era.from || cost(one) - cost(other))
    .map(({ journey, plan }) => ({ journey, plan }));
}

/** Where it was first timed on that journey's way. Not a number if it ran somewhere else. */
function lateness(line: Line, journey: Journey, { from, passages }: Leg): number {
  const onWay = passages.filter(({ place }) => isOnWay(line, journey, place));
  if (onWay.length === 0 && passages.length > 0) return NaN;
  for (const { place, arrival, departure } of onWay) {
    const due = leavesAt(line, journey, place);
    if (departure) return departure.time - due;
    if (arrival) return arrival.time - (stopAt(journey, place)?.arrival ?? due);
  }
  return from - journey.startsAt;
}

function isSameWay(one: Pick<Leg, 'heading'>, other: Pick<Leg, 'heading'>): boolean {
  return !one.heading || !other.heading || one.heading === other.heading;
}

/** Whether a leg begins where a run had got to, or further on. */
function continues(line: Line, run: MatchedRun, leg: Leg): boolean {
  if (!isSameWay(run, leg) || !isSameWay(run.journey ?? {}, leg)) return false;
  const heading = run.heading ?? leg.heading;
  const [reached, first] = [run.passages.at(-1)?.place, leg.passages[0]?.place];
  if (reached === undefined || first === undefined || reached === first) return true;
  if (!heading || !line.places.has(reached) || !line.places.has(first)) return false;
  return metresAt(line, heading, first) > metresAt(line, heading, reached);
}

function joined<Run extends ActualRun>(run: Run, next: ActualRun): Run {
  const passages = new Map(run.passages.map((passage) => [passage.place, passage]));
  for (const later of next.passages) passages.set(later.place, merged(passages.get(later.place), later));
  return {
    ...run,
    heading: run.heading ?? next.heading,
    until: Math.max(run.until, next.until),
    isRunning: next.isRunning,
    passages: [...passages.values()],
    lineStops: [...run.lineStops, ...next.lineStops],
  };
}

function merged(earlier: Passage | undefined, later: Passage): Passage {
  if (!earlier) return later;
  const better = (one?: ActualTime, other?: ActualTime): ActualTime | undefined =>
    one?.source !== 'report' && other?.source === 'report' ? other : (one ?? other);
  return {
    place: later.place,
    arrival: better(earlier.arrival, later.arrival),
    departure: better(later.departure, earlier.departure),
    stopped: earlier.stopped === true || (later.stopped ?? earlier.stopped),
    track: earlier.track ?? later.track,
    entry: earlier.entry ?? later.entry,
    exit: later.exit ?? earlier.exit,
  };
}
