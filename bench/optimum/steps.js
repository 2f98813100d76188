// What each train can do at each signal, read from the forecast's own code. Times are in milliseconds.
const { Occupancy } = require('../../dist/dispatch/forecast/occupancy');
const { Runner } = require('../../dist/dispatch/forecast/runner');
const { arrivalsFor, departureFor, tracksToStartOn } = require('../../dist/dispatch/forecast/ways');
const { circuitBeyond, signalAtEnd } = require('../../dist/line/graph');
const { STABLING_MS } = require('../../dist/timetable/running');
const { sum } = require('./cases');

/** A train that is this late has no time in hand and no departure to wait for. */
const VERY_LATE_MS = 86_400_000;

/**
 * For each train, a step for each of its stages: the ways past the signal, how it runs from there (`run`), and the
 * times between which it passes in some best plan, given one that is `knownLateMs` late in all.
 */
function stepsOf(scene, knownLateMs) {
  const trains = scene.players.map((player) => earliestSteps(scene, player));
  const calls = trains.map((steps) => steps.findIndex(({ lateMs }) => lateMs !== undefined));
  const spareMs = knownLateMs - sum(trains.flat(), ({ lateMs = 0 }) => lateMs);
  trains.forEach((steps, index) => limitUpToCall(steps.slice(0, calls[index] + 1), spareMs));
  // After its last call nothing hurries a train. At worst it goes when every other has done all that it has left.
  const afterCalls = trains.flatMap((steps, index) => steps.slice(Math.max(0, calls[index])));
  const horizon =
    Math.max(...trains.flat().map(({ earliest, latest }) => latest ?? earliest)) +
    Math.max(...trains.flat().map(({ stage }) => stage.sightMs)) * afterCalls.length +
    sum(afterCalls, ({ stage, mostMs }) => mostMs + stage.clearsThroatMs + stage.divergingMs[0]) +
    STABLING_MS * trains.length;
  for (const step of trains.flat()) step.latest ??= horizon;
  return { trains, horizon };
}

function earliestSteps(scene, player) {
  const { first, last, stages } = player.course;
  const steps = [];
  for (let index = first, earliest = player.entersAt; index <= last; index++) {
    const [stage, before] = [stages[index], steps.at(-1)];
    const run = (start) => runStage(player, index, start);
    const { wanted, lateMs } = run(earliest);
    const ways = before ? waysOn(scene, player, stage, before) : waysIn(player, stage);
    steps.push({ player, index, stage, ways, run, earliest, lateMs, mostMs: wanted - earliest });
    earliest = wanted;
  }
  return steps;
}

/** No train of a best plan loses more than the known plan loses in all. */
function limitUpToCall(steps, spareMs) {
  const call = steps.at(-1);
  if (!call) return;
  const late = call.earliest + VERY_LATE_MS;
  call.latest = late - call.run(late).lateMs + call.lateMs + spareMs;
  for (let index = steps.length - 2; index >= 0; index--)
    steps[index].latest = steps[index + 1].latest - (steps[index].run(late).wanted - late);
}

function runStage(player, index, start) {
  const { stages, first, stock } = player.course;
  const [stage, runner] = [stages[index], new Runner(player)];
  const passage = { stage, circuit: stage.circuit };
  runner.next = index;
  if (index > first) runner.run(passage, stage.from, start);
  else if (stage.kind === 'enter') runner.run(passage, stage.from + stock.lengthMetres, start);
  else runner.run(passage, stage.from, start, stage.station.code);
  return runner;
}

function waysIn(player, stage) {
  const circuits = stage.kind === 'enter' ? [stage.circuit] : tracksToStartOn(player, stage.station);
  return [...new Set(circuits)].map((circuit) => ({ circuit, costMs: 0 }));
}

/** A way out of a station has the way on to its track as `after`. */
function waysOn(scene, player, stage, before) {
  const signalAfter = ({ circuit }) => signalAtEnd(circuit, player.journey.heading);
  const wayBy = (route, wasDiverging) => ({
    circuit: route.destination,
    route,
    costMs: route.diverging ? stage.divergingMs[wasDiverging ? 1 : 0] : 0,
  });
  const signal = signalAfter(before.ways[0]);
  if (stage.kind === 'block') return [{ circuit: circuitBeyond(signal), costMs: 0 }];
  if (stage.kind === 'arrive') {
    const routes = arrivalsFor(scene, new Occupancy(scene), new Runner(player), signal);
    return [...new Set(routes)].map((route) => wayBy(route, false));
  }
  if (before.stage.kind !== 'arrive') return [wayBy(departureFor(scene, signal, scene.now), false)];
  return before.ways.map((after) => {
    const wasDiverging = after.route?.diverging ?? after.circuit !== before.stage.circuit;
    return { ...wayBy(departureFor(scene, signalAfter(after), scene.now), wasDiverging), after };
  });
}

module.exports = { stepsOf };
