import type { Place } from '../../line/model';
import { quoted, type Findings } from '../findings';
import type { Feed } from './feed';
import { metresApart, POSITION_COLUMNS, positionOf, type Position } from './positions';
import type { StopTime } from './stop-times';

/** How much longer than the straight the way by a third point may be, if it is to be the same line. */
const DETOUR = { byStop: 1.5, byEnd: 1.3 };

/** Tells from the stops' positions where a train is on the line. With no positions, it is taken to be all along. */
export class Course {
  /** In order along the line. */
  private readonly places: { place: Place; position: Position }[];
  /** The trains that go another way, by the two places between which they do. */
  private readonly strays = new Map<string, { by: string; numbers: Set<string> }>();

  private constructor(
    private readonly offLine: ReadonlyMap<string, { name: string; position?: Position }>,
    private readonly positions: ReadonlyMap<Place, Position>,
  ) {
    this.places = [...positions]
      .map(([place, position]) => ({ place, position }))
      .sort((first, second) => first.place.metres - second.place.metres);
  }

  static async read(
    feed: Feed,
    stops: ReadonlyMap<string, Place>,
    runs: Iterable<ReadonlyMap<number, StopTime>>,
  ): Promise<Course> {
    const called = new Set<string>();
    for (const run of runs) for (const { stopId } of run.values()) called.add(stopId);
    const offLine = new Map<string, { name: string; position?: Position }>();
    const positions = new Map<Place, Position>();
    await feed.eachRow(
      'stops',
      { required: ['stop_id'], optional: ['stop_name', ...POSITION_COLUMNS] },
      (row) => {
        const id = row.text('stop_id');
        const place = stops.get(id);
        if (!place && !called.has(id)) return;
        const position = positionOf(row);
        if (!place) offLine.set(id, { name: row.text('stop_name') || id, position });
        else if (position) positions.set(place, position);
      },
    );
    return new Course(offLine, positions);
  }

  /**
   * The parts of a trip that run on the line. A part keeps the stop before or after its calls only if the
   * train runs by the end of the line to reach it: one that joins or leaves at a junction starts or ends there.
   */
  partsOf(number: string, run: readonly StopTime[]): StopTime[][] {
    const calls = run.flatMap(({ place }, index) => (place ? [{ place, index }] : []));
    const parts: (typeof calls)[] = [];
    for (const call of calls) {
      const before = parts.at(-1)?.at(-1);
      const aside =
        before && this.firstAside(run.slice(before.index + 1, call.index), before.place, call.place);
      if (aside) this.noteStray(number, before.place, call.place, aside);
      if (aside || !before) parts.push([]);
      parts.at(-1)?.push(call);
    }
    return parts.flatMap((part) => {
      const [first, last] = [part[0], part.at(-1)];
      if (!first || !last || part.every(({ place }) => place === first.place)) return [];
      const comes = this.runsByEnd(run.slice(0, first.index).reverse(), first.place, last.place);
      const goes = this.runsByEnd(run.slice(last.index + 1), last.place, first.place);
      return [run.slice(first.index - Number(comes), last.index + 1 + Number(goes))];
    });
  }

  warnOfStrays(findings: Findings): void {
    for (const [ends, { by, numbers }] of this.strays) {
      const trains = [...numbers].sort((first, second) =>
        first.localeCompare(second, 'en', { numeric: true }),
      );
      findings.warn(
        `Between ${ends} some trains go another way, as by ${quoted(by)}, and are not run there: ${trains.join(', ')}.`,
      );
    }
  }

  /** Whether a train reaches these stops, the nearest first, from its outermost call by the end of the line. */
  private runsByEnd(stops: readonly StopTime[], call: Place, inner: Place): boolean {
    if (!stops[0] || stops[0].place) return false;
    const end = this.places.at(call.metres < inner.metres ? 0 : -1);
    const beyond = end && end.place !== call ? this.firstAside(stops, call, end.place) : undefined;
    if (!beyond) return true;
    const [from, to] = [this.positions.get(call), this.offLine.get(beyond.stopId)?.position];
    const [straight, fromEnd] = [metresApart(from, to), metresApart(end?.position, to)];
    return fromEnd < straight && metresApart(from, end?.position) + fromEnd <= straight * DETOUR.byEnd;
  }

  /** The first of these stops that is known not to lie along the line between two of its places. */
  private firstAside(stops: readonly StopTime[], one: Place, other: Place): StopTime | undefined {
    if (stops.length === 0 || !this.positions.has(one) || !this.positions.has(other)) return undefined;
    const between = this.places
      .filter(({ place }) => (place.metres - one.metres) * (place.metres - other.metres) <= 0)
      .map(({ position }) => position);
    return stops.find(({ stopId }) => {
      const position = this.offLine.get(stopId)?.position;
      const isAlong = (from: Position, to?: Position): boolean =>
        metresApart(from, position) + metresApart(position, to) <= metresApart(from, to) * DETOUR.byStop;
      return position && !between.some((from, index) => isAlong(from, between[index + 1]));
    });
  }

  private noteStray(number: string, one: Place, other: Place, { stopId }: StopTime): void {
    const [first, second] = one.metres < other.metres ? [one, other] : [other, one];
    const ends = `${first.code} and ${second.code}`;
    const stray = this.strays.get(ends) ?? {
      by: this.offLine.get(stopId)?.name ?? stopId,
      numbers: new Set(),
    };
    stray.numbers.add(number);
    this.strays.set(ends, stray);
  }
}
