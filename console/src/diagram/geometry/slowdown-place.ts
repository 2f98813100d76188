import type { Side, StationLayout, StretchLayout } from '../../protocol';

/** Of the board that gives its speed, with a gap. */
export const SLOWDOWN_WIDTH = 40;

export type PlacedSlowdown = StretchLayout['slowdowns'][number] & {
  kind: 'slowdown';
  /** Of its middle and of its two ends, from the A end of the stretch. */
  metres: number;
  ends: [number, number];
};

/** A slowdown is given in km, which count between the centres of the PdS; a stretch lies between their line points. */
export function slowdownsOf(stretch: StretchLayout, stations: readonly StationLayout[]): PlacedSlowdown[] {
  const [before, after] = [stretch.from, stretch.to].map((end) => stations.find(({ code }) => code === end));
  const reach = (station: StationLayout | undefined, side: Side): number =>
    Math.abs(station?.linePoints.find((each) => each.side === side && !each.branch)?.at.metres ?? 0);
  const span = reach(before, 'B') + stretch.lengthMetres + reach(after, 'A');
  const metresPerKm = before && after ? span / Math.abs(after.km - before.km) : 1000;
  const metresAt = (km: number): number => {
    const fromCentre = before
      ? Math.abs(km - before.km) * metresPerKm
      : span - Math.abs(km - (after?.km ?? km)) * metresPerKm;
    return Math.min(Math.max(fromCentre - reach(before, 'B'), 0), stretch.lengthMetres);
  };
  return stretch.slowdowns.map((slowdown) => {
    const ends: [number, number] = [metresAt(slowdown.from), metresAt(slowdown.to)];
    return { ...slowdown, kind: 'slowdown', metres: (ends[0] + ends[1]) / 2, ends };
  });
}
