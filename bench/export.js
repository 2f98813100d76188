// Peak memory and time of `record export` and `record verify`, on records ten times apart. See docs/exports.md.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { closeSync, mkdtempSync, openSync, readFileSync, rmSync, statSync } = require('node:fs');
const { cpus, tmpdir } = require('node:os');
const { join } = require('node:path');
const { text } = require('node:stream/consumers');
const { parseArgs } = require('node:util');
const { openDatabase } = require('../dist/platform/database');
const { connectPostgres } = require('../dist/platform/postgres/connect');
const { Evidence } = require('../dist/proof/evidence');
const { signAfter } = require('../dist/proof/notary');
const { ProofDirectory } = require('../dist/proof/proof-directory');
const { chain, EMPTY_RECORD } = require('../dist/recorder/chain');
const { Lease } = require('../dist/recorder/lease');
const { simulatedDay } = require('./seek-day');

const EXECUTABLE = join(__dirname, '..', 'bin', 'telecomando.js');
const PROBE = join(__dirname, 'export-probe.js');
const TRAINS = 30;
const DAY_MS = 86_400_000;
const ENTRIES_PER_CHECKPOINT = 1000;
const MAX_MEMORY_RATIO = 1.5;

/** The same trains day after day, chained anew, since these entries must verify. */
function* repeated(area, [lineLoad, ...day], size) {
  let head = EMPTY_RECORD;
  for (let index = -1; index < size - 1; index++) {
    const { time, actor, command, outcome, changes, inner } = index < 0 ? lineLoad : day[index % day.length];
    const days = Math.floor(Math.max(index, 0) / day.length);
    yield (head = chain(area, head, {
      time: new Date(Date.parse(time) + days * DAY_MS).toISOString(),
      actor,
      command: command.id ? { ...command, id: `${days}-${command.id}` } : command,
      verdict: outcome,
      changes,
      inner,
    }));
  }
}

async function load(url, dir, area, entries) {
  const dataSource = await openDatabase(url);
  const evidence = new Evidence(dataSource, ProofDirectory.of(dir, {}), area);
  const lease = await Lease.acquire(url, area, () => undefined);
  const batch = [];
  let checkpoint;
  for (const entry of entries) {
    if (batch.push(entry) < ENTRIES_PER_CHECKPOINT) continue;
    await lease.append(batch.splice(0));
    checkpoint = await signAfter(evidence, checkpoint, entry);
  }
  await lease.append(batch);
  await lease.release();
  await dataSource.destroy();
}

async function measure(args, file) {
  const output = openSync(file, 'w');
  const startedMs = performance.now();
  const child = spawn(process.execPath, ['--require', PROBE, EXECUTABLE, 'record', ...args], {
    env: { ...process.env, DATABASE_URL: '', PROOF_DIR: '' },
    stdio: ['ignore', output, 'pipe', 'pipe'],
  });
  const [[status], stderr, usage] = await Promise.all([
    once(child, 'close'),
    text(child.stderr),
    text(child.stdio[3]),
  ]);
  closeSync(output);
  if (status !== 0 || stderr) throw new Error(`record ${args.join(' ')}: exit ${status}. ${stderr}`);
  return {
    ...JSON.parse(usage),
    seconds: (performance.now() - startedMs) / 1000,
    bytes: statSync(file).size,
  };
}

async function measureAll(dir, area, size) {
  const results = {};
  for (const format of ['jsonl', 'csv', 'pdf']) {
    const args = ['export', '--area', area, '--format', format, '--data', dir];
    results[`export ${format}`] = await measure(args, join(dir, `export.${format}`));
  }
  const verdict = join(dir, 'verdict.json');
  results.verify = await measure(['verify', '--json', join(dir, 'export.jsonl')], verdict);
  if (JSON.parse(readFileSync(verdict, 'utf8')).entries !== size)
    throw new Error('The export lacks entries.');
  return results;
}

function report(small, large) {
  const names = Object.keys(small);
  const compared = (name, figure, unit) => {
    const [first, second] = [small[name][figure], large[name][figure]];
    return `${(first / unit).toFixed(1)} to ${(second / unit).toFixed(1)} (×${(second / first).toFixed(2)})`;
  };
  const row = (name) => ({
    'peak MB': compared(name, 'peakBytes', 1e6),
    seconds: compared(name, 'seconds', 1),
    'CPU seconds': compared(name, 'cpuSeconds', 1),
    'output MB': compared(name, 'bytes', 1e6),
  });
  console.table(Object.fromEntries(names.map((name) => [name, row(name)])));
  const isFlat = names.every((name) => large[name].peakBytes <= MAX_MEMORY_RATIO * small[name].peakBytes);
  console.log(
    `At most ${MAX_MEMORY_RATIO} times the memory for ten times the entries: ${isFlat ? 'met' : 'NOT MET'}`,
  );
  process.exitCode = isFlat ? 0 : 1;
}

async function main() {
  const { small } = parseArgs({ options: { small: { type: 'string', default: '30000' } } }).values;
  if (!/^[1-9]\d*$/.test(small)) throw new Error('--small must be a whole number above 0.');
  const sizes = [Number(small), 10 * Number(small)];
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}; ${sizes.join(' and ')} entries`,
  );
  const { entries } = simulatedDay('2015-03-02', TRAINS);
  const dir = mkdtempSync(join(tmpdir(), 'telecomando-bench-'));
  const postgres = await connectPostgres({ dataDirectory: dir });
  const clean = () => postgres.release().then(() => rmSync(dir, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => clean().then(() => process.exit(2)));
  try {
    const results = [];
    for (const size of sizes) {
      await load(postgres.url, dir, `N${size}`, repeated(`N${size}`, entries, size));
      results.push(await measureAll(dir, `N${size}`, size));
    }
    report(...results);
  } finally {
    await clean();
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
