import { clamp } from './geometry/measures';

export const ZOOM_STEP = 1.25;
export const MAX_ZOOM = ZOOM_STEP ** 6;

export interface Zoom {
  /** 1 is the sheet as it is laid out. */
  zoom: number;
  setZoom: (zoom: number) => void;
}

/** What is all but 1 is 1, so that steps in and out again leave no scrollbar. */
export function withinLimits(zoom: number): number {
  return zoom < 1.005 ? 1 : clamp(zoom, 1, MAX_ZOOM);
}
