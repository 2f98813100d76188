import type { LinePointLayout } from '../../line/line-index';
import type { Position } from './measures';
import { branchCentre, branchWidth, outwards, type StationShape } from './station-shape';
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
  const distances = [...station.segments.flatMap(({ from, to }) => [locate(from), locate(to)]), ...branchEnds]
    .filter(({ y }) => Math.abs(y - start.y) < CLEARANCE)
    .map(({ x }) => Math.abs(x - start.x) - 4);
  return { at: start, room: Math.min(Math.abs(width / 2 - start.x) - 2, ...distances) };
}
