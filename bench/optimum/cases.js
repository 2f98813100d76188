const { search } = require('../../dist/dispatch/search');
const { finish } = require('../../dist/dispatch/work');
const { Tracker } = require('../../dist/dispatch/forecast/positions');
const { takeScene } = require('../../dist/dispatch/forecast/take-scene');
const { Roster } = require('../../dist/dispatch/roster');
const { InputError } = require('../../dist/protocol/input-error');
const { Bench } = require('../../dist/simulator/bench');
const { firstStop, journeyOf } = require('../../dist/timetable/journey');
const { rehearsed } = require('./rehearsed');

const TRAINS = { least: 3, most: 6 };
const DELAY = { share: 0.5, mostMinutes: 20 };
/** Trains interact if, served as they come, they cost each other this much. */
const LEAST_KNOCK_ON_MS = 60_000;
const MOST_DRAWS = 1000;

/** Successive trains of one direction that get in each other's way, with their delays and the scene that knows of them. */
function drawCase(line, day, random) {
  const startOf = (train) => journeyOf(line, train).startsAt;
  // The trains that bring their stock come the other way, and take no part.
  const all = day.map((train) => ({ ...train, formedOf: undefined }));
  all.sort((one, other) => startOf(one) - startOf(other));
  for (let draw = 0; draw < MOST_DRAWS && all.length > 0; draw++) {
    const first = random.below(all.length);
    const trains = all
      .slice(first)
      .filter(({ heading }) => heading === all[first].heading)
      .slice(0, TRAINS.least + random.below(TRAINS.most - TRAINS.least + 1));
    const delays = new Map(
      trains.map(({ number }) => [
        number,
        random.chance(DELAY.share) ? 1 + random.below(DELAY.mostMinutes) : 0,
      ]),
    );
    if (trains.length < TRAINS.least || delays.size < trains.length) continue;
    const scene = sceneOf(line, trains, delays);
    const aloneMs = sum(scene.players, (player) => lateMs(rehearsed({ ...scene, players: [player] }, [])));
    if (lateMs(rehearsed(scene, [])) - aloneMs >= LEAST_KNOCK_ON_MS)
      return { line, trains, delays, scene, aloneMs };
  }
  throw new InputError(`${line.name} has no trains that get in each other's way on that day.`);
}

/** The players are in the order in which they come. */
function sceneOf(line, trains, delays) {
  const journeys = trains.map((train) => journeyOf(line, train));
  const { state } = new Bench(line).area;
  const situation = { state, trains: [], journeys, roster: new Roster(), now: journeys[0].startsAt };
  const scene = takeScene(situation, new Tracker(), { horizonMs: Infinity });
  const players = scene.players.map((player) => {
    const { journey } = player;
    const delayMs = delays.get(journey.number) * 60_000;
    const due = journey.origin !== undefined && delayMs > 0 ? firstStop(journey).departure : journey.startsAt;
    return { ...player, entersAt: due + delayMs };
  });
  return { ...scene, players: players.sort((one, other) => one.entersAt - other.entersAt) };
}

/** The search looks only so far ahead of `now`, and leaves the rest to later plans. Here one plan is for the whole case. */
function searched(scene) {
  const now = Math.max(...rehearsed(scene, []).runners.map(({ time }) => time));
  return finish(search({ ...scene, now }, []));
}

/** The sum of the trains' lateness at their last calls. */
function lateMs({ runners }) {
  return sum(runners, (runner) => (runner.state === 'done' ? (runner.lateMs ?? 0) : Infinity));
}

function sum(items, valueOf) {
  return items.reduce((total, item) => total + valueOf(item), 0);
}

module.exports = { drawCase, lateMs, searched, sum };
