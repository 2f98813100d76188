import type { Spot } from '../../line/line-index';
import type { StationLayout } from '../../protocol';
import { ROW_PITCH, textWidth, type Position } from './measures';

export const NAME_SIZE = 17;
/** Room for the plate and the home signal of a line point. */
const LEAD = 30;
/** Room for the regime before the name, and the km after it. */
const HEADER_EXTRAS = 110;
/** Room for two starting signals, the track's number and a train's. */
const TRACK_WIDTH = 140;
const WIDTH_PER_ROOT_METRE = 2.2;
const WIDTH_PER_ROW_CROSSED = 23;

export interface StationShape {
  kind: 'station';
  place: number;
  station: StationLayout;
  width: number;
  locate: (spot: Spot) => Position;
}

/** A schematic keeps the order of things and not their distances: throats are opened out, tracks shortened. */
export function shapeStation(station: StationLayout, place: number): StationShape {
  const ends = station.segments.flatMap(({ from, to }) => [from.metres, to.metres]);
  const marks = [...new Set([...ends, ...station.crossings.map(({ metres }) => metres)])].sort(
    (a, b) => a - b,
  );
  const offsets = new Map<number, number>();
  let length = 0;
  for (const [index, metres] of marks.entries()) {
    const previous = marks[index - 1];
    if (previous !== undefined) length += gapWidth(station, previous, metres);
    offsets.set(metres, length);
  }
  const width = Math.max(length + 2 * LEAD, textWidth(station.name, NAME_SIZE) + HEADER_EXTRAS);
  const margin = (width - length) / 2;
  const locate = ({ metres, row }: Spot): Position => ({
    x: margin + (offsets.get(metres) ?? 0),
    y: row * ROW_PITCH,
  });
  return { kind: 'station', place, station, width, locate };
}

function gapWidth({ segments, tracks }: StationLayout, start: number, end: number): number {
  const share = ({ from, to }: { from: Spot; to: Spot }): number =>
    from.metres <= start && end <= to.metres ? (end - start) / (to.metres - from.metres) : 0;
  return Math.round(
    Math.max(
      Math.sqrt(end - start) * WIDTH_PER_ROOT_METRE,
      ...segments.map((each) => share(each) * Math.abs(each.to.row - each.from.row) * WIDTH_PER_ROW_CROSSED),
      ...tracks.map((track) => share(track) * TRACK_WIDTH),
    ),
  );
}

/** Where the number of a train on that circuit goes. */
export function berthOf({ station, locate }: StationShape, circuit: string): Position {
  const level = station.segments.filter((each) => each.circuit === circuit && each.from.row === each.to.row);
  const longest = level.toSorted((a, b) => b.to.metres - b.from.metres - (a.to.metres - a.from.metres))[0];
  const ends = level
    .filter(({ from }) => from.row === longest?.from.row)
    .flatMap(({ from, to }) => [from, to]);
  const xs = ends.map((spot) => locate(spot).x);
  const besidePlate = station.tracks.some(({ name }) => name === circuit) ? 9 : 0;
  return {
    x: (Math.min(...xs) + Math.max(...xs)) / 2 + besidePlate,
    y: (longest?.from.row ?? 0) * ROW_PITCH,
  };
}
