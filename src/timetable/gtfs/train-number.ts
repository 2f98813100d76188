import { createHash } from 'node:crypto';
import { trainNumberSchema } from '../../protocol/names';

const MAX_LENGTH = 24;
const HASH_LENGTH = 6;

/** Feeds put a line or a brand beside the number: `RE_13 - 2351`, `ICE 123`. A name with no digit is no number. */
export function trainNumberOf(shortName: string, tripId: string): string {
  if (!/\d/.test(shortName)) return validNumber(tripId);
  return validNumber(shortName.split(/\s+/).findLast((word) => /^\d/.test(word)) ?? shortName);
}

/** What has to be cut ends in a hash, since long ids often differ only at the end. */
export function validNumber(text: string): string {
  const number = text.replace(/[^A-Za-z0-9_.-]+/g, '-').replace(/^[_.-]+|(?<!-)-+$/g, '');
  if (trainNumberSchema.safeParse(number).success) return number;
  const hash = createHash('sha256').update(text).digest('hex').slice(0, HASH_LENGTH);
  return number === '' ? hash : `${number.slice(0, MAX_LENGTH - HASH_LENGTH - 1)}-${hash}`;
}
