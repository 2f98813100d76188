// A day of the demo's timetable, as the record would hold it.
const { readLine } = require('../dist/line/line-file');
const { SYSTEM } = require('../dist/protocol/actor');
const { chain, EMPTY_RECORD } = require('../dist/recorder/chain');
const { entryOf } = require('../dist/simulator/entry');
const { Run } = require('../dist/simulator/run');
const { DEMO_LINE_FILE, demoTimetable } = require('../dist/timetable/demo');
const { journeyOf } = require('../dist/timetable/journey');
const { serviceDay } = require('../dist/timetable/service-day');

const FIELD = { id: 'field', name: 'simulated field', role: 'field' };

/** Runs the real rules, trains and route setting in virtual time. The first entry is the `line.load`. */
function simulatedDay(date, maxTrains = Infinity) {
  const line = readLine(DEMO_LINE_FILE);
  const trains = serviceDay(demoTimetable(line), line, date).trains.slice(0, maxTrains);
  const starts = trains.map((train) => entryOf(journeyOf(line, train), 0));
  const dawn = Math.min(...starts.map(({ journey }) => journey.startsAt));
  const entries = [];
  let run;
  function onStep(input, { verdict, changes, inner }) {
    const load = entries.length === 0 && { type: 'line.load', field: 'simulated', line: line.definition };
    const actor = input.order?.actor ?? (input.type === 'field.report' ? FIELD : SYSTEM);
    const time = new Date(run?.bench.now ?? dawn).toISOString();
    const draft = { time, actor, command: load || input.order?.wire || input, verdict, changes, inner };
    entries.push(chain(line.area, entries.at(-1) ?? EMPTY_RECORD, draft));
  }
  run = new Run(line, starts, 'auto', { onStep });
  run.toEnd();
  return { line, entries, trains: trains.map(({ number }) => number) };
}

module.exports = { simulatedDay };
