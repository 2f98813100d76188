import type { CallRow } from './call-rows';

/** The rows of one number, parted into the trains that use it. Rows that cannot be parted plainly stay together. */
export function runsOf(rows: readonly CallRow[]): CallRow[][] {
  const calls = joined(rows);
  const marked = partedWhere(calls, (run, next) => !run.at(-1)?.departure && !next.arrival);
  if (marked.length > 1 && marked.every(isWhole)) return marked;
  const repeated = partedWhere(calls, (run, next) => run.some(({ place }) => place === next.place));
  const isPlain = repeated.every((run, index) => run.length > 1 && startsAnew(run, repeated[index - 1]));
  return isPlain ? repeated : [calls];
}

/** Printed timetables give a call two rows, the arrival above the departure. A row written twice counts once. */
function joined(rows: readonly CallRow[]): CallRow[] {
  const calls: CallRow[] = [];
  for (const [index, row] of rows.entries()) {
    const above = calls.at(-1);
    if (above?.place !== row.place) calls.push(row);
    else if (isRepeat(above, row)) continue;
    else if (
      !above.departure &&
      !row.arrival &&
      headingOf(calls.at(-2), above) === headingOf(row, rows[index + 1])
    )
      calls[calls.length - 1] = {
        ...row,
        ...above,
        departure: row.departure,
        track: above.track ?? row.track,
      };
    else calls.push(row);
  }
  return calls;
}

function isRepeat(one: CallRow, other: CallRow): boolean {
  const [first, second] = [one, other].map((call) => JSON.stringify({ ...call, row: '', place: '' }));
  return first === second;
}

function partedWhere(
  calls: readonly CallRow[],
  startsRun: (run: readonly CallRow[], next: CallRow) => boolean,
): CallRow[][] {
  const runs: CallRow[][] = [];
  for (const call of calls) {
    const run = runs.at(-1);
    if (run && !startsRun(run, call)) run.push(call);
    else runs.push([call]);
  }
  return runs;
}

function isWhole(run: readonly CallRow[]): boolean {
  return !run[0]?.arrival && !run.at(-1)?.departure;
}

/** It has an origin's empty arrival, starts where the run before did, or turns back where that ended. */
function startsAnew([first, second]: readonly CallRow[], before?: readonly CallRow[]): boolean {
  if (!before || !first?.arrival || first.place === before[0]?.place) return true;
  return first.place === before.at(-1)?.place && headingOf(first, second) !== headingOf(before[0], before[1]);
}

/** Without both rows, a value that equals no other. */
function headingOf(from?: CallRow, to?: CallRow): number {
  return from && to ? Math.sign(to.place.metres - from.place.metres) : NaN;
}
