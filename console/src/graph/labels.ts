import type { Plot } from './frame';
import { legsOf, type DrawnTrain, type Stroke, type Vertex } from './strokes';

// Each train's number goes beside its path, where it covers no other number and as few paths as it can.

const CELL = 4;
const CHARACTER_WIDTH = 6.6;
/** From the path to the foot of the digits, and to their head. */
const [FOOT, HEAD] = [3, 12];
/** Along a leg, the places tried: its middle first. */
const TRIED = [0.5, 0.3, 0.7, 0.15, 0.85];
/** The share of a number that other paths may run through. */
const MOST_CROSSED = 0.2;

export interface Label {
  journey: string;
  /** On the path, under the middle of the number. */
  x: number;
  y: number;
  degrees: number;
}

const cellAt = (x: number, y: number): number => Math.floor(x / CELL) * 10_000 + Math.floor(y / CELL);

/** A number that finds no room is left out, save for the favoured train's. `kept` are places to leave clear. */
export function placeLabels(
  drawn: readonly DrawnTrain[],
  plot: Plot,
  kept: Vertex[],
  favoured?: string,
): Label[] {
  const crossers = crossersOf(drawn, plot);
  const taken = new Set(kept.flatMap(({ x, y }) => cellsUnder({ x: x + 12, y: y + 8, degrees: 0 }, 48)));
  const isFavoured = ({ train }: DrawnTrain): number => Number(train.journey === favoured);
  return drawn
    .toSorted((first, second) => isFavoured(second) - isFavoured(first))
    .flatMap(({ train: { journey, number }, strokes }) => {
      const width = number.length * CHARACTER_WIDTH + CELL;
      let best: { label: Label; cells: number[]; crossed: number } | undefined;
      for (const spot of spotsAlong(strokes, plot, width)) {
        const cells = cellsUnder(spot, width);
        if (cells.some((cell) => taken.has(cell))) continue;
        const crossed =
          cells.filter((cell) => (crossers.get(cell) ?? journey) !== journey).length / cells.length;
        if (!best || crossed < best.crossed) best = { label: { journey, ...spot }, cells, crossed };
        if (crossed === 0) break;
      }
      if (!best || (best.crossed > MOST_CROSSED && journey !== favoured)) return [];
      for (const cell of best.cells) taken.add(cell);
      return best.label;
    });
}

/** For each cell, the journey that runs through it, or '' if several do. */
function crossersOf(drawn: readonly DrawnTrain[], { left, right, top, bottom }: Plot): Map<number, string> {
  const crossers = new Map<number, string>();
  for (const { train, strokes } of drawn) {
    for (const [from, to] of strokes.flatMap(({ vertices }) => legsOf(vertices))) {
      if (to.x < left || from.x > right || Math.max(from.y, to.y) < top || Math.min(from.y, to.y) > bottom)
        continue;
      const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / CELL);
      for (let step = 0; step < steps; step++) {
        const { x, y } = between(from, to, step / steps);
        const cell = cellAt(x, y);
        crossers.set(cell, (crossers.get(cell) ?? train.journey) === train.journey ? train.journey : '');
      }
    }
  }
  return crossers;
}

function between(from: Vertex, to: Vertex, share: number): Vertex {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

type Spot = Omit<Label, 'journey'>;

/** On the longest legs first. The planned path is named only where the train has no other in sight. */
function spotsAlong(strokes: readonly Stroke[], { left, right, top, bottom }: Plot, width: number): Spot[] {
  const lengthOf = ([from, to]: [Vertex, Vertex]): number => Math.hypot(to.x - from.x, to.y - from.y);
  const real = strokes.filter(({ kind }) => kind !== 'planned');
  const legs = (real.length > 0 ? real : strokes)
    .flatMap(({ vertices }) => legsOf(vertices))
    .filter((leg) => lengthOf(leg) >= width / 2)
    .sort((first, second) => lengthOf(second) - lengthOf(first));
  const margin = width / 2;
  return TRIED.flatMap((share) =>
    legs
      .filter((leg) => share === 0.5 || Math.min(share, 1 - share) * lengthOf(leg) >= margin)
      .map(([from, to]) => ({
        ...between(from, to, share),
        degrees: (Math.atan2(to.y - from.y, Math.abs(to.x - from.x)) * 180) / Math.PI,
      })),
  ).filter(({ x, y }) => x > left + margin && x < right - margin && y > top + HEAD && y < bottom - HEAD);
}

function cellsUnder({ x, y, degrees }: Spot, width: number): number[] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const cells = new Set<number>();
  for (let along = -width / 2; along <= width / 2; along += CELL - 1) {
    for (let above = FOOT; above <= HEAD; above += CELL - 1)
      cells.add(cellAt(x + along * cos + above * sin, y + along * sin - above * cos));
  }
  return [...cells];
}
