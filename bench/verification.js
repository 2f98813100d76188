// How long a command takes while the server verifies its record, and while it does not. See docs/proof.md.
const { randomUUID } = require('node:crypto');
const { mkdtempSync, rmSync } = require('node:fs');
const { cpus, tmpdir } = require('node:os');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { openDatabase } = require('../dist/platform/database');
const { connectPostgres } = require('../dist/platform/postgres/connect');
const { Lease } = require('../dist/recorder/lease');
const { startServer } = require('../dist/server/server');
const { simulatedDay } = require('./seek-day');

const TRAINS = 100;
const ROUNDS = 5;
const COMMANDS_PER_ROUND = 100;
const PAUSE_MS = 10;
const APPEND_ENTRIES = 1000;

async function load(url, area, entries) {
  await (await openDatabase(url)).destroy();
  const lease = await Lease.acquire(url, area, () => undefined);
  for (let at = 0; at < entries.length; at += APPEND_ENTRIES)
    await lease.append(entries.slice(at, at + APPEND_ENTRIES));
  await lease.release();
}

async function measure({ origin, tokens, centre }, line) {
  const [dco, auditor] = await Promise.all(['dco', 'auditor'].map((role) => tokens.create({ role })));
  async function ask(path, token, body) {
    const options = {
      headers: { authorization: `Bearer ${token}` },
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    };
    return (await fetch(`${origin}/api/v1/areas/${line.area}/${path}`, options)).json();
  }
  async function verified() {
    for (; ; await sleep(100)) {
      const [{ verification, progress, damage }] = (await ask('proof', auditor)).records;
      if (damage) throw new Error(damage.message.en);
      if (verification && !progress) return verification;
    }
  }
  const [station] = line.stations.keys();
  async function commandMs() {
    await sleep(PAUSE_MS);
    const startedMs = performance.now();
    const { seq } = await ask('commands', dco, { id: randomUUID(), type: 'hand-operation.revoke', station });
    if (!seq) throw new Error('The command was not recorded.');
    return performance.now() - startedMs;
  }

  await centre.areas[0].archive.indexer.catchUp();
  const times = { idle: [], verifying: [] };
  for (let round = 0; round < ROUNDS; round++) {
    await verified();
    for (let count = 0; count < COMMANDS_PER_ROUND; count++) times.idle.push(await commandMs());
    await ask('proof/verifications', auditor, {});
    for (let count = 0; count < COMMANDS_PER_ROUND; count++) {
      const ms = await commandMs();
      if ((await ask('proof', auditor)).records[0].progress?.done > 0) times.verifying.push(ms);
    }
  }
  return { times, verification: await verified() };
}

function report({ times, verification: { entries, snapshots, durationMs } }) {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
  console.log(`${entries} entries and ${snapshots} snapshots verified in ${durationMs} ms`);
  for (const [name, rank] of Object.entries({ median: 0.5, p99: 0.99 })) {
    const [idle, busy] = Object.values(times).map(
      (all) => all.toSorted((a, b) => a - b)[Math.floor(all.length * rank)],
    );
    console.log(
      `${name}: ${idle.toFixed(1)} ms idle, ${busy.toFixed(1)} ms verifying (×${(busy / idle).toFixed(2)})`,
    );
  }
}

async function main() {
  Object.assign(process.env, { VERIFY_SECONDS: '86400', PROOF_DIR: '', DATABASE_URL: '' });
  const { line, entries } = simulatedDay('2015-03-02', TRAINS);
  const dataDirectory = mkdtempSync(join(tmpdir(), 'telecomando-bench-'));
  const postgres = await connectPostgres({ dataDirectory });
  try {
    await load(postgres.url, line.area, entries.splice(0));
    const options = {
      lines: [line],
      field: 'simulated',
      host: '127.0.0.1',
      port: 0,
      start: {},
      logLevel: 'warn',
    };
    const server = await startServer({ ...options, dataDirectory });
    report(await measure(server, line).finally(() => server.stop()));
  } finally {
    await postgres.release();
    rmSync(dataDirectory, { recursive: true, force: true });
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
