import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { Size } from '../diagram/geometry/sheet';
import type { GraphPlace } from '../protocol';
import type { Span } from './time-axis';
import type { View } from './view';

const MARGINS = { left: 176, top: 42, right: 20, bottom: 8 };
/** Beyond the first and the last place, as a share of the line. */
const BORDER = 0.025;

export interface Plot extends Size {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Where times and distances are drawn. */
export interface Frame extends Plot, Span {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
}

export function plotOf(size: Size): Plot {
  const { left, top } = MARGINS;
  const right = Math.max(left + 1, size.width - MARGINS.right);
  const bottom = Math.max(top + 1, size.height - MARGINS.bottom);
  return { left, top, right, bottom, width: right - left, height: bottom - top };
}

export function frameOf(size: Size, span: Span, { top, share }: View, places: readonly GraphPlace[]): Frame {
  const plot = plotOf(size);
  const [first, last] = [places[0]?.metres ?? 0, places.at(-1)?.metres ?? 0];
  const border = BORDER * (last - first) || 1000;
  const metresAt = scaleLinear([first - border, last + border]);
  return {
    ...plot,
    ...span,
    x: scaleLinear([span.from, span.to], [plot.left, plot.right]),
    y: scaleLinear([metresAt(top), metresAt(top + share)], [plot.top, plot.bottom]),
  };
}
