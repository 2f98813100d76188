// Drafts a seeded sample of a feed's corridors, reads their trains and simulates some. See docs/line-new.md.
const { cpus } = require('node:os');
const { Command } = require('commander');
const { draftLine } = require('../dist/drafting/draft');
const { readNetwork } = require('../dist/drafting/read-network');
const { Random } = require('../dist/explorer/random');
const { InputError } = require('../dist/protocol/input-error');
const { simulateDay } = require('../dist/simulator/day');
const { Feed } = require('../dist/timetable/gtfs/feed');
const { findTables, openContainer } = require('../dist/timetable/gtfs/open-feed');
const { readFeed } = require('../dist/timetable/gtfs/read-gtfs');
const { journeyOf } = require('../dist/timetable/journey');
const { serviceDay, serviceDayStart } = require('../dist/timetable/service-day');
const { daysAfter } = require('../dist/timetable/wall-clock');

const HOUR_MS = 3_600_000;
/** Of the corridors, these join any two stops, and the rest two calls of one train. */
const ANY_TWO_SHARE = 0.2;
/** Of the dates, these are on the eve or the day of a change of the clocks, if the feed has one. */
const CLOCK_CHANGE_SHARE = 0.2;
const WEEKLY_DAYS = 366;

const program = new Command('bench:corridors')
  .argument('<feed>', 'a GTFS feed')
  .option('--corridors <count>', 'how many to draft and check', Number, 200)
  .option('--simulate <count>', 'how many of those to simulate', Number, 10)
  .option('--skip <count>', 'leave out the first so many, to resume or to run one again', Number, 0)
  .option(
    '--hours <count>',
    'simulate only the trains that start in a window this long (default: all)',
    Number,
  )
  .option('--max-km <km>', 'simulate no longer corridor', Number, Infinity)
  .option('--seed <number>', 'of the sample', Number, 1)
  .option('--dispatch <mode>', 'auto or fcfs', 'auto')
  .option('--verbose', 'print every corridor, and not only those simulated or at fault')
  .parse();
const options = program.opts();

/** Parses each table once, however many lines it is read for. */
class RememberedFeed extends Feed {
  static rows = new Map();

  async eachRow(table, columns, visit) {
    if (!RememberedFeed.rows.has(table)) {
      const rows = [];
      await super.eachRow(table, columns, (row) => rows.push(row));
      RememberedFeed.rows.set(table, rows);
    }
    RememberedFeed.rows.get(table).forEach(visit);
  }
}

function pickEnds(network, random) {
  const stops = random.chance(ANY_TWO_SHARE) ? network.railStops : random.pick(network.patterns).stops;
  const from = random.pick(stops);
  return [from, random.pick(stops.filter((stop) => stop !== from))];
}

function pickDate({ services }, { timezone }, random) {
  const dates = new Set();
  for (const { added, weekly } of Object.values(services)) {
    for (const date of added) dates.add(date);
    for (let days = 0; weekly && days < WEEKLY_DAYS; days += 1 + (days % 7))
      dates.add(daysAfter(weekly.from, days));
  }
  const all = [...dates].sort();
  if (!random.chance(CLOCK_CHANGE_SHARE)) return random.pick(all);
  const startOf = (date, days) => serviceDayStart(daysAfter(date, days), timezone);
  const changes = all.filter((date) => startOf(date, 1) - startOf(date, -1) !== 48 * HOUR_MS);
  return random.pick(changes.length > 0 ? changes : all);
}

/** What no simulator could make sense of. */
function journeyFaults(line, trains) {
  return trains.flatMap((train) => {
    const { stops, startsAt } = journeyOf(line, train);
    const times = [
      startsAt,
      stops[0].departure,
      ...stops.slice(1).flatMap((stop) => [stop.arrival, stop.departure]),
    ];
    const isSound =
      times.every((time, index) => time >= (times[index - 1] ?? -Infinity)) &&
      stops.every(({ metres }, index) => metres > (stops[index - 1]?.metres ?? -Infinity));
    return isSound ? [] : [`train ${train.number} has stops or times out of order`];
  });
}

function simulate(line, trains, random, totals) {
  const from = random.pick(trains).calls[0].departure - (options.hours * HOUR_MS) / 2;
  const inWindow = ({ calls: [{ departure }] }) =>
    departure >= from && departure < from + options.hours * HOUR_MS;
  const before = process.cpuUsage().user;
  const day = simulateDay(line, options.hours ? trains.filter(inWindow) : trains, { mode: options.dispatch });
  const seconds = (process.cpuUsage().user - before) / 1e6;
  const punctual = Math.round((day.within5MinPercent * day.trains) / 100);
  totals.count({ simulated: 1, 'trains simulated': day.trains, completed: day.completed });
  totals.count({ 'within 5 minutes': punctual, 'safety violations': day.safetyViolations });
  totals.count({ 'emergency brakes': day.emergencyBrakes, 'train alarms': day.trainAlarms });
  const worst = Math.max(...day.results.map(({ lateMinutes }) => lateMinutes));
  return {
    summary: `${day.completed}/${day.trains} completed, ${punctual} within 5 min, worst ${worst} min, ${seconds.toFixed(1)} s`,
    faults: [
      ...day.unfinished.map(({ number, cause }) => `train ${number} did not finish. ${cause}`),
      ...day.violations.map(({ kind, train, element }) => `${kind}: train ${train} at ${element}`),
    ],
  };
}

async function tryCorridor(network, open, [from, to], random, totals) {
  const { line, timetable, notes } = await draftLine(network, { from: from.id, to: to.id }, (each) =>
    readFeed(open(), each),
  );
  const date = pickDate(timetable, line, random);
  const { trains, warnings } = serviceDay(await readFeed(open(), line), line, date);
  const { km } = line.definition.places.at(-1);
  const leftOut = warnings.filter((warning) => warning.includes('is left out')).length;
  totals.count({ drafted: 1, 'trains read': trains.length, 'trips left out, and named': leftOut });
  const isSimulated = trains.length > 0 && km <= options.maxKm && totals.of('simulated') < options.simulate;
  const run = isSimulated ? simulate(line, trains, random, totals) : undefined;
  const faults = [...journeyFaults(line, trains), ...(run?.faults ?? [])];
  const summary = `${date}, ${km} km at ${line.definition.defaults.speed} km/h, ${trains.length} trains`;
  const details = [[...line.places.values()].map(({ name }) => name).join(', '), ...notes, ...warnings];
  return { summary: run ? `${summary}; ${run.summary}` : summary, isSimulated, faults, details };
}

async function main([path]) {
  const container = await openContainer({ name: path, path });
  const open = () => new RememberedFeed(path, findTables(path, container.files));
  const network = await readNetwork(open());
  const counts = new Map();
  const totals = {
    of: (name) => counts.get(name) ?? 0,
    count: (more) =>
      Object.entries(more).forEach(([name, count]) => counts.set(name, totals.of(name) + count)),
  };
  for (let index = options.skip; index < options.skip + options.corridors; index++) {
    const random = new Random(options.seed * 100_000 + index);
    const ends = pickEnds(network, random);
    const result = await tryCorridor(network, open, ends, random, totals).catch((error) => {
      const isRefusal = error instanceof InputError && !error.message.startsWith('the draft');
      totals.count({ 'refused, with the cause': Number(isRefusal) });
      return { summary: error.message, faults: isRefusal ? [] : [error.stack] };
    });
    const { summary, isSimulated, faults, details = [] } = result;
    totals.count({ 'corridors at fault': Number(faults.length > 0) });
    if (!options.verbose && !isSimulated && faults.length === 0) continue;
    console.log(`${index}. ${ends.map(({ name }) => name).join(' - ')}: ${summary}`);
    for (const text of [...(options.verbose ? details : []), ...faults.map((fault) => `FAULT ${fault}`)])
      console.log(`    ${text}`);
  }
  container.close();
  console.log(`\n${cpus().length} x ${cpus()[0].model}, Node ${process.version}, seed ${options.seed}`);
  console.table(Object.fromEntries(counts));
  if (totals.of('corridors at fault') > 0) process.exitCode = 1;
}

main(program.args).catch((error) => {
  console.error(error instanceof InputError ? error.message : error);
  process.exitCode = 2;
});
