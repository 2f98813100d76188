import { createHash } from 'node:crypto';
import type { Verdict } from '../protocol/outcome';
import type { Entry } from '../protocol/record';

/** The last entry of a record, as far as the next one needs to know it. */
export type Head = Pick<Entry, 'seq' | 'time' | 'hash'>;

export const EMPTY_RECORD: Head = { seq: 0, time: new Date(0).toISOString(), hash: '0'.repeat(64) };

export type Draft = Omit<Entry, 'seq' | 'hash' | 'outcome'> & { readonly verdict: Verdict };

/** Numbers an entry and chains it to the one before. */
export function chain(area: string, head: Head, { verdict, ...draft }: Draft): Entry {
  const seq = head.seq + 1;
  const { status, reasons, result } = verdict;
  const entry = { seq, ...draft, outcome: { status, seq, reasons, result } };
  return { ...entry, hash: hashOf(area, head.hash, entry) };
}

/** What an entry's hash must be, given that of the entry before. */
export function hashOf(area: string, previous: string, entry: object): string {
  return digest({ ...entry, hash: undefined, area, previous });
}

/** SHA-256 of a value's canonical JSON. */
export function digest(value: unknown): string {
  return createHash('sha256').update(canonicalJson(value)).digest('hex');
}

/** As RFC 8785 has it: no spaces, and keys in the order of their UTF-16 code units. */
export function canonicalJson(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;
  let members = '';
  for (const key of Object.keys(value).sort()) {
    const member = (value as Record<string, unknown>)[key];
    if (member !== undefined) members += `${members && ','}${JSON.stringify(key)}:${canonicalJson(member)}`;
  }
  return `{${members}}`;
}
