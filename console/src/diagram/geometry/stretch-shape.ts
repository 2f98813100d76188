import type { StretchLayout } from '../../protocol';
import { textWidth } from './measures';

export const HALT_NAME_SIZE = 14;
/** About a train's number. */
const SECTION_WIDTH = 54;
const MIN_WIDTH = 66;

export interface StretchShape {
  kind: 'stretch';
  place: number;
  stretch: StretchLayout;
  width: number;
}

export function shapeStretch(stretch: StretchLayout, place: number): StretchShape {
  const sections = Math.max(...stretch.lines.map((line) => line.sections.length));
  const width = Math.max(MIN_WIDTH, sections * SECTION_WIDTH, stretch.halts.length * haltWidth(stretch));
  return { kind: 'stretch', place, stretch, width };
}

function haltWidth({ halts }: StretchLayout): number {
  return Math.max(0, ...halts.map(({ name }) => textWidth(name, HALT_NAME_SIZE) + 12));
}

/** Each halt is as near its true place as leaves room for the names of the others. */
export function placeHalts({ stretch, width }: StretchShape): { name: string; x: number }[] {
  const room = haltWidth(stretch);
  let earliest = room / 2;
  return stretch.halts.map(({ name, metres }, index) => {
    const latest = width - (stretch.halts.length - index - 0.5) * room;
    const x = Math.min(Math.max((metres / stretch.lengthMetres) * width, earliest), latest);
    earliest = x + room;
    return { name, x };
  });
}

/** 1 for a line whose signals stand below it, -1 above: on the outside, as on the ground. */
export function outside(line: number): 1 | -1 {
  return line === 1 ? -1 : 1;
}
