// The console on a line of 100 PdS with 60 trains: how it pans, and its memory over a day. See docs/diagram.md.
const { cpus } = require('node:os');
const { setTimeout: sleep } = require('node:timers/promises');
const { parseArgs } = require('node:util');
const { caughtUp, frameTimes, launch, memoryOf, openBarePage, openConsole } = require('./browser');
const { iso, StandIn } = require('./stand-in');
const { DATE, longLine, renumbered, runWave, STATIONS, TRAINS } = require('./wave');

const FRAMES = 300;
const ROUNDS = 3;
/** The day is fed faster than it ran, in one push for each of these many seconds. */
const SECONDS_A_PUSH = 60;
const PUSHES_IN_FLIGHT = 5;
const SAMPLES = 12;

/** Plays the waves one after another, each with its own train numbers. */
class Feed {
  second = 0;

  constructor(server, { seconds }) {
    Object.assign(this, { server, seconds });
  }

  /** What the steps of the next second change. */
  next() {
    const { length } = this.seconds;
    const steps = renumbered(this.seconds[this.second % length].steps, Math.floor(this.second / length));
    this.second++;
    this.server.nowMs += 1000;
    return steps;
  }

  async hurryTo(second, page) {
    while (this.second < second) {
      const steps = Array.from({ length: Math.min(SECONDS_A_PUSH, second - this.second) }, () => this.next());
      this.server.push(Object.assign({}, ...steps.flat()));
      if (this.server.seq % PUSHES_IN_FLIGHT === 0) await caughtUp(page, this.server.seq);
    }
    await caughtUp(page, this.server.seq);
  }

  /** In real time, with a push for each step, for as long as `work` takes. */
  async during(work) {
    let isDone = false;
    const result = work.finally(() => (isDone = true));
    while (!isDone) {
      const steps = this.next();
      if (steps.length === 0) await sleep(1000);
      for (const changes of steps) {
        this.server.push(changes);
        await sleep(1000 / steps.length);
      }
    }
    return result;
  }
}

function timetableOf({ trains, seconds }, waves) {
  const ofWave = (wave) =>
    renumbered(trains, wave).map(({ number, kind, heading, calls }) => {
      const at = (ms) => iso(ms + wave * seconds.length * 1000);
      return {
        number,
        kind,
        heading,
        calls: calls.map(({ place, arrival, departure }) => ({
          place,
          arrival: at(arrival),
          departure: at(departure),
        })),
      };
    });
  const all = Array.from({ length: waves }, (_, wave) => ofWave(wave)).flat();
  return { source: 'bench', date: DATE, clockOffsetMs: 0, trains: all, warnings: [] };
}

function summary(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.floor(share * (sorted.length - 1))];
  return {
    mean: times.reduce((sum, time) => sum + time) / times.length,
    median: at(0.5),
    p95: at(0.95),
    p99: at(0.99),
  };
}

const rounded = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, Number(value.toFixed(2))]));

/** The two pages take turns, so that whatever else the machine does falls on both. */
async function measurePanning(browser, page, feed) {
  const height = await page.locator('.diagram').evaluate(({ scrollHeight }) => scrollHeight);
  const barePage = await openBarePage(browser, height);
  const times = { bare: [], console: [] };
  for (let round = 0; round < ROUNDS; round++) {
    times.bare.push(...(await frameTimes(barePage, FRAMES)));
    times.console.push(...(await feed.during(frameTimes(page, FRAMES))));
  }
  await barePage.close();
  const [bare, own] = [summary(times.bare), summary(times.console)];
  const ratio = Object.fromEntries(Object.keys(own).map((key) => [key, own[key] / bare[key]]));
  console.log(`\nFrame times in ms while panning, with ${feed.server.running.size} trains`);
  console.table({ 'bare page': rounded(bare), console: rounded(own), ratio: rounded(ratio) });
}

/** Always at the same moment of a wave, and with the same part of the line in view. */
async function measureMemory(page, feed, waves, middle) {
  const rows = [];
  const every = Math.ceil(waves / SAMPLES);
  for (let wave = every; wave <= waves; wave += every) {
    await feed.hurryTo(wave * feed.seconds.length + middle, page);
    await page.locator('.screen.live').waitFor();
    const hours = Number(((feed.second - middle) / 3600).toFixed(1));
    rows.push({
      hours,
      numbers: (wave + 1) * TRAINS,
      running: feed.server.running.size,
      ...(await memoryOf(page)),
    });
  }
  console.log('\nAfter forced garbage collection');
  console.table(rows);
  const growth = (key) => (rows.at(-1)[key] / rows[0][key]).toFixed(3);
  console.log(`Last over first: heap ${growth('heapMB')}, DOM nodes ${growth('nodes')}`);
}

async function main() {
  const { values } = parseArgs({ options: { hours: { type: 'string', default: '24' } } });
  const hours = Number(values.hours);
  if (!(hours >= 1 && hours <= 40))
    throw new Error(`--hours must be from 1 to 40 (found "${values.hours}").`);
  const wave = runWave();
  const waves = Math.round((hours * 3600) / wave.seconds.length);
  const server = new StandIn(longLine(), timetableOf(wave, waves + 1), wave.controls, wave.startMs);
  const browser = await launch();
  try {
    console.log(`${STATIONS} PdS, waves of ${TRAINS} trains that last ${wave.seconds.length} s`);
    console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
    const page = await openConsole(browser, await server.listen());
    const feed = new Feed(server, wave);
    const middle = Math.floor(wave.seconds.length / 2);
    await feed.hurryTo(middle, page);
    await measurePanning(browser, page, feed);
    await measureMemory(page, feed, waves, middle);
    console.log(`${server.seq - 1} pushes, in ${Math.round(process.uptime())} s`);
  } finally {
    await browser.close();
    await server.close();
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
