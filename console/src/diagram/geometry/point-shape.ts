import type { Spot } from '../../line/line-index';
import type { StationLayout } from '../../protocol';
import type { Position } from './measures';
import { isInScissors, sameSpot, type StationShape } from './station-shape';

const GAP = 11;

type Segment = StationLayout['segments'][number];
type Point = StationLayout['points'][number];

/** A leg stops short of a point that is not detected lying its way: the gap is what shows the lie. */
export function segmentPath(
  { station, locate }: StationShape,
  segment: Segment,
  lieOf: (point: string) => string,
): string {
  const breaks = segment.legOf
    .filter(({ point, position }) => lieOf(point) !== position)
    .flatMap(({ point }) => station.points.find(({ name }) => name === point)?.at ?? []);
  const end = (near: Spot, far: Spot): string => {
    const [from, to] = [locate(near), locate(far)];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const share = breaks.some((spot) => sameSpot(spot, near)) ? Math.min(GAP / length, 0.6) : 0;
    return `${from.x + (to.x - from.x) * share} ${from.y + (to.y - from.y) * share}`;
  };
  return `M${end(segment.from, segment.to)}L${end(segment.to, segment.from)}`;
}

/** Without the gaps. */
export function straightPath({ locate }: StationShape, segments: readonly Segment[]): string {
  return segments
    .map(({ from, to }) => `M${locate(from).x} ${locate(from).y}L${locate(to).x} ${locate(to).y}`)
    .join('');
}

/** A crossover is named beside its diagonal; a single point, in the angle behind its diverging leg. */
export function pointLabelAt({ station, locate }: StationShape, point: Point): Position {
  const [first = { x: 0, y: 0 }, second] = point.at.map(locate).sort((a, b) => a.y - b.y);
  if (second && isInScissors(station, point)) return { x: first.x, y: first.y - 18 };
  if (second)
    return {
      x: (first.x + second.x) / 2 + Math.sign(first.x - second.x) * 14,
      y: (first.y + second.y) / 2,
    };
  const leg = station.segments.find(({ legOf }) =>
    legOf.some((setting) => setting.point === point.name && setting.position === 'reverse'),
  );
  const far = [leg?.from, leg?.to].find((spot) => spot && !point.at.some((node) => sameSpot(node, spot)));
  const { x, y } = far ? locate(far) : first;
  return { x: first.x - Math.sign(x - first.x) * 5, y: first.y + Math.sign(y - first.y) * 18 };
}
