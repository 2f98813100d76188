import type { Command } from 'commander';
import { layoutOf } from '../line/layout';
import { readLine } from '../line/line-file';
import type { LineLayout, StationLayout, StretchLayout } from '../protocol/layout';
import { columns, printJson } from './output';

export function addLineCommands(program: Command): void {
  program
    .command('line')
    .description('work with line files')
    .command('check')
    .description('validate a line file and print its route table')
    .argument('<file>', 'the line file')
    .option('--json', 'print the compiled layout')
    .action((file: string, options: { json?: true }) => {
      const layout = layoutOf(readLine(file));
      if (options.json) printJson(layout);
      else console.log(report(layout));
    });
}

function report({ area, name, stations, stretches }: LineLayout): string {
  const routeCount = stations.reduce((sum, { routes }) => sum + routes.length, 0);
  const parts = stations.flatMap((station) => [
    routeTable(station),
    ...stretches.filter(({ from, to }) => from === station.code && to !== null).map(stretchSummary),
  ]);
  return [...parts, `${area} (${name}) is valid: ${stations.length} PdS, ${routeCount} routes.`].join('\n\n');
}

function routeTable({ code, name, km, plan, regimes, zones, routes }: StationLayout): string {
  const rows = routes.map((route) => [
    route.name,
    route.signal,
    route.points.map(({ point, position }) => `${point}${position === 'normal' ? 'N' : 'R'}`).join(' '),
    route.circuits.join(' '),
    route.conflicts.join(' '),
  ]);
  return [
    `${code}  ${name}, km ${km}, ${plan}; regimes ${regimes.join(' ')}; zones ${zones.map((zone) => zone.name).join(' ')}`,
    columns([['Route', 'Signal', 'Points', 'Circuits', 'Conflicts'], ...rows], '  '),
  ].join('\n');
}

function stretchSummary({ from, to, block, speed, lengthMetres, lines, halts }: StretchLayout): string {
  return [
    `${[from, to].join(' - ')}  ${block}, ${speed} km/h, ${lengthMetres} m, sections: ${lines[0]?.sections.length ?? 0}`,
    ...halts.map(({ code, name, km }) => `  halt ${code}  ${name}, km ${km}`),
  ].join('\n');
}
