import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { feedOf, writeFeedZip } from './gtfs';

/** Just over a train's heartbeat. */
export const SILENCE_MS = 12_000;

const LINE = `
format: 1
area: CAB
name: Linea di prova
defaults: { block: BAcc, sections: 2, speed: 120, protection: SCMT }
simulation: { pointThrow: 0s, crossingClose: 0s }
rules: { ssbSilence: ${SILENCE_MS / 1000}s }
places:
  - { code: ALB, name: Albereto, km: 0, plan: station, control: gate }
  - { code: BOR, name: Borgonovo, km: 5, plan: short }
  - { code: CAS, name: Castellina, km: 10, plan: short }
  - { code: DOS, name: Dossena, km: 15, plan: station, control: gate }
plans:
  # Its tracks only just hold a train, which therefore stands close to its signal.
  short:
    nodes: { A1: [-200, 1], 2A: [-85, 1], 2B: [85, 1], B1: [200, 1], A2: [-200, 2], 3A: [-85, 2], 3B: [85, 2], B2: [200, 2] }
    throats: { A1: [A1 - 2A], B1: [2B - B1], A2: [A2 - 3A], B2: [3B - B2] }
    tracks: { 2: 2A - 2B, 3: 3A - 3B }
`;

/** The arguments of a server whose trains 11 and 22 stand at starting signals at stop for the next nine minutes. */
export function twoStandingTrains(folder: string): string[] {
  const line = join(folder, 'cab.line.yaml');
  writeFileSync(line, LINE);
  const feed = feedOf({
    11: ['Borgonovo 08:00 08:10', 'Dossena 08:20'],
    22: ['Castellina 08:00 08:10', 'Albereto 08:20'],
  });
  return [
    '--line',
    line,
    '--timetable',
    writeFeedZip(folder, feed),
    '--date',
    '2026-05-13',
    '--time',
    '08:00:05',
  ];
}
