// Lines that are awkward to draw, as files for a server.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch';

function lineFile(area: string, definition: object): string {
  const file = join(scratchFolder(), `${area}.line.yaml`);
  writeFileSync(file, JSON.stringify({ format: 1, area, name: area, ...definition }));
  return file;
}

/** A ladder of loops above the odd line, with tracks named I to VIII. */
function ladderPlan(): object {
  const names = ['VI', 'V', 'IV', 'III', 'II', 'I'];
  const nodes: Record<string, [number, number]> = {};
  const points: Record<string, string> = {};
  const throats: Record<string, string[]> = {};
  for (const [side, sign] of [
    ['A', -1],
    ['B', 1],
  ] as const) {
    const at = (name: string, metres: number, row: number): string => {
      nodes[`${name}${side}`] = [sign * metres, row];
      return `${name}${side}`;
    };
    const way = (...parts: string[]): string => (side === 'A' ? parts : parts.toReversed()).join(' ');
    const fork = (step: number): string => at(`f${step}`, 900 - 70 * step, 1 - step);
    Object.assign(nodes, { [`${side}1`]: [sign * 1000, 1], [`${side}2`]: [sign * 1000, 2] });
    throats[`${side}2`] = [way(`${side}2`, '-', at('VIII', 300, 2))];
    throats[`${side}1`] = [way(`${side}1`, '-', fork(0), '-', at('VII', 300, 1))];
    for (const [step, name] of names.entries()) {
      points[`${101 + 2 * step + (side === 'A' ? 0 : 1)}`] = fork(step);
      const [bend, end] = [at(`b${step}`, 870 - 70 * step, -step), at(name, 300, -step)];
      const onward = step < names.length - 1 ? ['-', fork(step + 1)] : [];
      throats[`${side}1`]!.push(way(fork(step), '~', bend, ...onward, '-', end));
    }
  }
  const tracks = Object.fromEntries([...names, 'VII', 'VIII'].map((name) => [name, `${name}A - ${name}B`]));
  return { nodes, throats, tracks, points };
}

/** Long names, many tracks, close places, falling km, and crowded stretches. */
export function awkwardLine(): string {
  const onward = {
    sections: 2,
    crossings: [97.6, 97.5].map((km, index) => ({ name: `PL10${index}`, km })),
    rockfalls: [{ name: 'CM1', km: 97.4 }],
    sidings: [{ name: 'R1', km: 97.3, line: 2 }],
    slowdowns: [{ name: 'S1', from: 97.2, to: 97.7, speed: 100 }],
  };
  const places = [
    { code: 'SGV', name: 'San Giovanni in Valdarno di Sopra-Castelnuovo', km: 100, plan: 'station', onward },
    { code: 'FA', name: "Sant'Antonino-Vaie Università", km: 98.2, plan: 'halt' },
    { code: 'FB', name: 'Ospedale Maggiore', km: 98, plan: 'halt' },
    { code: 'FC', name: 'Fiera', km: 97.9, plan: 'halt' },
    { code: 'POSTO_DI_COMUNICAZIONE', name: 'P.C. Quadrivio Zappata Sud', km: 95, plan: 'crossovers' },
    {
      code: 'X',
      name: 'Re',
      km: 93,
      plan: 'crossovers',
      crossing: 'A',
      onward: { block: 'Bca', protection: 'none' },
    },
    { code: 'SMI', name: 'Smistamento', km: 90, plan: 'ladder' },
    { code: 'FIN', name: 'Finale', km: 87, plan: 'station', crossing: 'B', control: 'gate' },
  ];
  return lineFile('AWKWARD', { places, plans: { ladder: ladderPlan() } });
}

export function longLine(stations: number): string {
  const places = Array.from({ length: stations }, (_, index) => ({
    code: `P${index + 1}`,
    name: `Posto ${index + 1}`,
    km: 5 * index,
    plan: 'station',
  }));
  return lineFile('LONG', { places });
}
