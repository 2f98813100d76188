import { placeOf } from '../line/geography';
import type { Circuit, Line, LinePoint, Station } from '../line/model';
import { circuitById } from '../line/graph';
import { opposite, SIDES, type Side } from '../protocol/names';
import { middleOf, type Stay } from './trail';

export interface Step extends Omit<Stay, 'circuit'> {
  readonly circuit: Circuit;
}

/** A train's time on the circuits of one PdS. A shunt out on to the line and back is part of it. */
export interface Visit {
  readonly station: Station;
  readonly steps: readonly Step[];
  /** Where it was just before, and just after. */
  readonly before?: Step;
  readonly after?: Step;
}

/** In order. A circuit that took the number and gave it back, with the train going no further, is left out. */
export function stepsOf(line: Line, stays: readonly Stay[]): Step[] {
  const steps: Step[] = [];
  for (const [index, stay] of stays.entries()) {
    const { until = Infinity } = stay;
    const last = steps.at(-1);
    const wentOn = (stays[index + 1]?.from ?? Infinity) <= until;
    if (last && until < (last.until ?? Infinity) && !wentOn) continue;
    steps.push({ ...stay, circuit: circuitById(line, stay.circuit) });
  }
  return steps;
}

export function visitsOf(steps: readonly Step[]): Visit[] {
  const spans: { station: Station; first: number; last: number }[] = [];
  for (const [index, { circuit }] of steps.entries()) {
    if (circuit.lineTrack) continue;
    const span = spans.at(-1);
    if (span?.station === circuit.station) span.last = index;
    else spans.push({ station: circuit.station, first: index, last: index });
  }
  return spans.map(({ station, first, last }) => ({
    station,
    steps: steps.slice(first, last + 1),
    before: steps[first - 1],
    after: steps[last + 1],
  }));
}

/** The line point that joins a PdS to the section of a step. */
export function linePointTo({ station }: Visit, step?: Step): LinePoint | undefined {
  const ends = step?.circuit.lineTrack?.ends;
  return SIDES.map((side) => ends?.[side]).find((end) => end?.station === station);
}

/** Which way it was going when it came, and when it left. */
export function headingsAt(line: Line, visit: Visit): { coming?: Side; going?: Side } {
  const { station, before, after, steps } = visit;
  const sideOf = (step: Step): Side =>
    linePointTo(visit, step)?.side ??
    (middleOf(line, step.circuit) < placeOf(line, station.code).metres ? 'A' : 'B');
  const [first, last] = [steps[0], steps.at(-1)];
  const hasTrack = steps.some(({ circuit }) => circuit.kind === 'track');
  const inThroat = (step?: Step): Step | undefined =>
    hasTrack && step?.circuit.kind === 'throat' ? step : undefined;
  const [from, to] = [before ?? inThroat(first), after ?? inThroat(last)];
  return { coming: from && opposite(sideOf(from)), going: to && sideOf(to) };
}
