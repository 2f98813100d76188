import type { Circuit } from '../../line/line-index';
import { flagBox } from './flag-place';
import { boxAround, clamp, type Position } from './measures';
import type { Shape } from './sheet';
import { berthOf, linePointPlate, plateOf, signalPlace, type StationShape } from './station-shape';
import { drawnSpan, isDrawn, outside, type StretchShape } from './stretch-shape';

const GAP = 2;
/** From the middle of a label to that of whatever it may pass. */
const CLEARANCE = 14.5;
/** Clear of the block signals and of the names of what stands by the line. */
const BESIDE_LINE = 54;

/** Where a label would stand, and the length of rail that it may move along. */
export interface Berth extends Position {
  left: number;
  right: number;
  /** The train is beyond what is drawn of a stretch. */
  isFurtherOut?: boolean;
}

export function berthIn(shape: Shape, front: Circuit): Berth {
  return shape.kind === 'station' ? stationBerth(shape, front) : stretchBerth(shape, front);
}

/** Between the plates and the flags on its row. */
function stationBerth(shape: StationShape, { name }: Circuit): Berth {
  const { x, y } = berthOf(shape, name);
  const plates = [
    ...shape.station.tracks.map((track) => plateOf(shape, track)),
    ...shape.station.linePoints.map((linePoint) => linePointPlate(shape, linePoint)),
    ...shape.station.linePoints.filter(({ branch }) => !branch).map((linePoint) => flagBox(shape, linePoint)),
    // Only a throat between two rows has these in its way.
    ...shape.station.signals.map((signal) => boxAround(signalPlace(shape, signal).at, 26, 14)),
  ].filter((plate) => Math.abs(plate.y + plate.height / 2 - y) < CLEARANCE);
  return {
    x,
    y,
    left: Math.max(0, ...plates.filter((plate) => plate.x < x).map((plate) => plate.x + plate.width)),
    right: Math.min(shape.width, ...plates.filter((plate) => plate.x >= x).map((plate) => plate.x)),
  };
}

function stretchBerth(shape: StretchShape, { name, order }: Circuit): Berth {
  const { line = 1, sections = [name] } =
    shape.stretch.lines.find((each) => each.sections.includes(name)) ?? {};
  const [x, y] = [((order + 0.5) * shape.width) / sections.length, line * shape.pitch];
  const [left, right] = drawnSpan(shape);
  if (isDrawn(shape, x)) return { x, y, left, right };
  return { x, y: y + outside(line) * BESIDE_LINE, left, right, isFurtherOut: true };
}

export interface Label {
  berth: Berth;
  width: number;
}

/** Labels that share a length of rail keep their order and push each other aside. If they must, they shrink. */
export function spreadOut<Each extends Label>(
  labels: readonly Each[],
): (Each & Position & { scale: number })[] {
  const rails = new Map<string, Each[]>();
  for (const label of labels.toSorted((first, second) => first.berth.x - second.berth.x)) {
    const rail = `${label.berth.y} ${label.berth.left}`;
    rails.set(rail, [...(rails.get(rail) ?? []), label]);
  }
  return [...rails.values()].flatMap((row) => {
    let wanted = row.reduce((sum, { width }) => sum + width + GAP, 0);
    let taken = -Infinity;
    const total = wanted;
    return row.map((label) => {
      const { x, y, left, right } = label.berth;
      const scale = Math.min(1, (right - left) / total);
      const room = (label.width + GAP) * scale;
      const start = clamp(x - room / 2, Math.max(left, taken), right - wanted * scale);
      wanted -= label.width + GAP;
      taken = start + room;
      return { ...label, x: start + room / 2, y, scale };
    });
  });
}
