// Times seeks through the HTTP API of a running server, in a record of each of two lengths. See docs/replay.md.
const assert = require('node:assert');
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const { mkdtempSync, rmSync, statfsSync } = require('node:fs');
const { cpus, tmpdir } = require('node:os');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
require('reflect-metadata');
const { Client } = require('pg');
const { connectPostgres } = require('../dist/platform/postgres/connect');
const { unfold } = require('../dist/protocol/folded-controls');
const { BLOCK_ENTRIES } = require('../dist/recorder/postings');
const { simulatedDay } = require('./seek-day');
const { controlsAt, load } = require('./seek-load');

const EXECUTABLE = join(__dirname, '..', 'bin', 'telecomando.js');
const NO_PROOF = join(__dirname, 'seek-no-proof.js');
/** Long enough ago for the longest record to end in the past. */
const FIRST_DAY = '2015-03-02';
const DISK_BYTES_PER_ENTRY = 1500;
const CHECKED = 10;
const WARM_UP = 30;
const MAX_P99_MS = 100;
const MAX_RATIO = 2;

function readOptions() {
  const flag = (value) => ({ type: 'string', default: value });
  const options = {
    small: flag('1000000'),
    large: flag('10000000'),
    seeks: flag('1000'),
    trains: flag('1000'),
    dir: flag(tmpdir()),
  };
  const { dir, ...counts } = parseArgs({ options }).values;
  for (const [name, value] of Object.entries(counts)) {
    if (!/^[1-9]\d*$/.test(value)) throw new Error(`--${name} must be a whole number above 0.`);
    counts[name] = Number(value);
  }
  return { dir, ...counts };
}

function requireDisk({ dir, small, large }) {
  const { bavail, bsize } = statfsSync(dir);
  const [free, needed] = [bavail * bsize, (small + large) * DISK_BYTES_PER_ENTRY + 2e9];
  if (free < needed)
    throw new Error(`${dir} has ${gigabytes(free)} free, and this needs ${gigabytes(needed)}.`);
}

const gigabytes = (bytes) => `${(bytes / 1e9).toFixed(2)} GB`;

async function createDatabase(url, name) {
  const client = new Client(url);
  await client.connect();
  await client.query(`CREATE DATABASE ${name}`).finally(() => client.end());
  return new URL(name, url).href;
}

/** With no field attached, it writes one entry and is then still. */
async function serve(databaseUrl, dir, area, onStop) {
  const env = { ...process.env, DATABASE_URL: databaseUrl, REDIS_URL: '', LOG_LEVEL: 'silent' };
  const data = ['--data', mkdtempSync(join(dir, 'server-'))];
  const args = [EXECUTABLE, 'serve', '--port', '0', '--field', 'external', '--no-link', ...data];
  const server = spawn(process.execPath, ['--require', NO_PROOF, ...args], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  onStop(() => (server.kill(), closed));
  const [greeting] = await Promise.race([once(server.stdout, 'data'), closed]);
  const origin = /http:\S+/.exec(greeting)?.[0];
  if (!origin) throw new Error('The server did not start.');
  const create = [EXECUTABLE, 'token', 'create', '--role', 'auditor', ...data];
  const headers = { authorization: `Bearer ${execFileSync(process.execPath, create, { env })}`.trim() };
  return async (path) => {
    const response = await fetch(`${origin}/api/v1/areas/${area}/${path}`, { headers });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response.json();
  };
}

/** As far as the console takes it: to the flat map of every key. */
async function seek(get, at) {
  const moment = await get(`replay/moment?at=${at}`);
  return { ...moment, controls: unfold(moment) };
}

/** Each makes one request for a place in the record, given from 0 to 1, and says whether the answer is right. */
function requestsFor(get, { size, fromMs, toMs }, trains) {
  const seqAt = (place) => 1 + Math.floor(place * size);
  const timeAt = (place) => new Date(fromMs + place * (toMs - fromMs)).toISOString();
  const trainAt = (place) => trains[seqAt(place) % trains.length];
  return {
    'seek by seq': async (place) => (await seek(get, seqAt(place))).seq === seqAt(place),
    'seek by time': async (place) => (await seek(get, timeAt(place))).time <= timeAt(place),
    "a train's timeline": async (place) => {
      const { items } = await get(`timeline?train=${trainAt(place)}&after=${seqAt(place)}&limit=60`);
      return items.every(({ seq }) => seq > seqAt(place));
    },
  };
}

/** The two records take turns, so that whatever else the machine does falls on both. */
async function measure(records, name, seeks) {
  const times = records.map(() => []);
  for (let round = -WARM_UP; round < seeks; round++) {
    for (const [index, { requests }] of records.entries()) {
      const startedMs = performance.now();
      if (!(await requests[name](Math.random()))) throw new Error(`A wrong answer to ${name}.`);
      if (round >= 0) times[index].push(performance.now() - startedMs);
    }
  }
  return times.map((each) => {
    const sorted = each.sort((first, second) => first - second);
    const percentile = (share) => sorted[Math.ceil(share * sorted.length) - 1];
    return { p50: percentile(0.5), p99: percentile(0.99) };
  });
}

async function prepare(size, day, databaseUrl, dir, onStop) {
  const { indexMicroseconds, bytes } = await load(databaseUrl, day, size);
  const sizes = Object.entries(bytes).map(([table, count]) => `${table} ${gigabytes(count)}`);
  console.log(
    `${size} entries: ${sizes.join(', ')}; indexing from the database takes ${indexMicroseconds.toFixed(0)} µs of CPU an entry`,
  );
  const get = await serve(databaseUrl, dir, day.line.area, onStop);
  const [fromMs, toMs] = await Promise.all(
    [1, size].map(async (seq) => Date.parse((await get(`controls?at=${seq}`)).time)),
  );
  for (const seq of Array.from({ length: CHECKED }, () => 1 + Math.floor(Math.random() * size)))
    assert.deepStrictEqual((await seek(get, seq)).controls, controlsAt(day, seq));
  return { size, requests: requestsFor(get, { size, fromMs, toMs }, day.trains) };
}

async function run(options, onStop) {
  requireDisk(options);
  const dir = mkdtempSync(join(options.dir, 'telecomando-bench-'));
  onStop(() => rmSync(dir, { recursive: true, force: true }));
  const postgres = await connectPostgres({ dataDirectory: dir });
  onStop(() => postgres.release());
  const day = simulatedDay(FIRST_DAY, options.trains);
  day.entries.length -= day.entries.length % BLOCK_ENTRIES;
  if (day.entries.length === 0) throw new Error('--trains gives too short a day.');
  console.log(
    `${cpus().length} × ${cpus()[0].model}; a day is ${day.trains.length} trains, ${day.entries.length} entries`,
  );

  const records = [];
  for (const name of ['small', 'large'])
    records.push(await prepare(options[name], day, await createDatabase(postgres.url, name), dir, onStop));
  day.entries.length = 0;

  const table = {};
  let isMet = true;
  for (const name of Object.keys(records[0].requests)) {
    const [small, large] = await measure(records, name, options.seeks);
    const ratio = large.p99 / small.p99;
    const row = {
      'small p50 ms': small.p50,
      'small p99 ms': small.p99,
      'large p50 ms': large.p50,
      'large p99 ms': large.p99,
      'p99 ratio': ratio,
    };
    table[name] = Object.fromEntries(
      Object.entries(row).map(([column, value]) => [column, Number(value.toFixed(2))]),
    );
    if (name.startsWith('seek')) isMet &&= small.p99 < MAX_P99_MS && ratio <= MAX_RATIO;
  }
  console.table(table);
  console.log(
    `Seeks under ${MAX_P99_MS} ms at p99, and at most ${MAX_RATIO} times that in the large record: ${isMet ? 'met' : 'NOT MET'}`,
  );
  return isMet;
}

async function main() {
  const steps = [];
  async function stop(status) {
    for (const step of steps.splice(0).reverse()) await step();
    process.exitCode = status;
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop(2).then(() => process.exit()));
  try {
    await stop((await run(readOptions(), (step) => steps.push(step))) ? 0 : 1);
  } catch (error) {
    console.error(error.message);
    await stop(2);
  }
}

void main();
