// One wave of trains over a long line, run by the real rules, trains and route setting in virtual time.
const { parseLine } = require('../../dist/line/line-file');
const { entryOf } = require('../../dist/simulator/entry');
const { Run } = require('../../dist/simulator/run');
const { journeyOf } = require('../../dist/timetable/journey');
const { ALWAYS } = require('../../dist/timetable/model');
const { serviceDay } = require('../../dist/timetable/service-day');

const STATIONS = 100;
const TRAINS = 60;
const CALLS = 7;
const MINUTES_BETWEEN_CALLS = 4;
const DATE = '2026-05-13';
/** The first two digits are those of the wave. */
const NUMBERS = /\b10(\d{3})\b/g;

const codeOf = (index) => `P${String(index + 1).padStart(3, '0')}`;

function longLine() {
  const places = Array.from({ length: STATIONS }, (_, index) => ({
    code: codeOf(index),
    name: `Posto ${index + 1}`,
    km: 5 * index,
    plan: 'station',
    ...(index % 7 === 3 && { crossing: 'B' }),
  }));
  return parseLine(JSON.stringify({ format: 1, area: 'LONG', name: 'Long line', places }), 'long.line.yaml');
}

/** Pairs of stopping trains, one each way, spread over the whole line. */
function timetable() {
  const trips = Array.from({ length: TRAINS }, (_, index) => {
    const first = Math.round((Math.floor(index / 2) * (STATIONS - CALLS)) / (TRAINS / 2 - 1));
    const places = Array.from({ length: CALLS }, (_, call) => codeOf(first + call));
    const calls = (index % 2 === 0 ? places : places.toReversed()).map((place, call) => {
      const arrivalSeconds = 600 + ((index * 37) % 180) + call * MINUTES_BETWEEN_CALLS * 60;
      return { place, arrivalSeconds, departureSeconds: arrivalSeconds + 40 };
    });
    const number = String(10101 + index);
    return { number, kind: 'stopping', service: 'daily', calls, comesFromBeyond: false, goesBeyond: false };
  });
  const weekly = { weekdays: [1, 2, 3, 4, 5, 6, 7], ...ALWAYS };
  return { source: 'bench', trips, services: { daily: { weekly, added: [], removed: [] } }, warnings: [] };
}

/** It starts and ends with an empty line, so it can be repeated. `seconds` has what each step of each second changed. */
function runWave() {
  const line = longLine();
  const { trains } = serviceDay(timetable(), line, DATE);
  let steps = [];
  const onStep = (_input, { changes }) => Object.keys(changes).length > 0 && steps.push(changes);
  const run = new Run(
    line,
    trains.map((train) => entryOf(journeyOf(line, train))),
    'fcfs',
    { onStep },
  );
  const { area } = run.bench;
  const [startMs, controls] = [run.bench.now, Object.fromEntries(area.controls)];
  const seconds = [];
  const hasOpenFiles = () =>
    trains.some(({ number }) => area.controls.get(`train/${number}/link`) !== 'none');
  while (run.traffic.entries.length + run.traffic.trains.length > 0 || hasOpenFiles()) {
    if (seconds.length > 2 * 3600) throw new Error('The wave does not end.');
    steps = [];
    run.tick();
    seconds.push({ steps, running: run.traffic.trains.length });
  }
  return { trains, startMs, controls, seconds };
}

/** The same, with the train numbers of a later wave. */
function renumbered(value, wave) {
  return JSON.parse(JSON.stringify(value).replace(NUMBERS, `${10 + wave}$1`));
}

module.exports = { DATE, longLine, renumbered, runWave, STATIONS, TRAINS };
