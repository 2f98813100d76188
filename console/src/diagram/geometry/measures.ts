// In the diagram's own units, which are pixels at a scale of 1. Row 0 is at y = 0.
export const ROW_PITCH = 38;
export const TRAIN_HEIGHT = 19;
export const NOTE_SIZE = 12.5;
export const POINT_NAME_SIZE = 14;

export interface Spacing {
  /** From one row of track to the next. */
  pitch: number;
  /** How much longer than the least a plan is drawn. */
  spread: number;
}

export const COMPACT: Spacing = { pitch: ROW_PITCH, spread: 1 };
/** With room to name signals, circuits and zones. */
export const DETAILED: Spacing = { pitch: 72, spread: 1.6 };

export interface Size {
  width: number;
  height: number;
}

export interface Position {
  x: number;
  y: number;
}

export type Box = Position & Size;

export function meet(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export function boxAround({ x, y }: Position, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function translation({ x, y }: Position): string {
  return `translate(${x} ${y})`;
}

/** Measured at this size once, since setting a font costs more than measuring does. */
const RULER_SIZE = 100;
let ruler: CanvasRenderingContext2D | null | undefined;

function createRuler(): CanvasRenderingContext2D | null {
  if (typeof document === 'undefined') return null;
  const context = document.createElement('canvas').getContext('2d');
  if (context) context.font = `bold ${RULER_SIZE}px ${getComputedStyle(document.body).fontFamily}`;
  return context;
}

/** Measured, because the fonts are the terminal's own. Bold, which is the wider case. */
export function textWidth(label: string, size: number): number {
  ruler ??= createRuler();
  return Math.ceil(size * (ruler ? ruler.measureText(label).width / RULER_SIZE : label.length * 0.65));
}
