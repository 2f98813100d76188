import type { LineLayout, Side } from '../../protocol';
import type { Placed } from './bands';
import { clamp, COMPACT, DETAILED, type Size, type Spacing } from './measures';
import { groundOf, GUTTER, MIN_FITTED_SCALE, outermostTracks, type Edges } from './sheet';
import { shapeStation, type StationShape } from './station-shape';
import { drawnSpan, sectionWidth, shapeStretch, type StretchShape } from './stretch-shape';

/** Below this the names could not be read, so the compact plan is drawn instead. */
const MIN_DETAILED_SCALE = 0.7;
const MAX_SCALE = 1.8;
/** For a train's number with its delay. */
const SECTION_WIDTH = 100;

/** One PdS between the ends of its stretches. Its edges are the highest and the lowest track. */
export interface StationSheet extends Size, Edges {
  scale: number;
  fits: boolean;
  isDetailed: boolean;
  baseline: number;
  station: Placed<StationShape>;
  ends: Record<Side, Placed<StretchShape>>;
}

export function layOutStation(layout: LineLayout, place: number, window: Size): StationSheet {
  const detailed = layOutAt(layout, place, window, DETAILED);
  return detailed.scale >= MIN_DETAILED_SCALE ? detailed : layOutAt(layout, place, window, COMPACT);
}

function layOutAt(layout: LineLayout, place: number, window: Size, spacing: Spacing): StationSheet {
  const index = (place - 1) / 2;
  const [plan, before, after] = [
    layout.stations[index],
    layout.stretches[index],
    layout.stretches[index + 1],
  ];
  if (!plan || !before || !after) throw new Error(`The line has no PdS at place ${place}.`);
  const station = shapeStation(plan, place, spacing);
  const a = shapeStretch(before, place - 1, layout.stations, spacing);
  const b = shapeStretch(after, place + 1, layout.stations, spacing);
  const tracks = outermostTracks([plan], spacing.pitch);
  const ground = groundOf(tracks, spacing.pitch);
  const height = ground.bottom - ground.top + 6 * GUTTER;
  const leastWidth = station.width + 2 * Math.max(leastSection(a), leastSection(b));
  const fitted = Math.min(window.width / leastWidth, window.height / height, MAX_SCALE);
  const scale = Math.max(fitted, MIN_FITTED_SCALE);
  const width = Math.max(leastWidth, window.width / scale);
  const room = (width - station.width) / 2;
  return {
    ...tracks,
    width,
    height,
    scale,
    fits: fitted >= MIN_FITTED_SCALE,
    isDetailed: spacing === DETAILED,
    baseline: 3 * GUTTER - ground.top,
    station: { ...station, x: room },
    ends: { A: endOf(a, 'A', 0, room), B: endOf(b, 'B', width - room, room) },
  };
}

function leastSection({ bySection }: StretchShape): number {
  return Math.max(SECTION_WIDTH, sectionWidth(bySection));
}

/** As many of the sections next to the PdS as there is room for. */
function endOf(whole: StretchShape, side: Side, left: number, room: number): Placed<StretchShape> {
  const sections = whole.bySection.length;
  const count = clamp(Math.floor(room / leastSection(whole)), 1, sections);
  const part = side === 'A' ? { from: sections - count, to: sections } : { from: 0, to: count };
  const shape = { ...whole, width: (room / count) * sections, part };
  return { ...shape, x: left - drawnSpan(shape)[0] };
}
