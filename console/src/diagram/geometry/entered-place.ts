import type { LineLayout, Side, StationLayout } from '../../protocol';

/** A part of a place, as fractions of it from side A. */
export type Share = readonly [from: number, to: number];

type Extent = { readonly fromKm: number; readonly toKm: number };

function reachMetres(station: StationLayout | undefined, side: Side): number {
  return Math.abs(station?.linePoints.find((each) => each.side === side && !each.branch)?.at.metres ?? 0);
}

/** 1 if the km rise towards side B. */
export function kmSense({ stations }: LineLayout): number {
  return Math.sign((stations.at(-1)?.km ?? 0) - (stations[0]?.km ?? 0)) || 1;
}

/** The km at the A end and at the B end of stretch `index`. They count between the centres of the PdS. */
function stretchEndsKm(layout: LineLayout, index: number): [number, number] {
  const [before, after] = [layout.stations[index - 1], layout.stations[index]];
  const [lead, length] = [reachMetres(before, 'B'), layout.stretches[index]?.lengthMetres ?? 0];
  const span = lead + length + reachMetres(after, 'A');
  const kmPerMetre = before && after ? (after.km - before.km) / span : kmSense(layout) / 1000;
  const startKm = before?.km ?? (after?.km ?? 0) - span * kmPerMetre;
  return [startKm + lead * kmPerMetre, startKm + (lead + length) * kmPerMetre];
}

/** What an extent covers of a place, if anything. Stretch `i` is place `2i`, and station `i` is `2i + 1`. */
export function shareOf(layout: LineLayout, place: number, { fromKm, toKm }: Extent): Share | undefined {
  const index = Math.floor(place / 2);
  const [a, b] = stretchEndsKm(layout, index);
  const [startKm, endKm] = place % 2 === 0 ? [a, b] : [b, stretchEndsKm(layout, index + 1)[0]];
  const ends = [fromKm, toKm].map((km) => Math.min(Math.max((km - startKm) / (endKm - startKm), 0), 1));
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  return from < to ? [from, to] : undefined;
}

/** The x nearest to `wanted` that is `room` away from all that is `taken`, or `wanted` if there is none. */
export function freeSpot(wanted: number, taken: readonly number[], room: number, width: number): number {
  const inside = (x: number): number => Math.min(Math.max(x, room / 2), width - room / 2);
  const spots = [wanted, ...taken.flatMap((x) => [x - room, x + room])]
    .map(inside)
    .filter((spot) => taken.every((x) => Math.abs(x - spot) > room - 1));
  return spots.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0] ?? inside(wanted);
}
