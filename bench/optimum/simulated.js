const { finish } = require('../../dist/dispatch/work');
const { simulateDay } = require('../../dist/simulator/day');
const { entryOf } = require('../../dist/simulator/entry');
const { Run } = require('../../dist/simulator/run');
const { journeyOf } = require('../../dist/timetable/journey');

/** Keeps the forecast that the DCO would see for each train when it is first on the line. */
class ForecastRun extends Run {
  #forecasts = new Map();
  #journeys;

  constructor(line, entries) {
    super(line, entries, 'auto');
    this.#journeys = entries.map(({ journey }) => journey);
  }

  tick() {
    super.tick();
    if (this.traffic.trains.every(({ journey }) => this.#forecasts.has(journey.id))) return;
    const { area, now } = this.bench;
    for (const path of finish(this.dispatcher.prospect(area.state, this.#journeys, now)).paths)
      if (path.state === 'running' && !this.#forecasts.has(path.journey))
        this.#forecasts.set(path.journey, path.points);
  }

  /** The actual arrival at each train's last call, less the forecast one. */
  get errorsMs() {
    return [...this.arrivals].flatMap(([{ id, stops }, arrivals]) => {
      const last = stops.findLastIndex(({ added }) => !added);
      const forecast = this.#forecasts.get(id)?.find(({ place }) => place === stops[last].place)?.arrival;
      return forecast === undefined ? [] : arrivals[last] - forecast;
    });
  }
}

/** A case in the simulator, where a delay is not known until the train comes. */
function simulated({ line, trains, delays }) {
  const knockOnMs = (mode) => {
    const { knockOnMinutes, unfinished, safetyViolations } = simulateDay(line, trains, { mode, delays });
    if (unfinished.length > 0 || safetyViolations > 0)
      throw new Error(`${mode}: ${safetyViolations} violations, unfinished ${JSON.stringify(unfinished)}`);
    return knockOnMinutes * 60_000;
  };
  const entries = trains.map((train) => entryOf(journeyOf(line, train), delays.get(train.number) * 60_000));
  const errorsOf = (some) => new ForecastRun(line, some).toEnd().errorsMs;
  return {
    autoMs: knockOnMs('auto'),
    fcfsMs: knockOnMs('fcfs'),
    errorsMs: errorsOf(entries),
    errorsAloneMs: entries.flatMap((entry) => errorsOf([entry])),
  };
}

module.exports = { simulated };
