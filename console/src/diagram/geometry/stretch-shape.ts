import type { StretchLayout } from '../../protocol';
import { textWidth } from './measures';

export const HALT_NAME_SIZE = 14;
const NOTE_SIZE = 11.5;
/** About a train's number. */
const SECTION_WIDTH = 54;
const MIN_WIDTH = 66;
/** At each end of a section, for its block signal. */
const SIGNAL_ROOM = 10;

export type LineElement = StretchLayout['equipment'][number];

export interface StretchShape {
  kind: 'stretch';
  place: number;
  stretch: StretchLayout;
  width: number;
}

export function shapeStretch(stretch: StretchLayout, place: number): StretchShape {
  const sections = Math.max(...stretch.lines.map((line) => line.sections.length));
  const width = Math.max(
    MIN_WIDTH,
    sections * sectionWidth(stretch),
    stretch.halts.length * haltWidth(stretch),
  );
  return { kind: 'stretch', place, stretch, width };
}

function sectionWidth(stretch: StretchLayout): number {
  const slot = Math.max(30, ...stretch.equipment.map(({ name }) => textWidth(name, NOTE_SIZE) + 8));
  return Math.max(SECTION_WIDTH, ...bySection(stretch).map(({ length }) => length * slot + 2 * SIGNAL_ROOM));
}

function bySection({ lines, equipment }: StretchLayout): LineElement[][] {
  const indexOf = ({ sections: [first = ''] }: LineElement): number =>
    Math.max(...lines.map(({ sections }) => sections.indexOf(first)));
  return (lines[0]?.sections ?? []).map((_, index) =>
    equipment.filter((element) => indexOf(element) === index).sort((a, b) => a.metres - b.metres),
  );
}

/** In their true order and section, and evenly spaced there. */
export function placeEquipment({ stretch, width }: StretchShape): { element: LineElement; x: number }[] {
  return bySection(stretch).flatMap((elements, section, { length: count }) => {
    const slot = (width / count - 2 * SIGNAL_ROOM) / elements.length;
    return elements.map((element, index) => ({
      element,
      x: (section * width) / count + SIGNAL_ROOM + (index + 0.5) * slot,
    }));
  });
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

/** 1 for a row whose signals stand below it, -1 above: on the outside, as on the ground. Line 1 is row 1. */
export function outside(row: number): 1 | -1 {
  return row < 1.5 ? -1 : 1;
}
