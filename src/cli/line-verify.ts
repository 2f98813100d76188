import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import type { Exploration } from '../explorer/explore';
import { readLine } from '../line/line-file';
import { InputError } from '../protocol/input-error';
import { columns, counted, EXIT_CHECK_FAILED, printJson } from './output';

const DEFAULT_STEPS = 100_000;
const MAX_SEED = 2 ** 32 - 1;
const MAX_STEPS = 1_000_000_000;

interface Options {
  readonly seed: number;
  readonly steps: number;
  readonly json?: true;
  readonly out?: string;
}

interface Finding {
  readonly invariant: string;
  readonly message: string;
  /** The file that it was written to. */
  readonly scenario: string;
}

export function addVerifyCommand(line: Command): void {
  line
    .command('verify')
    .description('throw commands, faults, time and trains at a line, and check its safety invariants')
    .argument('<file>', 'the line file')
    .option('--seed <n>', 'the same seed gives the same run', wholeNumber(0, MAX_SEED), 1)
    .option('--steps <n>', 'how many actions to take', wholeNumber(1, MAX_STEPS), DEFAULT_STEPS)
    .option('--out <file>', 'where to write the scenario of a failure (default: verify-<area>-<seed>.yaml)')
    .option('--json', 'print the report as JSON')
    .action(verify);
}

async function verify(file: string, { seed, steps, json, out }: Options): Promise<void> {
  const line = readLine(file);
  if (out !== undefined) checkWritable(out, file);
  const { explore } = await import('../explorer/explore.js');
  const { scenarioText } = await import('../explorer/scenario-text.js');
  const { counterexample, ...exploration } = explore(line, seed, steps);
  const scenario = out ?? `verify-${line.area}-${seed}.yaml`;
  const failure: Finding | null = counterexample
    ? { invariant: counterexample.failure.invariant, message: counterexample.failure.message, scenario }
    : null;
  if (json) printJson({ ...exploration, failure });
  else console.log(report(exploration, failure));
  if (!counterexample) return;
  process.exitCode = EXIT_CHECK_FAILED;
  const text = scenarioText(counterexample, relative(dirname(scenario), file).replaceAll(sep, '/'));
  try {
    writeFileSync(scenario, text);
  } catch (error) {
    console.error(`${scenario} cannot be written (${String(error)}). It would have held:\n${text}`);
  }
}

/** Before the run, which may be long. */
function checkWritable(out: string, lineFile: string): void {
  if (resolve(out) === resolve(lineFile)) throw new InputError(`--out ${out} would overwrite the line file`);
  try {
    const existing = statSync(resolve(out), { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error('it is a folder');
    accessSync(existing ? out : dirname(out), constants.W_OK);
  } catch (error) {
    throw new InputError(`--out ${out} cannot be written: ${(error as Error).message}`);
  }
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function report(exploration: Exploration, failure: Finding | null): string {
  const { area, seed, steps, episodes, regimes, commands, lights, invariants } = exploration;
  const lists = Object.entries({
    'Regimes reached': regimes.reached,
    'Regimes missed': regimes.missed,
    'Commands accepted': [String(Object.keys(commands.accepted).length)],
    'Only refused': commands.onlyRefused,
    'Not tried': commands.notTried,
    'Not applicable': commands.notApplicable,
    'Lights lit': Object.keys(lights),
  });
  const cases = Object.entries(invariants).map(([name, count]) => [name, String(count)]);
  return [
    `${area}, seed ${seed}: ${counted(steps, 'step')} in ${counted(episodes, 'episode')}`,
    columns(lists.map(([title, names]) => [title, names.join(', ') || 'none'])),
    columns([['Invariant', 'Cases'], ...cases]),
    failure
      ? `FAIL  ${failure.invariant}: ${failure.message}\n      To see it again: telecomando scenario run ${failure.scenario}`
      : 'No invariant was broken.',
  ].join('\n\n');
}
