import { reachMetres } from './build-stretch';
import { present } from './graph';
import type { Circuit, Line, Place, Station } from './model';
import type { Side } from '../protocol/names';

/** A distance along the line, signed so that it grows as a train with this heading runs. */
export function along(heading: Side, metres: number): number {
  return heading === 'B' ? metres : -metres;
}

export function placeOf(line: Line, code: string): Place {
  return present(line.places.get(code), `place ${code}`);
}

/** Where a circuit is: the middle of a block section, or the centre of its PdS. */
export function metresOf(line: Line, circuit: Circuit): number {
  const { station, lineTrack } = circuit;
  const centre = placeOf(line, station.code).metres;
  if (!lineTrack) return centre;
  const { sections, stretch } = lineTrack;
  const beyond = ((sections.indexOf(circuit) + 0.5) * stretch.lengthMetres) / sections.length;
  return stretch.ends.A
    ? centre + reachMetres(station, 'B') + beyond
    : centre - reachMetres(station, 'A') - beyond;
}

export function lengthOf({ segments }: Circuit): number {
  return segments.reduce((sum, { lengthMetres }) => sum + lengthMetres, 0);
}

/** The section beyond the end of the area by which trains with this heading enter, and where it begins. */
export function wayIn(line: Line, heading: Side): { section: Circuit; startMetres: number } {
  const { lineTracks } = present(line.stretches.at(heading === 'B' ? 0 : -1), 'an end of the area');
  const lineTrack = lineTracks.find(({ block }) => block.normalHeading === heading);
  const section = present(lineTrack?.sections[0], 'the way into the area');
  return { section, startMetres: along(heading, metresOf(line, section)) - lengthOf(section) / 2 };
}

/** Where a running line has no track, trains are worked as at a crossover post: none starts or ends there. */
export function hasTracks({ runningLines }: Station): boolean {
  return runningLines.every(({ track }) => track);
}
