import { z } from 'zod';

const DURATION =
  /^(?=\d)(?:(\d{1,4})h\s*)?(?:(\d{1,5})m(?!s)\s*)?(?:(\d{1,6}(?:\.\d{1,3})?)s\s*)?(?:(\d{1,7})ms)?$/;
const EXPECTED = 'must be a duration such as 4s, 5m or 4m50s';

export const durationSchema = z.string(EXPECTED).regex(DURATION, EXPECTED);

/** Of a text that `durationSchema` accepts. */
export function durationMs(text: string): number {
  const [, hours = 0, minutes = 0, seconds = 0, milliseconds = 0] = DURATION.exec(text) ?? [];
  return Math.round(
    ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + Number(milliseconds),
  );
}
