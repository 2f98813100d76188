import type { StationLayout, StretchLayout } from '../../protocol';
import { NOTE_SIZE, textWidth, type Spacing } from './measures';
import { slowdownsOf, SLOWDOWN_WIDTH, type PlacedSlowdown } from './slowdown-place';

export const HALT_NAME_SIZE = 15;
/** About a train's number. */
const SECTION_WIDTH = 54;
/** For a train's number with its delay. */
const MIN_WIDTH = 96;
/** At each end of a section, for its block signal. */
const SIGNAL_ROOM = 10;

export type LineElement = StretchLayout['equipment'][number];

type Slotted = LineElement | PlacedSlowdown;

export interface StretchShape {
  kind: 'stretch';
  place: number;
  stretch: StretchLayout;
  width: number;
  pitch: number;
  /** Beside a PdS in detail only these sections are drawn: `from` and on, short of `to`. */
  part?: { from: number; to: number };
  /** What stands beside each section, from side A to side B. */
  bySection: Slotted[][];
}

export function shapeStretch(
  stretch: StretchLayout,
  place: number,
  stations: readonly StationLayout[],
  { pitch }: Spacing,
): StretchShape {
  const sections = Math.max(...stretch.lines.map((line) => line.sections.length));
  const bySection = sortIntoSections(stretch, slowdownsOf(stretch, stations));
  const width = Math.max(
    MIN_WIDTH,
    sections * sectionWidth(bySection),
    stretch.halts.length * haltWidth(stretch),
  );
  return { kind: 'stretch', place, stretch, width, pitch, bySection };
}

/** The x at which what is drawn of it starts and ends. */
export function drawnSpan({ part, width, bySection }: StretchShape): [left: number, right: number] {
  const length = width / bySection.length;
  return part ? [part.from * length, part.to * length] : [0, width];
}

export function isDrawn(shape: StretchShape, x: number): boolean {
  const [left, right] = drawnSpan(shape);
  return left + 1 < x && x < right - 1;
}

export function sectionWidth(bySection: Slotted[][]): number {
  const widthOf = ({ kind, name }: Slotted): number =>
    kind === 'slowdown' ? SLOWDOWN_WIDTH : textWidth(name, NOTE_SIZE) + 8;
  const slot = Math.max(30, ...bySection.flat().map(widthOf));
  return Math.max(SECTION_WIDTH, ...bySection.map(({ length }) => length * slot + 2 * SIGNAL_ROOM));
}

function sortIntoSections(
  { lines, equipment, lengthMetres }: StretchLayout,
  slowdowns: PlacedSlowdown[],
): Slotted[][] {
  const count = lines[0]?.sections.length ?? 0;
  const indexOf = (element: Slotted): number =>
    element.kind === 'slowdown'
      ? Math.min(Math.floor((element.metres / lengthMetres) * count), count - 1)
      : Math.max(...lines.map(({ sections }) => sections.indexOf(element.sections[0] ?? '')));
  return Array.from({ length: count }, (_, index) =>
    [...equipment, ...slowdowns]
      .filter((element) => indexOf(element) === index)
      .sort((a, b) => a.metres - b.metres),
  );
}

/** In their true order and section, and evenly spaced there. */
export function placeEquipment({ bySection, width }: StretchShape): { element: Slotted; x: number }[] {
  return bySection.flatMap((elements, section, { length: count }) => {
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
