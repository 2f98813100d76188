// Compares the dispatcher's search with a proven bound on small seeded cases. See docs/dispatching.md.
const { mkdirSync, mkdtempSync, rmSync } = require('node:fs');
const { cpus, tmpdir } = require('node:os');
const { join } = require('node:path');
const { Command, InvalidArgumentError } = require('commander');
const { Random } = require('../../dist/explorer/random');
const { readLine } = require('../../dist/line/line-file');
const { InputError } = require('../../dist/protocol/input-error');
const { DEMO_LINE_FILE, demoTimetable } = require('../../dist/timetable/demo');
const { readTimetable } = require('../../dist/timetable/read-timetable');
const { parseServiceDate, serviceDay } = require('../../dist/timetable/service-day');
const { drawCase, lateMs, searched } = require('./cases');
const { Formulation } = require('./formulation');
const { highsVersion, solve } = require('./highs');
const { printCase, printPlans, printSummary, SAME_MS } = require('./report');
const { simulated } = require('./simulated');
const { rehearsed } = require('./rehearsed');

const REAL_LINE_FILE = join(__dirname, '../../examples/lines/rogoredo-pavia.line.yaml');

const wholeFrom = (least) => (text) => {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
};

const program = new Command('bench:optimum')
  .argument('[feed]', 'a timetable for --line, whose cases are added to those of the demo')
  .option('--line <file>', 'the line of the feed', REAL_LINE_FILE)
  .option('--date <date>', 'the service day', '2026-05-13')
  .option('--cases <count>', 'how many on each line', wholeFrom(1), 15)
  .option('--skip <count>', 'leave out the first so many, to run one again', wholeFrom(0), 0)
  .option('--seed <number>', 'of the cases', wholeFrom(0), 1)
  .option('--seconds <count>', 'the time that HiGHS has for a case', wholeFrom(1), 20)
  .option('--keep <folder>', 'leave the LP files and their solutions there')
  .option('--no-simulator', 'only the model')
  .option('--verbose', "print the search's plan and a better one, wherever there is one")
  .parse();
const options = program.opts();

function measure(sample, stem) {
  const { scene, aloneMs } = sample;
  const [fcfs, search] = [rehearsed(scene, []), searched(scene)];
  const formulation = new Formulation(scene, Math.min(lateMs(fcfs), lateMs(search)));
  const { isOptimal, bound, valueOf } = solve(formulation.programme, stem, options.seconds);
  const best = valueOf && formulation.rehearse(valueOf);
  const [boundMs, leastMs] = [bound * 1000, Math.min(...[fcfs, search, best ?? search].map(lateMs))];
  if (boundMs > leastMs + SAME_MS)
    throw new Error(`${stem}.lp is no bound: it gives ${bound} s, and a rehearsal ${leastMs / 1000} s.`);
  return {
    isOptimal,
    isAttained: leastMs <= boundMs + SAME_MS,
    boundMs: boundMs - aloneMs,
    searchMs: lateMs(search) - aloneMs,
    fcfsMs: lateMs(fcfs) - aloneMs,
    plans: { search, best },
    simulator: options.simulator ? simulated(sample) : undefined,
  };
}

async function main([feed]) {
  const version = highsVersion();
  const date = parseServiceDate(options.date);
  const demo = readLine(DEMO_LINE_FILE);
  const lines = new Map([[demo, demoTimetable(demo)]]);
  if (feed !== undefined) {
    const line = readLine(options.line);
    lines.set(line, await readTimetable({ name: feed, path: feed }, line));
  }
  const samples = [...lines].flatMap(([line, timetable]) => {
    const { trains } = serviceDay(timetable, line, date);
    return Array.from({ length: options.cases }, (_, count) => options.skip + count).map((index) => ({
      name: `${line.definition.area}-${index}`,
      ...drawCase(line, trains, new Random(options.seed * 100_000 + index)),
    }));
  });
  const folder = options.keep ?? mkdtempSync(join(tmpdir(), 'optimum-'));
  mkdirSync(folder, { recursive: true });
  const results = new Map([...lines.keys()].map((line) => [line, []]));
  for (const sample of samples) {
    const result = measure(sample, join(folder, sample.name));
    results.get(sample.line).push(result);
    printCase(sample, result);
    if (options.verbose) printPlans(result);
  }
  // After a failure they are left, for its message names one.
  if (options.keep === undefined) rmSync(folder, { recursive: true });
  const machine = `${cpus().length} x ${cpus()[0].model}, Node ${process.version}`;
  console.log(`\n${machine}, HiGHS ${version}, ${date}, seed ${options.seed}`);
  printSummary(results);
}

main(program.args).catch((error) => {
  console.error(error instanceof InputError ? error.message : error);
  process.exitCode = error instanceof InputError ? 2 : 1;
});
