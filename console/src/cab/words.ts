import { text } from '../language/text';
import type { CabButton, RscCode, SsbFunction, Text } from '../protocol';

export const CAB = {
  cab: text('Cab', 'Cabina'),
  line: text('Line', 'Linea'),
  view: text('View', 'Vista'),
  choose: text('Choose a train', 'Scegli un treno'),
  noTrains: text(
    'No train that you may drive is on the line just now.',
    'Al momento non è in linea alcun treno che puoi condurre.',
  ),
  allTrains: text('All trains', 'Tutti i treni'),
  absent: (train: string) => text(`Train ${train} is not on the line.`, `Il treno ${train} non è in linea.`),
  take: text('Take the cab', 'Prendi la condotta'),
  release: text('Give it back', 'Restituisci la condotta'),
  youDrive: text('You are driving', 'Conduci tu'),
  simulatorDrives: text('The simulator is driving', 'Conduce il simulatore'),
  drives: (name: string) => text(`${name} is driving`, `Conduce ${name}`),
  brakedMass: (percent: number) => text(`braked mass ${percent}%`, `massa frenata ${percent}%`),

  ahead: text('The line ahead', 'La linea davanti'),
  noSignal: text('No signal ahead.', 'Nessun segnale davanti.'),
  nextStop: text('Next stop', 'Prossima fermata'),
  due: (time: string) => text(`due ${time}`, `arrivo ${time}`),
  leavesAt: (time: string) => text(`Departure at ${time}`, `Partenza alle ${time}`),
  gradient: text('gradient', 'pendenza'),

  speedometer: text('Speedometer', 'Tachimetro'),
  permitted: text('Permitted', 'Ammessa'),
  target: (kmh: number, distance: string) =>
    text(`${kmh} km/h in ${distance}`, `${kmh} km/h tra ${distance}`),
  releaseAt: (kmh: number) => text(`release ${kmh}`, `rilascio ${kmh}`),
  failed: text('FAILED', 'GUASTO'),
  warning: text('Warning', 'Allerta'),
  braking: text('Brake', 'Frenatura'),

  lever: text('Lever', 'Manipolatore'),
  traction: text('Traction', 'Trazione'),
  coasting: text('Coasting', 'Inerzia'),
  brake: text('Brake', 'Freno'),
  emergency: text('Emergency brake', 'Frenatura rapida'),
  vigilante: text('Vigilante'),
  lit: text('lit', 'acceso'),
  dark: text('dark', 'spento'),

  ssb: text('Onboard equipment', 'Sottosistema di bordo'),
  code: text('RSC code', 'Codice RSC'),
  rscOff: text('RSC is off', 'RSC disinserita'),
  reducedRelease: text('Release 10', 'Rilascio 10'),
  switches: text('Switches of the SSB', 'Commutatori del SSB'),
  exclude: (name: SsbFunction) => text(`Exclude ${name}`, `Escludi ${name}`),
  include: (name: SsbFunction) => text(`Include ${name}`, `Reincludi ${name}`),
  raiseVmc: text('Raise the VMC', 'Aumenta la VMC'),
  isolate: text('Isolate', 'Isola'),
  restart: text('Self-test', 'Autotest'),

  radio: text('Radio'),
  instructor: text('Instructor', 'Istruttore'),
  fault: text('Fault or error', 'Guasto o errore'),
  where: text('Where', 'Dove'),
  firstChance: text('At the first chance', 'Alla prima occasione'),
  inject: text('Inject', 'Provoca'),
  injected: text('Injected', 'Provocato'),
} satisfies Record<string, Text | ((...values: never[]) => Text)>;

export const BUTTON_NAMES: Readonly<Record<CabButton, Text>> = {
  SR: text('Supero Rosso'),
  PRE: text('Pre-acknowledge', 'Prericonoscimento'),
  OVERRIDE: text('ETCS'),
  RF: text('Rearm the brake', 'Riarmo freno'),
  RIC: text('Acknowledge', 'Riconoscimento'),
};

/** The colour and the legend of each gem, as on the cruscotto (IEAT 3.4). */
export const GEMS: Readonly<Record<RscCode, { colour: string; legend?: string }>> = {
  '270**': { colour: 'green', legend: 'SV' },
  '270*': { colour: 'green', legend: 'VM' },
  '270': { colour: 'green' },
  '180*': { colour: 'white', legend: '150' },
  '180': { colour: 'white' },
  '120**': { colour: 'yellow', legend: '130' },
  '120*': { colour: 'yellow', legend: '100' },
  '120': { colour: 'yellow', legend: 'RV' },
  '75': { colour: 'yellow flashing' },
  AC: { colour: 'white', legend: 'AC' },
};

export function distance(metres: number): string {
  return Math.abs(metres) < 1000 ? `${metres} m` : `${(metres / 1000).toFixed(1)} km`;
}
