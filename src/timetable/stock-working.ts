import { firstStop, lastStop, type Journey } from './journey';

// Which train goes on as which, for the describer and the simulator alike.

/** Stock that has longer than this to wait is not kept on a station track under its next number. */
export const LAYOVER_MS = 3_600_000;
/** A number comes again every day, and runs further apart than this are not of one working. */
const WORKING_MS = 12 * 3_600_000;

function waitMs(brings: Journey, formed: Journey): number {
  return firstStop(formed).departure - lastStop(brings).arrival;
}

export function forms(brings: Journey, formed: Journey): boolean {
  return (
    formed.formedOf === brings.number &&
    brings.terminus !== undefined &&
    brings.terminus === formed.origin &&
    Math.abs(waitMs(brings, formed)) < WORKING_MS
  );
}

/** The stock waits for it on the track where it arrived. */
export function turnsInto(brings: Journey, formed: Journey): boolean {
  return forms(brings, formed) && waitMs(brings, formed) <= LAYOVER_MS;
}
