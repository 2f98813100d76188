import { metresBetween, reachMetres } from './build-stretch';
import type { OnwardDefinition } from './definition';
import { element, present } from './graph';
import type { Circuit, Crossing, Element, LineElement, Point, Stretch } from './model';

/** Puts the level crossings, sidings, rockfall detectors and slowdowns of the open line in their places. */
export function equipStretch(
  stretch: Stretch,
  { crossings = [], sidings = [], rockfalls = [], slowdowns = [] }: OnwardDefinition,
): void {
  const { owner } = stretch;
  for (const definition of crossings) {
    const { base, sections, metres } = place(stretch, 'crossing', definition);
    const crossing: Crossing = Object.assign(base, {
      metres: reachMetres(owner, 'B') + metres,
      circuits: sections,
    });
    owner.crossings.set(crossing.name, crossing);
    for (const { lineEquipment } of sections) lineEquipment.crossings.push(crossing);
  }
  for (const definition of sidings) {
    const { base, sections } = place(stretch, 'siding', definition);
    const point: Point = Object.assign(base, {
      nodes: [],
      circuits: sections,
      drive: 'hand' as const,
      zones: [],
    });
    owner.points.set(point.name, point);
    for (const { lineEquipment } of sections) lineEquipment.points.push(point);
  }
  for (const definition of rockfalls) {
    const { base, sections } = place(stretch, 'rockfall', definition);
    owner.rockfalls.set(base.name, base);
    for (const { lineEquipment } of sections) lineEquipment.rockfalls.push(base);
  }
  for (const { name, from, to, speed, line } of slowdowns) {
    const isInOrder = metresBetween(owner, { km: from }) < metresBetween(owner, { km: to });
    stretch.slowdowns.push(
      element(owner, name, {
        watchers: [owner, present(stretch.ends.B, `the PdS beyond ${name}`)],
        speedKmh: speed,
        km: isInOrder ? { A: from, B: to } : { A: to, B: from },
        lineTracks: stretch.lineTracks.filter((lineTrack) => (line ?? lineTrack.line) === lineTrack.line),
      }),
    );
  }
}

function place(
  stretch: Stretch,
  kind: LineElement['kind'],
  { name, km, line }: { name: string; km: number; line?: number },
): { base: Element; sections: Circuit[]; metres: number } {
  const { owner, ends, lengthMetres, lineTracks } = stretch;
  const metres = metresBetween(owner, { km }) - reachMetres(owner, 'B');
  const sections = lineTracks
    .filter((lineTrack) => (line ?? lineTrack.line) === lineTrack.line)
    .map(({ sections: all }) =>
      present(all[Math.floor((metres * all.length) / lengthMetres)], `the section of ${name}`),
    );
  stretch.equipment.push({ kind, name, km, metres, sections });
  const base = element(owner, name, { watchers: [owner, present(ends.B, `the PdS beyond ${name}`)] });
  return { base, sections, metres };
}
