// Knock-on delay under `auto` and under `fcfs`, over seeded disturbed days. See docs/dispatching.md.
const { once } = require('node:events');
const { availableParallelism, cpus } = require('node:os');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const { isMainThread, parentPort, Worker } = require('node:worker_threads');
const { Random } = require('../dist/explorer/random');
const { readLine } = require('../dist/line/line-file');
const { simulateDay } = require('../dist/simulator/day');
const { DEMO_LINE_FILE, demoTimetable } = require('../dist/timetable/demo');
const { readTimetable } = require('../dist/timetable/read-timetable');
const { serviceDay } = require('../dist/timetable/service-day');

const CORRIDOR = join(__dirname, '..', 'examples', 'lines', 'rogoredo-pavia.line.yaml');
const LATE_SHARE = 0.4;
const DELAY_MINUTES = { mean: 8, most: 60 };
const LEAST_CUT = 0.2;
const MODES = ['fcfs', 'auto'];

/** Each train is late at entry with the same chance, by whole minutes drawn from an exponential distribution. */
function delaysOf(trains, seed) {
  const random = new Random(seed);
  return new Map(
    trains.flatMap(({ number }) => {
      const [isLate, fraction] = [random.chance(LATE_SHARE), random.below(1e6) / 1e6];
      const minutes = Math.min(DELAY_MINUTES.most, Math.ceil(-DELAY_MINUTES.mean * Math.log(1 - fraction)));
      return isLate ? [[number, minutes]] : [];
    }),
  );
}

let workersLine;

function runDay({ file, trains, seed, mode }) {
  return simulateDay((workersLine ??= readLine(file)), trains, { mode, delays: delaysOf(trains, seed) });
}

async function runAll(jobs) {
  const [queue, results] = [[...jobs], new Map()];
  async function work() {
    const worker = new Worker(__filename);
    for (let job = queue.shift(); job; job = queue.shift()) {
      worker.postMessage(job);
      const [result] = await once(worker, 'message');
      results.set(job, result);
      console.error(`  seed ${job.seed}, ${job.mode}: ${result.knockOnMinutes} min`);
    }
    await worker.terminate();
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return jobs.map((job) => results.get(job));
}

async function compare(file, timetableOf, { date, days, seed: first }) {
  const line = readLine(file);
  const { trains } = serviceDay(await timetableOf(line), line, date);
  const seeds = Array.from({ length: Number(days) }, (_, index) => Number(first) + index);
  const results = await runAll(MODES.flatMap((mode) => seeds.map((seed) => ({ file, trains, seed, mode }))));
  const [fcfs, auto] = [results.slice(0, seeds.length), results.slice(seeds.length)];
  const sum = (some, field) => some.reduce((total, day) => total + day[field], 0);
  const cut = (before, after) => (before === 0 ? 0 : 1 - after / before);
  const percent = (fraction) => `${(100 * fraction).toFixed(1)}%`;
  const daily = seeds.map((_, index) => cut(fcfs[index].knockOnMinutes, auto[index].knockOnMinutes));
  const total = cut(sum(fcfs, 'knockOnMinutes'), sum(auto, 'knockOnMinutes'));

  console.log(`\n${line.name}, ${date}: ${trains.length} trains, seeds ${seeds[0]} to ${seeds.at(-1)}`);
  console.table(
    Object.fromEntries(
      Object.entries({ fcfs, auto }).map(([mode, some]) => [
        mode,
        {
          'knock-on, min': Math.round(sum(some, 'knockOnMinutes')),
          'within 5 min': percent(sum(some, 'within5MinPercent') / 100 / some.length),
          completed: `${sum(some, 'completed')} of ${sum(some, 'trains')}`,
          violations: sum(some, 'safetyViolations'),
        },
      ]),
    ),
  );
  console.log(
    `auto is ${percent(total)} below fcfs; by day, ${percent(Math.min(...daily))} to ${percent(Math.max(...daily))}.`,
  );
  return (
    total >= LEAST_CUT && results.every((day) => day.completed === day.trains && day.safetyViolations === 0)
  );
}

async function main() {
  const text = (fallback) => ({ type: 'string', default: fallback });
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { line: text(CORRIDOR), date: text('2026-05-13'), days: text('20'), seed: text('1') },
  });
  const [feed] = positionals;
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);
  const isMet = feed
    ? await compare(values.line, (line) => readTimetable({ name: feed, path: feed }, line), values)
    : await compare(DEMO_LINE_FILE, demoTimetable, values);
  if (!isMet) process.exitCode = 1;
}

if (isMainThread) void main();
else parentPort.on('message', (job) => parentPort.postMessage(runDay(job)));
