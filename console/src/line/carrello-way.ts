import type { StationLayout } from '../protocol';
import type { LinePointLayout, Spot } from './line-index';

type Segment = StationLayout['segments'][number];

/**
 * The segments from a line point over the points as they lie, to the far end of the first track
 * (Disp. 52/2001 All. 1, 7.1.3). It stops short at a point that is not detected for it.
 */
export function carrelloWay(
  { segments, tracks }: StationLayout,
  { at, side }: LinePointLayout,
  lieOf: (point: string) => string,
): Segment[] {
  const [near, far] = side === 'A' ? (['from', 'to'] as const) : (['to', 'from'] as const);
  const onwards = ({ metres, row }: Spot): Segment | undefined =>
    segments.find(
      (segment) =>
        segment[near].metres === metres &&
        segment[near].row === row &&
        segment.legOf.every(({ point, position }) => lieOf(point) === position),
    );
  const way: Segment[] = [];
  for (let next = onwards(at); next; next = onwards(next[far])) {
    const { circuit } = next;
    if (tracks.some(({ name }) => name === circuit))
      return [...way, ...segments.filter((segment) => segment.circuit === circuit)];
    way.push(next);
  }
  return way;
}
