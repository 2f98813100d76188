import type { LinePointLayout } from '../../line/line-index';
import { boxAround, NOTE_SIZE, textWidth, type Box, type Position } from './measures';
import {
  branchCentre,
  branchWidth,
  isInner,
  outwards,
  signalPlace,
  type StationShape,
} from './station-shape';
import { outside } from './stretch-shape';

/** How near a rail may come to the middle of a flag. */
const CLEARANCE = 16;

/** The flags of a main line point run inwards beyond its home signal, as far as the first rail on their row. */
export function flagPlace(
  shape: StationShape,
  { side, at }: LinePointLayout,
): { at: Position; room: number } {
  const { station, locate, width } = shape;
  const start = { x: locate(at).x + outwards(side) * 28, y: locate(at).y + outside(at.row) * 42 };
  const branchEnds = station.linePoints
    .filter(({ branch }) => branch)
    .map((each) => {
      const { x, y } = branchCentre(shape, each);
      return { x: x + (outwards(each.side) * branchWidth(each)) / 2, y };
    });
  const innerNames = station.signals.filter(isInner).map((signal) => {
    const { x, y } = signalPlace(shape, signal).at;
    return {
      x: x + (outwards(side) * textWidth(signal.name, NOTE_SIZE)) / 2,
      y: y - outwards(signal.heading) * 15,
    };
  });
  const slants = station.segments.flatMap((segment) => {
    const [from, to] = [locate(segment.from), locate(segment.to)];
    const share = (start.y - from.y) / (to.y - from.y);
    return share > 0 && share < 1
      ? { x: from.x + share * (to.x - from.x) + outwards(side) * 4, y: start.y }
      : [];
  });
  const distances = [
    ...station.segments.flatMap(({ from, to }) => [locate(from), locate(to)]),
    ...innerNames,
    ...slants,
    ...branchEnds,
  ]
    .filter(({ y }) => Math.abs(y - start.y) < CLEARANCE)
    .map(({ x }) => Math.abs(x - start.x) - 4);
  return { at: start, room: Math.min(Math.abs(width / 2 - start.x) - 2, ...distances) };
}

/** All the room that they may take. */
export function flagBox(shape: StationShape, linePoint: LinePointLayout): Box {
  const { at, room } = flagPlace(shape, linePoint);
  return boxAround({ x: at.x - (outwards(linePoint.side) * room) / 2, y: at.y }, room, 18);
}
