import type { LinePointLayout, Spot } from '../../line/line-index';
import type { Side, StationLayout } from '../../protocol';
import { boxAround, COMPACT, textWidth, type Box, type Position, type Spacing } from './measures';
import { outside } from './stretch-shape';

export const NAME_SIZE = 19;
export const BRANCH_NAME_SIZE = 13;
/** Room for the plate and the home signal of a line point. */
export const LEAD = 30;
/** Between the end of a branch and the line points beside it, whose flags may stand on its row. */
const FLAG_ROOM = 60;
const BRANCH_SECTION_WIDTH = 84;
/** Room for the regime before the name, and the km or the labels after it. */
const HEADER_EXTRAS = 200;
/** Room for two starting signals and a train's number and delay, beside the track's own. */
const TRACK_WIDTH = 146;
const SIGNAL_ROOM = 30;
const PLATE_HEIGHT = 18;
/** Inside a line point, for the other lights of its home signal. */
const LAMP_ROOM = 60;
const WIDTH_PER_ROOT_METRE = 2.2;
const WIDTH_PER_ROW_CROSSED = 23;

type Point = StationLayout['points'][number];

export interface StationShape {
  kind: 'station';
  place: number;
  station: StationLayout;
  width: number;
  pitch: number;
  locate: (spot: Spot) => Position;
}

/** A schematic keeps the order of things and not their distances: throats are opened out, tracks shortened. */
export function shapeStation(
  station: StationLayout,
  place: number,
  { pitch, spread }: Spacing = COMPACT,
): StationShape {
  const ends = station.segments.flatMap(({ from, to }) => [from.metres, to.metres]);
  const marks = [...new Set([...ends, ...station.crossings.map(({ metres }) => metres)])].sort(
    (a, b) => a - b,
  );
  const offsets = new Map<number, number>();
  let length = 0;
  for (const [index, metres] of marks.entries()) {
    const previous = marks[index - 1];
    if (previous !== undefined) length += spread * gapWidth(station, previous, metres);
    for (const { from, width } of [...roadClearances(station, metres), ...lampClearances(station, metres)]) {
      length = Math.max(length, (offsets.get(from) ?? 0) + width);
    }
    offsets.set(metres, length);
  }
  const offsetOf = ({ metres }: Spot): number => offsets.get(metres) ?? 0;
  const branchEnds = (side: Side): number[] =>
    station.linePoints
      .filter((each) => each.branch && each.side === side)
      .map((each) => offsetOf(each.at) + outwards(side) * (LEAD + branchWidth(each) + FLAG_ROOM));
  // The main lines are drawn on past the end of any branch.
  const [start, end] = [Math.min(0, ...branchEnds('A')), Math.max(length, ...branchEnds('B'))];
  const width = Math.max(end - start + 2 * LEAD, textWidth(station.name, NAME_SIZE) + HEADER_EXTRAS);
  const margin = (width - end - start) / 2;
  const locate = (spot: Spot): Position => {
    const side = station.linePoints.find(({ at, branch }) => !branch && sameSpot(at, spot))?.side;
    return { x: margin + (side ? { A: start, B: end }[side] : offsetOf(spot)), y: spot.row * pitch };
  };
  return { kind: 'station', place, station, width, pitch, locate };
}

export function sameSpot(first: Spot, second: Spot): boolean {
  return first.metres === second.metres && first.row === second.row;
}

export function outwards(side: Side): 1 | -1 {
  return side === 'A' ? -1 : 1;
}

/** Of its section, under which stands where it leads. */
export function branchWidth({ branch }: LinePointLayout): number {
  return Math.max(BRANCH_SECTION_WIDTH, textWidth(branch?.towards ?? '', BRANCH_NAME_SIZE) + 10);
}

export function branchCentre({ locate }: StationShape, linePoint: LinePointLayout): Position {
  const { x, y } = locate(linePoint.at);
  return { x: x + outwards(linePoint.side) * (LEAD + branchWidth(linePoint) / 2), y };
}

export function plateWidth(label: string): number {
  return Math.max(18, textWidth(label, 14) + 8);
}

/** How far a distance must be drawn from earlier ones, to keep roads off the signals and plates of the tracks. */
function roadClearances(
  { crossings, tracks }: StationLayout,
  metres: number,
): { from: number; width: number }[] {
  return crossings.flatMap((road) =>
    tracks
      .filter(({ from, to }) => from.metres < road.metres && road.metres < to.metres)
      .flatMap(({ name, from, to }) => {
        if (metres === road.metres) return { from: from.metres, width: 2 * SIGNAL_ROOM + plateWidth(name) };
        return metres === to.metres ? { from: road.metres, width: SIGNAL_ROOM + 8 } : [];
      }),
  );
}

/** The same, to keep roads and the names of points off the other lights of a home signal. */
function lampClearances(station: StationLayout, metres: number): { from: number; width: number }[] {
  const isNamedOutside = (point: Point): boolean =>
    point.at.length === 1 || point.at.some(({ row }) => row < 1 || row > 2) || isInScissors(station, point);
  return [...station.crossings, ...station.points.filter(isNamedOutside).flatMap(({ at }) => at)].flatMap(
    (obstacle) =>
      station.linePoints.flatMap(({ at }) => {
        const [first, last] = [Math.min(at.metres, obstacle.metres), Math.max(at.metres, obstacle.metres)];
        return metres === last && first < last ? { from: first, width: LAMP_ROOM } : [];
      }),
  );
}

/** Another crossover takes up the room beside its diagonal. */
export function isInScissors({ points }: StationLayout, point: Point): boolean {
  const overlap = (other: Point, measure: keyof Spot): boolean => {
    const [own, others] = [point, other].map(({ at }) => at.map((spot) => spot[measure])) as [
      number[],
      number[],
    ];
    return Math.min(...own) < Math.max(...others) && Math.min(...others) < Math.max(...own);
  };
  return points.some(
    (other) => other !== point && other.at.length > 1 && overlap(other, 'metres') && overlap(other, 'row'),
  );
}

export function isInner({ kind }: StationLayout['signals'][number]): boolean {
  return kind === 'inner-home' || kind === 'outer-starting';
}

function gapWidth({ segments, tracks, signals }: StationLayout, start: number, end: number): number {
  const share = ({ from, to }: { from: Spot; to: Spot }): number =>
    from.metres <= start && end <= to.metres ? (end - start) / (to.metres - from.metres) : 0;
  return Math.round(
    Math.max(
      Math.sqrt(end - start) * WIDTH_PER_ROOT_METRE,
      ...signals
        .filter(isInner)
        .map(({ at, heading }) => (at.metres === (heading === 'B' ? end : start) ? SIGNAL_ROOM + 44 : 0)),
      ...segments.map((each) => share(each) * Math.abs(each.to.row - each.from.row) * WIDTH_PER_ROW_CROSSED),
      ...tracks.map((track) => share(track) * (TRACK_WIDTH + plateWidth(track.name))),
    ),
  );
}

/** Where the number of a train on that circuit goes. */
export function berthOf(shape: StationShape, circuit: string): Position {
  const { station, locate } = shape;
  const branch = station.linePoints.find((each) => each.branch?.section === circuit);
  if (branch) return branchCentre(shape, branch);
  const own = station.segments.filter((each) => each.circuit === circuit);
  const level = own.filter(({ from, to }) => from.row === to.row);
  const longest = level.toSorted((a, b) => b.to.metres - b.from.metres - (a.to.metres - a.from.metres))[0];
  const ends = (longest ? level.filter(({ from }) => from.row === longest.from.row) : own).flatMap(
    ({ from, to }) => [locate(from), locate(to)],
  );
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  const besidePlate = station.tracks.some(({ name }) => name === circuit) ? plateWidth(circuit) / 2 : 0;
  return { x: middle(ends.map(({ x }) => x)) + besidePlate, y: middle(ends.map(({ y }) => y)) };
}

/** Where a track has its name. */
export function plateOf({ locate }: StationShape, { name, from }: StationLayout['tracks'][number]): Box {
  const { x, y } = locate(from);
  return boxAround({ x: x + 26 + plateWidth(name) / 2, y }, plateWidth(name), PLATE_HEIGHT);
}

export function linePointPlate({ locate }: StationShape, { name, side, at }: LinePointLayout): Box {
  const { x, y } = locate(at);
  return boxAround({ x: x + outwards(side) * 15, y }, plateWidth(name), PLATE_HEIGHT);
}

/** A home signal stands on the outside of its line, and any other on the driver's left. */
export function signalPlace(
  { station, locate }: StationShape,
  { name, heading, at }: StationLayout['signals'][number],
): { at: Position; isHome: boolean } {
  const { x, y } = locate(at);
  const forwards = outwards(heading);
  const home = station.linePoints.find((each) => each.name === name);
  return home
    ? { at: { x: x - forwards * 15, y: y + outside(at.row) * (home.branch ? 19 : 21) }, isHome: true }
    : { at: { x: x - forwards * 12, y: y - forwards * 15 }, isHome: false };
}

/** A road spans the rails that it crosses, wherever they are at that distance. */
export function roadOf(
  { station, locate, pitch }: StationShape,
  { metres, circuits }: StationLayout['crossings'][number],
): { at: Position; reach: number } {
  const ys = station.segments
    .filter(
      ({ circuit, from, to }) => circuits.includes(circuit) && from.metres <= metres && metres <= to.metres,
    )
    .map(
      ({ from, to }) =>
        (from.row + ((to.row - from.row) * (metres - from.metres)) / (to.metres - from.metres)) * pitch,
    );
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  return { at: { x: locate({ metres, row: 0 }).x, y: (top + bottom) / 2 }, reach: (bottom - top) / 2 + 19 };
}
