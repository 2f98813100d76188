const { spawnSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');
const { InputError } = require('../../dist/protocol/input-error');

const HIGHS = process.env.HIGHS || 'highs';
/** A smaller coefficient is a rounding error. */
const TINY = 1e-7;

/** A mixed-integer programme, to be minimised. A sum is a list of `[coefficient, variable]`, or `[constant]`. */
class Programme {
  objective = [];
  #rows = [];
  #ranges = new Map();
  #binaries = [];

  variable(name, least, most) {
    this.#ranges.set(name, [least, most]);
    return [[1, name]];
  }

  binary(name) {
    this.#binaries.push(name);
    return this.variable(name, 0, 1);
  }

  /** `left` is at least `right`, whenever each of some sums that are 0 or 1 is 1. */
  atLeast(left, right, conditions = []) {
    const slack = [...left, ...times(-1, right)];
    const shortfall = -this.#least(slack);
    if (shortfall <= 0 || conditions.some((condition) => this.#least(not(condition)) === 1)) return;
    this.#rows.push([...slack, ...conditions.flatMap((condition) => times(shortfall, not(condition)))]);
  }

  /** In the LP format. */
  toString() {
    const written = (terms) =>
      [...terms].map(([name, factor]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`).join(' ');
    const [[anyVariable]] = this.#ranges;
    const rows = this.#rows
      .map(collected)
      .map(({ terms, constant }) => `${written(terms) || `0 ${anyVariable}`} >= ${-constant}`);
    return [
      ['Minimize', written(collected(this.objective).terms)],
      ['Subject To', ...rows],
      ['Bounds', ...[...this.#ranges].map(([name, [least, most]]) => `${least} <= ${name} <= ${most}`)],
      ['Binaries', ...this.#binaries],
      ['End\n'],
    ]
      .map((section) => section.join('\n '))
      .join('\n');
  }

  #least(sum) {
    const { terms, constant } = collected(sum);
    return [...terms].reduce(
      (total, [name, factor]) => total + factor * this.#ranges.get(name)[factor > 0 ? 0 : 1],
      constant,
    );
  }
}

function times(factor, sum) {
  return sum.map(([coefficient, name]) => [factor * coefficient, name]);
}

function not(condition) {
  return [[1], ...times(-1, condition)];
}

function collected(sum) {
  const terms = new Map();
  for (const [factor, name] of sum) terms.set(name, (terms.get(name) ?? 0) + factor);
  return {
    terms: new Map([...terms].filter(([name, factor]) => name && Math.abs(factor) > TINY)),
    constant: terms.get(undefined) ?? 0,
  };
}

function highsVersion() {
  const version = /HiGHS version (\S+)/.exec(spawnSync(HIGHS, ['--version'], { encoding: 'utf8' }).stdout);
  if (version) return version[1];
  throw new InputError(
    `"${HIGHS}" does not run as HiGHS. Install it with \`conda install -c conda-forge highs\` (or build it from ` +
      'https://github.com/ERGO-Code/HiGHS), and put it on the PATH or name the executable in the variable HIGHS.',
  );
}

/** Leaves its files at `stem`. `valueOf` reads a sum in the best solution, and is absent if time ran out before any. */
function solve(programme, stem, seconds) {
  writeFileSync(`${stem}.lp`, String(programme));
  const settings = {
    mip_rel_gap: 0,
    mip_abs_gap: 0.01,
    threads: 1,
    time_limit: seconds,
    log_file: `${stem}.log`,
  };
  writeFileSync(
    `${stem}.options`,
    Object.entries(settings)
      .map(([key, value]) => `${key} = ${value}\n`)
      .join(''),
  );
  const words = [`${stem}.lp`, '--options_file', `${stem}.options`, '--solution_file', `${stem}.sol`];
  const { stdout } = spawnSync(HIGHS, words, { encoding: 'utf8' });
  const status = /^\s*(?:Model s|S)tatus\s+:?\s*(.+)$/m.exec(stdout)?.[1];
  if (status !== 'Optimal' && status !== 'Time limit reached')
    throw new Error(`HiGHS did not solve ${stem}.lp:\n${stdout}`);
  // With nothing to choose it is a linear programme, which has no dual bound of its own.
  const bound = Number(/^\s*(?:Dual bound|Objective value)\s+:?\s*(\S+)$/m.exec(stdout)?.[1]);
  const [, columns] = /# Columns \d+\n([^#]*)/.exec(readFileSync(`${stem}.sol`, 'utf8')) ?? [];
  const values = new Map(columns?.split('\n').map((row) => row.split(' ')));
  const valueOf = (sum) =>
    sum.reduce((total, [factor, name]) => total + factor * (name ? Number(values.get(name)) : 1), 0);
  return {
    isOptimal: status === 'Optimal',
    bound: Number.isFinite(bound) ? bound : 0,
    valueOf: columns && valueOf,
  };
}

module.exports = { Programme, highsVersion, not, solve, times };
