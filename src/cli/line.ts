import type { Command } from 'commander';
import { layoutOf } from '../line/layout';
import { readLine } from '../line/line-file';
import { STANDARD_PLAN_TEXTS } from '../line/standard-plans';
import { InputError } from '../protocol/input-error';
import { addNewCommand } from './line-new';
import { lineReport } from './line-report';
import { addVerifyCommand } from './line-verify';
import { printJson } from './output';

export function addLineCommands(program: Command): void {
  const line = program.command('line').description('work with line files');
  line
    .command('check')
    .description('validate a line file and print its route and repair tables')
    .argument('<file>', 'the line file')
    .option('--json', 'print the compiled layout')
    .action((file: string, options: { json?: true }) => {
      const layout = layoutOf(readLine(file));
      if (options.json) printJson(layout);
      else console.log(lineReport(layout));
    });
  addNewCommand(line);
  addVerifyCommand(line);
  line
    .command('plan')
    .description('print a standard plan, to copy into a line file and change')
    .argument('<name>', [...STANDARD_PLAN_TEXTS.keys()].join(' or '))
    .action((name: string) => {
      console.log(planToCopy(name));
    });
}

function planToCopy(name: string): string {
  const text = STANDARD_PLAN_TEXTS.get(name);
  if (text === undefined) {
    throw new InputError(
      `There is no standard plan "${name}": choose ${[...STANDARD_PLAN_TEXTS.keys()].join(' or ')}`,
    );
  }
  return `plans:\n  my-${name}:\n${text.trimEnd().replace(/^/gm, '    ')}`;
}
