// Stretch `i` is place `2i`, and station `i` is place `2i + 1`.
import type { LineLayout, StationLayout, StretchLayout } from '../protocol';
import type { LineIndex } from './line-index';
import type { Subject } from './subject';

export function placeOfStation({ stations }: LineLayout, code: string): number {
  return 2 * stations.findIndex((station) => station.code === code) + 1;
}

/** The PdS at a place, or for a stretch the one before it. */
export function stationNear({ stations }: LineLayout, place: number): StationLayout | undefined {
  return stations[Math.min(Math.max(Math.floor((place - 1) / 2), 0), stations.length - 1)];
}

/** Where it is drawn. What stands on the open line goes by the code of a PdS beside it. */
export function placeOf({ layout, circuits }: LineIndex, subject: Subject): number {
  const circuit = subject.kind === 'section' && circuits.get(`${subject.station}/${subject.name}`);
  if (circuit) return circuit.place;
  const stretch = layout.stretches.findIndex(
    (each) => each.station === subject.station && holds(each, subject),
  );
  return stretch < 0 ? placeOfStation(layout, subject.station) : 2 * stretch;
}

function holds({ lines, slowdowns, equipment }: StretchLayout, { kind, name }: Subject): boolean {
  if (kind === 'signal') return lines.some(({ signals }) => signals.some((each) => each.name === name));
  if (kind === 'slowdown') return slowdowns.some((each) => each.name === name);
  return equipment.some((each) => each.name === name && each.kind === (kind === 'point' ? 'siding' : kind));
}
