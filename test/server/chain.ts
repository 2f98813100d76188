import { createHash } from 'node:crypto';

const sortKeys = (_: string, value: unknown) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
    : value;

/** Checks the numbering, the times and the hashes as the manual describes them, with none of the server's code. */
export function expectSoundChain(area: string, entries: { seq: number; time: string; hash: string }[]) {
  expect(entries.map(({ seq }) => seq)).toEqual(entries.map((_, index) => index + 1));
  expect(entries.map(({ time }) => time)).toEqual(entries.map(({ time }) => time).sort());
  const recomputed = entries.map((entry, index) => {
    const hashed = { ...entry, hash: undefined, area, previous: entries[index - 1]?.hash ?? '0'.repeat(64) };
    return createHash('sha256').update(JSON.stringify(hashed, sortKeys)).digest('hex');
  });
  expect(entries.map(({ hash }) => hash)).toEqual(recomputed);
}
