import { admit } from '../../src/area/admission';
import { Area, type Input } from '../../src/area/area';
import type { Order } from '../../src/area/orders';
import { readLine } from '../../src/line/line-file';
import { openDatabase } from '../../src/platform/database';
import { SYSTEM, type Actor } from '../../src/protocol/actor';
import type { Entry } from '../../src/protocol/record';
import { chain, EMPTY_RECORD } from '../../src/recorder/chain';
import { Lease } from '../../src/recorder/lease';
import { freshDatabase } from '../support/postgres';
import { REFERENCE_LINE } from '../support/product';

/** A record of the simulated reference line, made by the real rules at times of the test's choosing. */
export function pastRecord(start: string) {
  const line = readLine(REFERENCE_LINE);
  const area = new Area(line);
  const entries: Entry[] = [];

  function step(time: string, actor: Actor, command: Entry['command'], input: Input) {
    const { verdict, changes, inner } = area.step(input, Date.parse(time));
    expect(verdict).toMatchObject({ status: 'accepted' });
    const draft = { time: new Date(time).toISOString(), actor, command, verdict, changes, inner };
    entries.push(chain(line.area, entries.at(-1) ?? EMPTY_RECORD, draft));
    return verdict.result.message!;
  }
  step(
    start,
    SYSTEM,
    { type: 'line.load', field: 'simulated', line: line.definition },
    { type: 'area.start' },
  );

  return {
    give(time: string, actor: Actor, type: string, params: object) {
      const order = admit(line, actor, { id: `past-${entries.length}`, type: `message.${type}`, ...params });
      const nonce = { token: '', code: '' };
      return step(time, actor, (order as Order).wire, { type: 'command', order: order as Order, nonce });
    },

    /** Resolves to the URL of a new database that holds it. */
    async store() {
      const url = await freshDatabase();
      await (await openDatabase(url)).destroy();
      const lease = await Lease.acquire(url, line.area, () => undefined);
      for (let at = 0; at < entries.length; at += 100) await lease.append(entries.slice(at, at + 100));
      await lease.release();
      return url;
    },
  };
}
