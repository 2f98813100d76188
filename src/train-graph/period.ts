/** What a graph covers, by the record's clock. */
export interface Period {
  readonly from: number;
  readonly to: number;
}

/** A limit that is absent does not apply. */
export function overlaps({ from, to }: Period, starts = -Infinity, ends = Infinity): boolean {
  return starts <= to && ends >= from;
}

/** An instant of the record, as the timetable's clock reads it. */
export function onClock(time: number | undefined, offsetMs: number): number | undefined {
  return time === undefined ? undefined : Math.round(time + offsetMs);
}
