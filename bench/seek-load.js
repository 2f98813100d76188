// Fills a database with a record of any length, by repeating one day.
const { Client } = require('pg');
const { openDatabase } = require('../dist/platform/database');
const { Archive } = require('../dist/recorder/archive');
const { RECORDER_ENTITIES } = require('../dist/recorder/entities');
const { Lease } = require('../dist/recorder/lease');
const { BLOCK_ENTRIES } = require('../dist/recorder/postings');

const APPEND_ENTRIES = 500;
const DAY_MS = 86_400_000;

/** A later day begins with a restart, so the trains' keys stay. It keeps the first day's hashes: seeking reads none. */
const REPEAT_ENTRIES = `
  INSERT INTO record_entries (area, seq, time, type, command_id, actor, command, outcome, changes, inner_changes, hash)
  SELECT area, seq + $1::bigint, time + $3::bigint * interval '1 ms', CASE seq WHEN 1 THEN 'area.start' ELSE type END,
    command_id || '+' || $1::bigint, actor, CASE seq WHEN 1 THEN '{"type":"area.start"}' ELSE command END,
    outcome, changes, inner_changes, hash
  FROM record_entries WHERE seq <= $2 ORDER BY seq`;
const REPEAT_SNAPSHOTS = `
  INSERT INTO snapshots (area, seq, controls, alike, inner_state, stories)
  SELECT area, seq + $1, controls, alike, inner_state, stories FROM snapshots WHERE seq > $2 AND seq <= $3 ORDER BY seq`;
const REPEAT_INDEX = `
  INSERT INTO record_index (area, term, block, entries)
  SELECT area, term, block + $1, entries FROM record_index WHERE block >= $2 AND block < $3 ORDER BY block`;
const SIZES = `
  SELECT pg_total_relation_size('record_entries')::float AS entries,
    pg_total_relation_size('snapshots')::float AS snapshots, pg_total_relation_size('record_index')::float AS index`;

/**
 * The day must be whole blocks long. The product indexes the first two days and makes their snapshots. Every later
 * day goes through the same states as the second, so it gets copies of those.
 */
async function load(url, { line, entries }, size) {
  const dataSource = await openDatabase(url, RECORDER_ENTITIES);
  const client = new Client(url);
  try {
    await client.connect();
    const lease = await Lease.acquire(url, line.area, () => undefined);
    const first = entries.slice(0, size);
    for (let at = 0; at < first.length; at += APPEND_ENTRIES)
      await lease.append(first.slice(at, at + APPEND_ENTRIES));
    await lease.release();

    const { length } = entries;
    const periodMs =
      DAY_MS * Math.ceil((Date.parse(entries.at(-1).time) - Date.parse(entries[0].time)) / DAY_MS);
    const countOn = (day) => Math.min(length, size - day * length);
    const repeat = (day) => client.query(REPEAT_ENTRIES, [day * length, countOn(day), day * periodMs]);
    if (countOn(1) > 0) await repeat(1);

    const before = process.cpuUsage();
    const indexed = await new Archive(dataSource, line.area).indexer.catchUp();
    const { user, system } = process.cpuUsage(before);

    for (let day = 2; countOn(day) > 0; day++) {
      const range = [(day - 1) * length, length, length + countOn(day)];
      const blocks = range.map((seq) => Math.floor(seq / BLOCK_ENTRIES));
      await repeat(day);
      await client.query(REPEAT_SNAPSHOTS, range);
      await client.query(REPEAT_INDEX, blocks);
    }
    await client.query('VACUUM ANALYZE');
    await client.query('CHECKPOINT');
    return { indexMicroseconds: (user + system) / indexed, bytes: (await client.query(SIZES)).rows[0] };
  } finally {
    await client.end();
    await dataSource.destroy();
  }
}

/** Without the database: the sum of the changes up to an entry. */
function controlsAt({ entries }, seq) {
  const applied = [
    ...(seq > entries.length ? entries : []),
    ...entries.slice(0, ((seq - 1) % entries.length) + 1),
  ];
  return applied.reduce((controls, { changes }) => Object.assign(controls, changes), {});
}

module.exports = { controlsAt, load };
