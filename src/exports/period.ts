import { DateTime } from 'luxon';

const DATE = /^\d{4}-\d\d-\d\d$/;
const DATE_AND_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d/;
const HAS_OFFSET = /^.{13}.*[Z+ -]/i;

export function isMoment(text: string): boolean {
  return (DATE.test(text) || DATE_AND_TIME.test(text)) && parse(text, 'utc').isValid;
}

/** The first millisecond of a period. Of a local time that comes twice in autumn, the earlier. */
export function startMs(from: string, zone: string): number {
  return Math.min(...readings(from, zone));
}

/** The last millisecond of a period. A date includes its whole day. */
export function endMs(to: string, zone: string): number {
  return DATE.test(to) ? parse(to, zone).endOf('day').toMillis() : Math.max(...readings(to, zone));
}

function readings(text: string, zone: string): number[] {
  const time = parse(text, zone);
  return (HAS_OFFSET.test(text) ? [time] : time.getPossibleOffsets()).map((each) => each.toMillis());
}

/** A space may stand for the "T", and in a query an unescaped "+" arrives as one. */
function parse(text: string, zone: string): DateTime {
  return DateTime.fromISO(text.replace(/^(.{10}) /, '$1T').replace(' ', '+'), { zone });
}
