/** In the diagram's own units, which are pixels at a scale of 1. Row 0 is at y = 0. */
export const ROW_PITCH = 38;
export const TRAIN_HEIGHT = 19;

export interface Position {
  x: number;
  y: number;
}

export interface Box extends Position {
  width: number;
  height: number;
}

export function boxAround({ x, y }: Position, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function translation({ x, y }: Position): string {
  return `translate(${x} ${y})`;
}

const ruler = document.createElement('canvas').getContext('2d');

/** Measured, because the fonts are the terminal's own. Bold, which is the wider case. */
export function textWidth(label: string, size: number): number {
  if (!ruler) return label.length * size * 0.65;
  ruler.font = `bold ${size}px ${getComputedStyle(document.body).fontFamily}`;
  return Math.ceil(ruler.measureText(label).width);
}
