import type { LineLayout } from '../../protocol';
import { arrange, narrowestWidth, type Placed } from './bands';
import { ROW_PITCH } from './measures';
import { shapeStation, type StationShape } from './station-shape';
import { shapeStretch, type StretchShape } from './stretch-shape';

/** Left and right of the bands, for the letters that join one to the next. */
export const MARGIN = 30;
const ABOVE_TRACKS = 58;
const BELOW_TRACKS = 32;
/** Below this the labels cannot be read, so a long line scrolls instead. */
const MIN_FITTED_SCALE = 0.55;
const MAX_FITTED_SCALE = 1.4;

export type Shape = StationShape | StretchShape;

export interface Size {
  width: number;
  height: number;
}

/** What there is to draw, whatever the window. */
export interface Strip {
  shapes: Shape[];
  /** The y of the highest and of the lowest track. */
  top: number;
  bottom: number;
}

export interface Sheet extends Size {
  scale: number;
  bandHeight: number;
  /** Where row 0 lies within a band. */
  baseline: number;
  bands: Placed<Shape>[][];
}

export function stripOf({ stations, stretches }: LineLayout): Strip {
  const shapes = [
    ...stretches.map((stretch, index) => shapeStretch(stretch, 2 * index, stations)),
    ...stations.map((station, index) => shapeStation(station, 2 * index + 1)),
  ].sort((first, second) => first.place - second.place);
  const rows = new Set(
    stations.flatMap(({ segments }) => segments.flatMap(({ from, to }) => [from.row, to.row])),
  );
  // The rows either side of the two lines hold the flags of the line points, even where they hold no track.
  return { shapes, top: Math.min(0, ...rows) * ROW_PITCH, bottom: Math.max(3, ...rows) * ROW_PITCH };
}

/** At a zoom of 1 the line is as large as fits the window. Beyond that it takes more bands, and scrolls down. */
export function layOut({ shapes, top, bottom }: Strip, window: Size, zoom: number): Sheet {
  const leastHeight = ABOVE_TRACKS + bottom - top + BELOW_TRACKS;
  const scaleAcross = (count: number): number =>
    window.width / (narrowestWidth(shapes, count) + 2 * MARGIN + 1);
  let fitted = MIN_FITTED_SCALE;
  for (let count = 1; count * leastHeight * fitted <= window.height; count++) {
    fitted = Math.max(
      fitted,
      Math.min(scaleAcross(count), window.height / (count * leastHeight), MAX_FITTED_SCALE),
    );
  }
  const scale = Math.min(fitted * zoom, scaleAcross(shapes.length));
  const width = window.width / scale;
  const bands = arrange(shapes, width - 2 * MARGIN);
  const bandHeight = Math.max(leastHeight, window.height / scale / bands.length);
  const baseline = (bandHeight - leastHeight) / 2 + ABOVE_TRACKS - top;
  return { scale, width, height: bands.length * bandHeight, bandHeight, baseline, bands };
}
