// The demo line in virtual time, with the real rules, judged against the simulator's own clock.
import type { Passage } from '../../src/protocol/actual-running';
import { punctualityOf } from '../../src/punctuality/report';
import { demoTimetable } from '../../src/timetable/demo';
import { serviceDay } from '../../src/timetable/service-day';
import { watch } from '../support/trains';
import { at, DAY, openStore, Past, type Store } from './past';

/** A stopping train, a fast one, a freight, and a set that turns back under another number. */
const NUMBERS = ['21333', '21515', '21518', '2133', '54117'];
const START = at('07:25');

let store: Store;
let past: Past;
let end: number;
let simulation: ReturnType<typeof watch>;
/** When each train set off from each stop: for good, if it drew up to the starting signal and waited. */
const starts = new Map<string, number>();

beforeAll(async () => {
  store = await openStore();
  past = new Past(store, 'demo');
  const whole = demoTimetable(past.line);
  const trips = whole.trips
    .filter(({ number }) => NUMBERS.includes(number))
    .map((trip) => (trip.number === '21518' ? { ...trip, formedOf: '21515' } : trip));
  const timetable = { ...whole, trips };
  let now = () => START;
  simulation = watch(past.line, [...serviceDay(timetable, past.line, DAY).trains], {
    mode: 'fcfs',
    delays: { 21333: 7, 21515: 45 },
    onStep(input, step) {
      past.addStep(Math.max(START, now()), input, step);
      if (input.type === 'area.start') past.load(START, timetable);
    },
  });
  const { run } = simulation;
  now = () => run.bench.now;
  simulation.until(() => {
    for (const { journey, itinerary, motion } of run.traffic.trains) {
      const key = `${journey.number} ${journey.stops[itinerary.arrivals.length - 1]?.place}`;
      const { kind, station } = motion.head.circuit;
      const isOnItsTrack = kind === 'track' && key.endsWith(` ${station.code}`);
      if (motion.speed === 0 && isOnItsTrack) starts.delete(key);
      if (motion.speed > 0 && !starts.has(key)) starts.set(key, run.bench.now);
    }
    return run.arrivals.size === NUMBERS.length;
  });
  end = run.bench.now + 60_000;
});
afterAll(() => store.dataSource.destroy());

/** Seconds by which each time of a call is after the simulator's. */
function errors(runs: readonly { number: string; passages: readonly Passage[] }[]) {
  const found = { arrival: [] as number[], departure: [] as number[], untimed: [] as string[] };
  for (const [journey, arrivals] of simulation.run.arrivals) {
    const { passages } = runs.find(({ number }) => number === journey.number)!;
    for (const [index, { place }] of journey.stops.entries()) {
      const { arrival, departure } = passages.find((each) => each.place === place) ?? {};
      if (!arrival && !departure) found.untimed.push(place);
      if (arrival) found.arrival.push((arrival.time - arrivals[index]) / 1000);
      if (departure)
        found.departure.push((departure.time - starts.get(`${journey.number} ${place}`)!) / 1000);
    }
  }
  return found;
}

test('with reports, every call is timed to the second, however the record is read', async () => {
  // Each reading is a restart: all that it has of the one before is in the database.
  for (let time = START; time < end; time += 23 * 60_000) await (await past.history(time)).runs(START, time);
  const history = await past.history(end);
  const runs = await history.runs(START, end);
  const { arrival, departure, untimed } = errors(runs);
  expect([arrival.length, departure.length, untimed]).toEqual([24, 24, []]);
  expect(Math.max(...[...arrival, ...departure].map(Math.abs))).toBeLessThanOrEqual(1);

  await store.dataSource.query('DELETE FROM train_trail_progress');
  expect(await history.runs(START, end)).toEqual(runs);
});

test('the report has the delays, tracks and passing times that the trains had', async () => {
  const { summary, trains, places } = await punctualityOf(await past.history(end), {});
  const lateSeconds = [...simulation.run.arrivals].map(([{ number, stops }, arrivals]) => [
    number,
    Math.round((arrivals.at(-1)! - stops.at(-1)!.arrival) / 1000),
  ]);
  expect(Object.fromEntries(trains.map(({ number, arrival }) => [number, arrival.delaySeconds]))).toEqual(
    Object.fromEntries(lateSeconds),
  );
  expect(summary).toMatchObject({ trains: 5, timed: 5, statuses: { completed: 5 }, within15MinPercent: 60 });
  expect(places.find(({ place }) => place === 'MUL')).toMatchObject({
    calls: 3,
    timed: 3,
    within15MinPercent: 33.3,
  });

  for (const { number, calls } of trains) {
    for (const { place, track } of calls.filter((call) => call.track !== null))
      expect(simulation.visits[`${place}/${track}`]).toContain(number);
  }
  const fast = trains.find(({ number }) => number === '2133')!.calls;
  expect(fast.map(({ place }) => place)).toEqual([...past.line.places.keys()]);
  const passed = fast.filter(({ call }) => call === 'none');
  expect(passed.map(({ stopped, arrival }) => [stopped, arrival.source])).toEqual(
    Array(8).fill([false, 'report']),
  );
  expect(fast.map(({ arrival }) => arrival.actual)).toEqual(fast.map(({ arrival }) => arrival.actual).sort());
  expect(fast.find(({ place }) => place === 'SER')).toMatchObject({ entry: 'A1', exit: 'B1', stopped: true });
});

test('without reports, the describer times the stations within 45 s, and no halt', async () => {
  const silent = new Past(store, 'demo');
  for (const { time, command, changes } of past.entries)
    if (!command.type.startsWith('ssb.')) silent.add(Date.parse(time), command, changes);
  const runs = await (await silent.history(end)).runs(START, end);
  const { arrival, departure, untimed } = errors(runs);
  expect(untimed.sort()).toEqual(['MUL', 'MUL', 'MUL', 'TRE']);
  expect(arrival.filter((seconds) => seconds > 0 || seconds < -45)).toEqual([]);
  expect(departure.filter((seconds) => seconds < 0 || seconds > 45)).toEqual([]);
  const sources = runs.flatMap(({ passages }) => passages.flatMap((each) => each.arrival?.source ?? []));
  expect(new Set(sources)).toEqual(new Set(['describer']));
});
