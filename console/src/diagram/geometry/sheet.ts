import type { LineLayout, StationLayout } from '../../protocol';
import { arrange, narrowestWidth, type Placed } from './bands';
import { COMPACT, type Box, type Size } from './measures';
import { shapeStation, type StationShape } from './station-shape';
import { shapeStretch, type StretchShape } from './stretch-shape';

/** Left and right of the bands, for the letters that join one to the next. */
export const MARGIN = 26;
/** Between the ground of a PdS and the edge of its band. */
export const GUTTER = 2;
/** Below this the labels cannot be read, so the line scrolls instead, and at a scale that is easy to read. */
export const MIN_FITTED_SCALE = 0.53;
const SCROLLED_SCALE = 0.85;
const MAX_FITTED_SCALE = 1.4;
const SCROLLBAR = 12;

export type { Size };
export type Shape = StationShape | StretchShape;

/** The y of an upper and of a lower edge. */
export interface Edges {
  top: number;
  bottom: number;
}

/** What there is to draw, whatever the window. Its edges are the highest and the lowest track. */
export interface Strip extends Edges {
  shapes: Shape[];
}

export interface Sheet extends Size {
  scale: number;
  /** All of it can be seen at that scale. */
  fits: boolean;
  bandHeight: number;
  /** Where row 0 lies within a band. */
  baseline: number;
  bands: Placed<Shape>[][];
  /** By place. */
  boxes: Box[];
}

/** The rows either side of the two lines hold the flags of the line points, even where they hold no track. */
export function outermostTracks(stations: readonly StationLayout[], pitch: number): Edges {
  const rows = new Set(
    stations.flatMap(({ segments }) => segments.flatMap(({ from, to }) => [from.row, to.row])),
  );
  return { top: Math.min(0, ...rows) * pitch, bottom: Math.max(3, ...rows) * pitch };
}

/** With room for the name above the tracks, and for signals below them. */
export function groundOf({ top, bottom }: Edges, pitch: number): Edges {
  return { top: top - pitch - 14, bottom: bottom + Math.round(0.75 * pitch) };
}

export function stripOf({ stations, stretches }: LineLayout): Strip {
  const shapes = [
    ...stretches.map((stretch, index) => shapeStretch(stretch, 2 * index, stations, COMPACT)),
    ...stations.map((station, index) => shapeStation(station, 2 * index + 1, COMPACT)),
  ].sort((first, second) => first.place - second.place);
  return { shapes, ...outermostTracks(stations, COMPACT.pitch) };
}

/** The line as large as fits the window. Zooming leaves this be, so that every PdS stays where it was. */
export function layOut(strip: Strip, window: Size): Sheet {
  const { shapes } = strip;
  const ground = groundOf(strip, COMPACT.pitch);
  const leastHeight = ground.bottom - ground.top + 2 * GUTTER;
  const widthFor = (count: number): number => narrowestWidth(shapes, count) + 2 * MARGIN + 1;
  let fitted = 0;
  for (let count = 1; count * leastHeight * MIN_FITTED_SCALE <= window.height; count++) {
    const down = window.height / (count * leastHeight);
    fitted = Math.max(fitted, Math.min(window.width / widthFor(count), down, MAX_FITTED_SCALE));
  }
  const fits = fitted >= MIN_FITTED_SCALE;
  const room = window.width - (fits ? 0 : SCROLLBAR);
  const scale = fits ? fitted : Math.min(SCROLLED_SCALE, room / widthFor(shapes.length));
  const width = room / scale;
  const bands = arrange(shapes, width - 2 * MARGIN);
  const bandHeight = fits ? window.height / scale / bands.length : leastHeight;
  const baseline = (bandHeight - leastHeight) / 2 + GUTTER - ground.top;
  const boxes = bands.flatMap((band, index) =>
    band.map((shape) => ({
      x: MARGIN + shape.x,
      y: index * bandHeight,
      width: shape.width,
      height: bandHeight,
    })),
  );
  return { scale, fits, width, height: bands.length * bandHeight, bandHeight, baseline, bands, boxes };
}
