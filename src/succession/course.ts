import { along, metresOf } from '../line/geography';
import { circuitBeyond, signalAtEnd } from '../line/graph';
import type { Circuit, Line, Route, Station } from '../line/model';
import { headingOf, lastFrontOf } from '../onboard/whereabouts';
import { SIDES, type Side } from '../protocol/names';
import { holderOf, routeFrom } from '../routes/settings';
import { trainOf, type AreaState } from '../rules/state';
import { subjectOf } from '../running/plan';
import { metresAt, type Journey } from '../timetable/journey';
import { circuitsOf, trainOn } from '../trains/describer';

/** What the centre knows of where a train is and where it is going. It may be nothing but its number. */
export interface Course {
  readonly number: string;
  /** Where its front is, or was when its number was lately lost. */
  readonly front?: Circuit;
  readonly heading?: Side;
  readonly journey?: Journey;
}

/** The way that a train is seen to run outweighs its timetable. On a station track it may turn back. */
export function courseOf(state: AreaState, number: string): Course {
  const train = trainOf(number);
  const front = circuitsOf(state, number).at(-1) ?? lastFrontOf(state, train);
  const { journey } = subjectOf(state, { train: number });
  const seen = headingOf(state, train);
  const heading = front?.kind === 'track' ? (journey?.heading ?? seen) : (seen ?? journey?.heading);
  return { number, front, heading, journey: journey?.heading === heading ? journey : undefined };
}

export function isAt({ front }: Course, station: Station): boolean {
  return front?.station === station && front.kind !== 'section';
}

/** As `along` counts. One that is still to come is where it will start. */
export function metresCome(line: Line, { front, journey }: Course, heading: Side): number | undefined {
  if (front) return along(heading, metresOf(line, front));
  if (!journey) return undefined;
  return journey.origin === undefined ? -Infinity : metresAt(line, heading, journey.origin);
}

/** It is on the line beyond the PdS, or further on. */
export function isPast(line: Line, { front, heading }: Course, { code }: Station): boolean {
  return !!front && !!heading && along(heading, metresOf(line, front)) > metresAt(line, heading, code);
}

/** It has passed its last signal in the PdS, and is not yet on the line. */
export function isLeaving(state: AreaState, { front }: Course, station: Station): boolean {
  return front?.kind === 'throat' && front.station === station && !!holderOf(state, front)?.route.exit;
}

/** A train that stands where it was first described may go either way, and so goes towards the PdS. */
export function headingTo(line: Line, course: Course, { code }: Station): Side | undefined {
  const { front, heading } = course;
  return (
    heading ??
    (front && SIDES.find((side) => along(side, metresOf(line, front)) < metresAt(line, side, code)))
  );
}

/** The PdS that it has yet to leave, in order, up to and including one. */
export function stationsUpTo(line: Line, course: Course, heading: Side, last: Station): Station[] {
  const [from, to] = [metresCome(line, course, heading) ?? -Infinity, metresAt(line, heading, last.code)];
  const between = [...line.stations.values()].filter(({ code }) => {
    const metres = metresAt(line, heading, code);
    return from <= metres && metres <= to;
  });
  return heading === 'B' ? between : between.reverse();
}

/** The routes set for it: the one that it is on, and those that follow without a gap or another train between. */
export function routesAhead(state: AreaState, { number, front }: Course, heading: Side): Route[] {
  const entered = front?.kind === 'throat' ? holderOf(state, front)?.route : undefined;
  const routes = entered ? [entered] : [];
  let circuit = entered?.destination ?? front;
  while (circuit) {
    const signal = signalAtEnd(circuit, heading);
    const set = signal && routeFrom(state, signal);
    const route = set?.destroyed ? undefined : set?.route;
    if ((trainOn(state, circuit) ?? number) !== number) break;
    if (route) routes.push(route);
    circuit = signal?.kind === 'block' ? circuitBeyond(signal) : route?.destination;
  }
  return routes;
}

export function departureSet(
  state: AreaState,
  course: Course,
  station: Station,
  heading?: Side,
): Route | undefined {
  const likely = heading ?? (isAt(course, station) ? undefined : headingTo(state.line, course, station));
  return (likely ? [likely] : SIDES)
    .flatMap((side) => routesAhead(state, course, side))
    .find((route) => route.station === station && route.exit);
}
