import { localDateTime } from '../language/time';

/** The instant at which the clocks of a zone read `YYYY-MM-DDTHH:MM`, or NaN if that is no time. */
export function instantAt(local: string, timeZone: string): number {
  const readingMs = Date.parse(`${local}Z`);
  if (Number.isNaN(readingMs)) return NaN;
  const aheadMs = (timeMs: number): number => Date.parse(`${localDateTime(timeMs, timeZone)}Z`) - timeMs;
  // Twice, because the first guess may fall on the other side of a change of the clocks.
  const guessMs = readingMs - aheadMs(readingMs);
  return Number.isNaN(guessMs) ? NaN : readingMs - aheadMs(guessMs);
}
