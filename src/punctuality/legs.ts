import { along, placeOf } from '../line/geography';
import type { Line } from '../line/model';
import type { ActualRun, Passage } from '../protocol/actual-running';
import type { Side } from '../protocol/names';
import { timeByReports, timeVisit, type Timed } from './passages';
import { standsOf } from './stands';
import { middleOf, type Trail } from './trail';
import { headingsAt, stepsOf, visitsOf, type Step, type Visit } from './visits';

/** Less may be a setting back, or the error of a report. */
const MOVED_METRES = 100;

/** The part of a trail that goes one way. A run is made of one, or of several if its number was lost or corrected. */
export interface Leg extends ActualRun {
  /** The trail whose last leg this one goes on from under another number. */
  readonly follows?: string;
  /** Its own trail, if it is the last leg of that. */
  readonly ends?: string;
}

/** The visits between two reversals. One where the train turns back is in both. */
interface Way {
  heading?: Side;
  readonly visits: Visit[];
  readonly from: number;
  until?: number;
}

export function legsOf(line: Line, trail: Trail, now: number): Leg[] {
  const { id, number = '', fixes, lostAt } = trail;
  const steps = stepsOf(line, trail.stays);
  const ways = waysOf(line, steps);
  const allStands = standsOf(fixes);
  const legs = ways.map(({ visits, from, until, ...way }, index): Leg => {
    const heading = way.heading ?? headingOnTheLine(line, steps, trail);
    const [isFirst, isLast] = [index === 0, until === undefined];
    const [start, end] = [isFirst ? -Infinity : from, until ?? Infinity];
    const reports = {
      heading,
      fixes: fixes.filter(({ time }) => start <= time && time <= end),
      stands: allStands.filter((stand) => stand.from <= end && (stand.until ?? Infinity) >= start),
    };
    const described = visits.map((visit, at): Timed => {
      const { passage, stands } = timeVisit(line, visit, reports, now);
      if (!isFirst && at === 0)
        return { stands, passage: { ...passage, arrival: undefined, entry: undefined } };
      const turnsBack = !isLast && at === visits.length - 1;
      return { stands, passage: turnsBack ? { ...passage, departure: undefined, exit: undefined } : passage };
    });
    const reported = [...line.places.values()]
      .filter((place) => !visits.some(({ station }) => station === place.station))
      .flatMap((place) => timeByReports(place, reports) ?? []);
    const timed = [...described, ...reported];
    const metresOf = ({ place }: Passage): number => along(heading ?? 'B', placeOf(line, place).metres);
    const isRunning = isLast && lostAt === undefined;
    return {
      id: `${id}/${index}`,
      number,
      heading,
      from,
      until: until ?? Math.max(lostAt ?? now, fixes.at(-1)?.time ?? 0),
      isRunning,
      passages: timed.map(({ passage }) => passage).sort((one, other) => metresOf(one) - metresOf(other)),
      lineStops: reports.stands
        .filter((stand) => !timed.some(({ stands }) => stands.includes(stand)))
        .flatMap(({ metres, from, until }) =>
          metres === undefined ? [] : { metres, from, until: until ?? (isRunning ? undefined : lostAt) },
        ),
      follows: isFirst ? trail.follows : undefined,
      ends: isLast ? id : undefined,
    };
  });
  // Stock that takes its next number before it is wholly in has not run anywhere under it.
  return legs.filter(({ ends, passages }) => ends ?? passages.some((each) => each.arrival ?? each.departure));
}

function waysOf(line: Line, steps: readonly Step[]): Way[] {
  let way: Way = { visits: [], from: steps[0]?.from ?? 0 };
  const ways = [way];
  for (const visit of visitsOf(steps)) {
    const { coming, going } = headingsAt(line, visit);
    if (way.heading && coming && coming !== way.heading) turn(visit.before?.from, []);
    way.visits.push(visit);
    way.heading ??= coming ?? going;
    if (going && going !== way.heading && visit.after) turn(turningTime(visit), [visit]);
    way.heading ??= going;
  }
  return ways;

  function turn(time: number | undefined, visits: Visit[]): void {
    way.until = time ?? way.from;
    way = { visits, from: way.until };
    ways.push(way);
  }
}

/** Halfway through its time on the track. */
function turningTime({ steps }: Visit): number | undefined {
  const step = steps.findLast(({ circuit }) => circuit.kind === 'track') ?? steps.at(-1);
  return step && Math.round((step.from + (step.until ?? step.from)) / 2);
}

/** For a train that has not been seen to come into a PdS or to leave one. */
function headingOnTheLine(line: Line, steps: readonly Step[], { fixes }: Trail): Side | undefined {
  const described = steps.filter(({ cameUnseen }, index) => index === 0 || !cameUnseen);
  const metres =
    described.length > 1
      ? described.map(({ circuit }) => middleOf(line, circuit))
      : fixes.flatMap((fix) => fix.metres ?? []);
  const moved = (metres.at(-1) ?? 0) - (metres[0] ?? 0);
  if (Math.abs(moved) < MOVED_METRES) return undefined;
  return moved > 0 ? 'B' : 'A';
}
