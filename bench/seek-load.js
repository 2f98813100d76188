// Fills a database with a record of any length, by repeating one day.
const { Archive } = require('../dist/recorder/archive');
const { RECORDER_ENTITIES } = require('../dist/recorder/entities');
const { Lease } = require('../dist/recorder/lease');
const { openDatabase } = require('../dist/platform/database');
const { Client } = require('pg');

const APPEND_ENTRIES = 500;
const HOUR_MS = 3_600_000;

/** Every day but the first leaves out the `line.load`. The copies keep the first day's hashes: seeking reads none. */
const REPEAT = `
  INSERT INTO record_entries (area, seq, time, type, command_id, actor, command, outcome, changes, inner_changes, hash)
  SELECT area, seq + $1, time + $2::bigint * interval '1 ms', type, command_id || '+' || $1,
    actor, command, outcome, changes, inner_changes, hash
  FROM record_entries WHERE area = $3 AND seq BETWEEN 2 AND $4 ORDER BY seq`;

/** The index and the snapshots are made by the product, as for a database that has neither. */
async function load(url, { line, entries }, size) {
  const dataSource = await openDatabase(url, RECORDER_ENTITIES);
  const client = new Client(url);
  try {
    const lease = await Lease.acquire(url, line.area, () => undefined);
    const first = entries.slice(0, size);
    for (let at = 0; at < first.length; at += APPEND_ENTRIES)
      await lease.append(first.slice(at, at + APPEND_ENTRIES));
    await lease.release();

    await client.connect();
    const spanMs = Date.parse(entries.at(-1).time) - Date.parse(entries[0].time);
    const periodMs = Math.ceil(spanMs / HOUR_MS) * HOUR_MS;
    for (let day = 1, count = first.length; count < size; day++) {
      const last = Math.min(entries.length, size - count + 1);
      count += (await client.query(REPEAT, [count - 1, day * periodMs, line.area, last])).rowCount;
    }

    const startedMs = performance.now();
    await new Archive(dataSource, line.area).indexer.catchUp();
    const indexSeconds = (performance.now() - startedMs) / 1000;
    await client.query('VACUUM ANALYZE');
    await client.query('CHECKPOINT');
    const { rows } = await client.query(`
      SELECT pg_total_relation_size('record_entries')::float AS entries,
        pg_total_relation_size('snapshots')::float AS snapshots, pg_total_relation_size('record_index')::float AS index`);
    return { indexSeconds, bytes: rows[0] };
  } finally {
    await client.end();
    await dataSource.destroy();
  }
}

module.exports = { load };
