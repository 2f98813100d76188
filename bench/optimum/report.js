const { sum } = require('./cases');

/** Two totals of lateness that differ by no more are the same. */
const SAME_MS = 500;
const NEAR_MS = 30_000;

const minutes = (ms) => Math.round(ms / 6000) / 10 + 0;
const seconds = (ms) => Math.round(ms / 1000) + 0;
const gapOf = ({ searchMs, boundMs }) => Math.max(0, searchMs - boundMs);

function printCase({ name, delays }, { isOptimal, isAttained, boundMs, searchMs, fcfsMs, simulator }) {
  const trains = [...delays].map(([number, delay]) => (delay > 0 ? `${number}+${delay}` : number));
  const bound = `${isAttained ? 'optimum' : 'bound'} ${seconds(boundMs)} s${isOptimal ? '' : ' (out of time)'}`;
  const real =
    simulator && `; simulator: auto ${seconds(simulator.autoMs)}, fcfs ${seconds(simulator.fcfsMs)}`;
  console.log(
    `${name} (${trains.join(' ')}): ${bound}, search ${seconds(searchMs)}, fcfs ${seconds(fcfsMs)}${real ?? ''}`,
  );
}

/** For each plan, the order in which trains leave each station, each with its track, and how late they end. */
function printPlans(result) {
  if (gapOf(result) <= SAME_MS) return;
  for (const [name, { runners }] of Object.entries(result.plans).filter(([, plan]) => plan)) {
    const numberOf = ({ player }) => player.journey.number;
    const stays = runners.flatMap((runner) =>
      runner.passages.map(({ stage, circuit }, index) => ({
        stage,
        text: `${numberOf(runner)}/${circuit.name}`,
        leaves: runner.passages[index + 1]?.time ?? runner.time,
      })),
    );
    stays.sort((one, other) => one.leaves - other.leaves);
    console.log(
      `  ${name}: ${runners.map((each) => `${numberOf(each)} ${seconds(each.lateMs ?? 0)} s`).join(', ')}`,
    );
    for (const { station } of runners[0].player.course.stages.filter(({ kind }) => kind === 'arrive')) {
      const here = stays.filter(({ stage }) => stage.kind === 'arrive' && stage.station === station);
      console.log(`    ${station.code} ${here.map(({ text }) => text).join(' ')}`);
    }
  }
}

function printSummary(resultsByLine) {
  const table = {};
  for (const [{ name }, results] of resultsByLine)
    for (const [row, value] of Object.entries(summaryOf(results))) (table[row] ??= {})[name] = value;
  console.table(table);
}

function summaryOf(results) {
  const count = (holds) => results.filter(holds).length;
  const total = (valueOf) => minutes(sum(results, valueOf));
  const errors = (label, key) => {
    const sizes = results.flatMap(({ simulator }) => simulator[key].map(Math.abs)).sort((a, b) => a - b);
    const at = (share) => seconds(sizes[Math.ceil(share * sizes.length) - 1]);
    return { [`${label}, median (s)`]: at(0.5), [`${label}, 95th percentile (s)`]: at(0.95) };
  };
  return {
    cases: results.length,
    'solved by HiGHS in its time': count(({ isOptimal }) => isOptimal),
    'bound reached by a rehearsal': count(({ isAttained }) => isAttained),
    'search at the bound': count((each) => gapOf(each) <= SAME_MS),
    [`search within ${seconds(NEAR_MS)} s`]: count((each) => gapOf(each) <= NEAR_MS),
    'model: bound (min)': total(({ boundMs }) => boundMs),
    'model: search (min)': total(({ searchMs }) => searchMs),
    'model: fcfs (min)': total(({ fcfsMs }) => fcfsMs),
    'total gap (min)': total(gapOf),
    'worst gap (min)': minutes(Math.max(...results.map(gapOf))),
    ...(results[0].simulator && {
      'simulator: auto (min)': total(({ simulator }) => simulator.autoMs),
      'simulator: fcfs (min)': total(({ simulator }) => simulator.fcfsMs),
      'trains forecast': sum(results, ({ simulator }) => simulator.errorsMs.length),
      ...errors('forecast error alone', 'errorsAloneMs'),
      ...errors('forecast error in traffic', 'errorsMs'),
    }),
  };
}

module.exports = { printCase, printPlans, printSummary, SAME_MS };
