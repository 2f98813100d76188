import type { Command } from 'commander';
import type { Failure } from '../scenarios/run';
import { EXIT_CHECK_FAILED, printJson } from './output';

export function addScenarioCommands(program: Command): void {
  program
    .command('scenario')
    .description('work with scenario files')
    .command('run')
    .description('run scenarios against the rules and a simulated field, in virtual time')
    .argument('<files...>', 'the scenario files')
    .option('--json', 'print the results as JSON')
    .action(run);
}

async function run(files: string[], options: { json?: true }): Promise<void> {
  const { readScenarios } = await import('../scenarios/scenario-file.js');
  const { runScenario } = await import('../scenarios/run.js');
  const scenarios = readScenarios(files).map((scenario) => {
    const { name, file } = scenario;
    const failure = runScenario(scenario) ?? null;
    if (!options.json) console.log(failure ? `FAIL  ${name}\n${report(failure)}` : `ok    ${name}`);
    return { name, file, failure };
  });
  const failed = scenarios.filter(({ failure }) => failure).length;
  const passed = scenarios.length - failed;
  if (options.json) printJson({ passed, failed, scenarios });
  else console.log(`\n${passed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = EXIT_CHECK_FAILED;
}

function report({ file, line, step, text, mismatches }: Failure): string {
  return [
    `      ${file}:${line}: step ${step}, ${text}`,
    ...mismatches.flatMap(({ expected, found }) => [
      `        expected  ${expected}`,
      `        found     ${found.replaceAll('\n', '\n                  ')}`,
    ]),
  ].join('\n');
}
