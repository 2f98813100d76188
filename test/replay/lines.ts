import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch';

const place = (code: string, name: string, km: number, more = '') =>
  `  - { code: ${code}, name: ${name}, km: ${km}, plan: station${more} }`;

function definition(name: string, middle: string): string {
  return [
    'format: 1',
    'area: REP',
    `name: ${name}`,
    'timezone: Europe/Rome',
    'defaults: { block: BAcc, sections: 2, speed: 140, protection: SCMT }',
    'simulation: { pointThrow: 0s, crossingClose: 0s }',
    'places:',
    place('ALB', 'Albereto', 0, ', control: gate'),
    middle,
    place('CAS', 'Castellina', 16),
    place('MON', 'Montecà', 24, ', control: gate'),
  ].join('\n');
}

/** Two line files of one area. In the newer, Novella has taken the place of Borgonovo. */
export function twoLines(): { older: string; newer: string } {
  const folder = scratchFolder();
  const [older, newer] = [join(folder, 'older.yaml'), join(folder, 'newer.yaml')];
  writeFileSync(older, definition('The older line', place('BOR', 'Borgonovo', 8)));
  writeFileSync(newer, definition('The newer line', place('NOV', 'Novella', 9)));
  return { older, newer };
}
