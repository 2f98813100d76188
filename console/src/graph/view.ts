import { HOUR_MS, MINUTE_MS, type Span } from './time-axis';

const SPAN_MS = { least: 10 * MINUTE_MS, usual: 1.5 * HOUR_MS, most: 25 * HOUR_MS };
const USUAL_PAST = 1 / 3;
const LEAST_SHARE = 0.1;

/** What part of time and of the line is in sight. */
export interface View {
  /** While it follows the clock, this counts from now. */
  start: number;
  follows: boolean;
  spanMs: number;
  /** Both as shares of the line's length. */
  top: number;
  share: number;
}

export const PRESENT: View = {
  start: -USUAL_PAST * SPAN_MS.usual,
  follows: true,
  spanMs: SPAN_MS.usual,
  top: 0,
  share: 1,
};

export function spanOf({ start, follows, spanMs }: View, now: number): Span {
  const from = follows ? now + start : start;
  return { from, to: from + spanMs };
}

export function showing(view: View, { from, to }: Span): View {
  return { ...view, start: from, spanMs: to - from, follows: false };
}

/** Distances and anchors are shares of what is in sight. An anchor is what stays in place under a zoom. */
export interface Move {
  later?: number;
  down?: number;
  timeZoom?: number;
  timeAnchor?: number;
  lineZoom?: number;
  lineAnchor?: number;
}

const within = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** It follows the clock for as long as the present is left in sight. */
export function moved(view: View, move: Move, now: number): View {
  const { from } = spanOf(view, now);
  const usualAnchor = view.follows ? (now - from) / view.spanMs : 0.5;
  const {
    later = 0,
    down = 0,
    timeZoom = 1,
    lineZoom = 1,
    timeAnchor = usualAnchor,
    lineAnchor = 0.5,
  } = move;
  const spanMs = within(view.spanMs / timeZoom, SPAN_MS.least, SPAN_MS.most);
  const start = from + timeAnchor * (view.spanMs - spanMs) + later * spanMs;
  const share = within(view.share / lineZoom, LEAST_SHARE, 1);
  const top = within(view.top + lineAnchor * (view.share - share) + down * share, 0, 1 - share);
  const follows = start <= now && now <= start + spanMs;
  return { start: follows ? start - now : start, follows, spanMs, top, share };
}
