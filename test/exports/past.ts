import { SYSTEM } from '../../src/protocol/actor';
import { reason } from '../../src/protocol/outcome';
import type { Entry } from '../../src/protocol/record';
import { chain, EMPTY_RECORD, type Draft } from '../../src/recorder/chain';
import { Lease } from '../../src/recorder/lease';

export const AUDIO_HASH = 'ab'.repeat(32);

type Sketch = Pick<Draft, 'time' | 'command'> & Partial<Draft>;

/** The record of an area that no server runs, with times of the test's choosing. */
export async function writePast(databaseUrl: string, area: string, sketches: Sketch[]): Promise<Entry[]> {
  const line = { name: 'Linea del Passato', timezone: 'Europe/Rome' };
  const load = { time: sketches[0]!.time, command: { type: 'line.load', line } };
  const entries: Entry[] = [];
  for (const sketch of [load, ...sketches]) {
    const verdict = { status: 'accepted' as const, reasons: [], result: {} };
    entries.push(
      chain(area, entries.at(-1) ?? EMPTY_RECORD, {
        actor: SYSTEM,
        verdict,
        changes: {},
        inner: {},
        ...sketch,
      }),
    );
  }
  const lease = await Lease.acquire(databaseUrl, area, () => undefined);
  for (let start = 0; start < entries.length; start += 200)
    await lease.append(entries.slice(start, start + 200));
  await lease.release();
  return entries;
}

const report = (time: string, train: string, speed: number): Sketch => ({
  time,
  actor: { id: `token:${train}`, name: `train ${train}`, role: 'train' },
  command: { type: 'ssb.report', train, mode: 'SCMT', speed },
  changes: { [`train/${train}/speed`]: String(speed) },
});

/** Entries 2 to 9, around the night of 25 October 2026, when 02:30 comes twice in Rome. */
export const AUTUMN: Sketch[] = [
  report('2026-10-24T21:59:59.999Z', '0123', 10),
  report('2026-10-24T22:00:00.000Z', '0123', 40),
  report('2026-10-25T00:30:00.000Z', '0123', 90),
  {
    time: '2026-10-25T01:30:00.000Z',
    command: { type: 'clock.due' },
    changes: { 'train/0123/alarm/silence': 'raised' },
  },
  {
    time: '2026-10-25T08:00:00.000Z',
    actor: { id: 'user:niccolo', name: '=Niccolò', role: 'dco' },
    command: { id: 'a', type: 'route.set', station: 'CAS', route: '1-2' },
    verdict: {
      status: 'refused',
      reasons: [reason('x', '3.1.3', { en: 'Not now.', it: 'Non ora.' })],
      result: {},
    },
  },
  {
    time: '2026-10-25T09:00:00.000Z',
    command: {
      type: 'voice.attach',
      communication: 5,
      hash: AUDIO_HASH,
      bytes: 9000,
      mediaType: 'audio/ogg',
      trains: ['0123'],
      stations: [],
    },
  },
  report('2026-10-25T22:59:59.999Z', '77', 5),
  report('2026-10-25T23:00:00.000Z', '77', 0),
];

/** More than the buffers of a socket or a pipe can hold, so that a reader who pauses holds the export up. */
export const BULKY: Sketch[] = Array.from({ length: 800 }, () => ({
  time: '2026-01-01T00:00:00.000Z',
  command: { type: 'clock.due', padding: 'x'.repeat(30_000) },
}));
