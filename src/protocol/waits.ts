import type { Text } from './text';

/**
 * What a signal with a route set can be waiting for. The control `S/waiting/<signal>` lists them,
 * separated by spaces, each as `code` or `code:element`.
 */
export const WAITS = {
  point: (name) => ({
    en: `point ${name} to be detected in position`,
    it: `il controllo del deviatoio ${name}`,
  }),
  circuit: (name) => ({ en: `track circuit ${name} to be free`, it: `la libertà del cdb ${name}` }),
  crossing: (name) => ({ en: `level crossing ${name} to close`, it: `la chiusura del ${name}` }),
  inhibition: (name) => ({
    en: `the inhibition at ${name} to be lifted`,
    it: `la rimozione dell'inibizione sul punto ${name}`,
  }),
  consent: () => ({ en: "the DCO's consent", it: 'il consenso del DCO' }),
  orientation: (name) => ({
    en: `the block at ${name} to be oriented for departures`,
    it: `l'orientamento del blocco per le partenze sul punto ${name}`,
  }),
  closure: (name) => ({
    en: `the line at ${name} to reopen`,
    it: `la rimozione del fuori servizio sul punto ${name}`,
  }),
  section: (name) => ({
    en: `the first block section beyond ${name} to be free`,
    it: `la libertà della prima sezione di blocco oltre il punto ${name}`,
  }),
  lamp: (name) => ({ en: `signal ${name} to be proved`, it: `il controllo del segnale ${name}` }),
  'trail-lock': (name) => ({
    en: `point ${name} to be locked against trailing`,
    it: `l'intallonabilità del deviatoio ${name}`,
  }),
  code: (name) => ({
    en: `the code to be restored to track ${name}`,
    it: `il ripristino del codice sul binario ${name}`,
  }),
  'hand-lock': (name) => ({
    en: `hand-worked point ${name} to be locked normal`,
    it: `il controllo del fermadeviatoio ${name}`,
  }),
  'hand-operation': () => ({
    en: 'hand operation (MD) to be revoked',
    it: "la rimozione dell'autorizzazione MD",
  }),
  shoe: (name) => ({
    en: `derailer ${name} to be detected in position`,
    it: `il controllo della scarpa fermacarri ${name}`,
  }),
  rockfall: (name) => ({
    en: `rockfall detector ${name} to be sound`,
    it: `il controllo del rilevatore caduta massi ${name}`,
  }),
  rtb: (name) => ({
    en: `the hot-box alarm at ${name} to be reset`,
    it: `il ripristino dell'allarme RTB sul punto ${name}`,
  }),
  confirmation: () => ({ en: "the DM's confirmation", it: 'la conferma del DM' }),
  flashing: () => ({
    en: 'the flashing movement to be destroyed',
    it: 'la distruzione del movimento a luce lampeggiante',
  }),
  carrello: () => ({
    en: 'the carrello path across it to be released',
    it: 'la liberazione del percorso carrello che lo interessa',
  }),
  'branch-consent': () => ({ en: "the branch DCO's consent", it: 'il consenso del DCO della diramata' }),
  'branch-inhibition': () => ({
    en: "the branch DCO's inhibition to be lifted",
    it: "la rimozione dell'inibizione del DCO della diramata",
  }),
  lever: () => ({
    en: "the train crew's lever to be turned to the left",
    it: 'la rotazione a sinistra della levetta di richiesta partenza',
  }),
  shuttle: (name) => ({
    en: `the spola device at ${name} to be sealed and in service`,
    it: `il dispositivo della spola del punto ${name} piombato e in servizio`,
  }),
  ssb: (name) => ({
    en: `the onboard equipment of train ${name}, which starts here, to be sound`,
    it: `l'efficienza delle apparecchiature di bordo del treno ${name}, che ha origine qui`,
  }),
  prescription: (name) => ({
    en: `its train to be given the speed of slowdown ${name}`,
    it: `la prescrizione al treno della velocità del rallentamento ${name}`,
  }),
  destruction: () => ({
    en: 'its route, which a train has used, to be destroyed',
    it: "la distruzione dell'itinerario, già percorso da un treno",
  }),
  undetermined: (train) => ({
    en: `the message about train ${train} to be confirmed`,
    it: `la conferma del messaggio relativo al treno ${train}`,
  }),
  release: () => ({
    en: 'the emergency release of the destroyed route',
    it: "la liberazione di soccorso dell'itinerario distrutto",
  }),
  timer: () => ({
    en: 'the emergency release to run its time',
    it: 'il termine della liberazione di soccorso',
  }),
} satisfies Record<string, (element: string) => Text>;

export type WaitCode = keyof typeof WAITS;
export type Wait = WaitCode | `${WaitCode}:${string}`;

/** Chapter 5 lists what a signal needs by saying which of it a degraded light may do without. */
const CLAUSES: Record<WaitCode, string> = {
  point: '5.1.3.1.1',
  circuit: '5.1.3.1.1',
  lamp: '5.1.3.1.1',
  'trail-lock': '5.1.3.1.1',
  code: '5.1.3.1.1',
  crossing: '5.1.3.2.1',
  'hand-lock': '5.1.3.2.1',
  'hand-operation': '5.1.3.2.1',
  orientation: '5.1.3.1.2',
  closure: '5.1.3.1.2',
  section: '5.1.3.1.2',
  rockfall: '5.1.3.1.2',
  inhibition: '3.1.2',
  consent: '3.1.2',
  confirmation: '3.1.6.2',
  shoe: '3.2.6',
  rtb: '2.2.1',
  flashing: '5.1.3.2.3',
  carrello: '7.1.5',
  'branch-consent': '4.1.1',
  'branch-inhibition': '4.1.1',
  lever: '4.2.2.3',
  shuttle: '4.1.3',
  ssb: 'IEAT 26',
  prescription: 'IEAT 26.8.4',
  undetermined: 'All. 2, 2.2.1',
  destruction: '5.2.1.3',
  release: '2.2.3.1',
  timer: '2.2.3.1',
};

/** Each regime states the DCO's consent and inhibition in a clause of its own. */
export function clauseOfWait(wait: string, regime: string): string {
  const code = codeOf(wait as Wait);
  const byRegime = code === 'consent' || code === 'inhibition';
  if (byRegime && (regime === 'SP' || regime === 'SPI')) return '3.1.7';
  if (byRegime && regime === 'J-DL') return '3.1.6.2';
  return byRegime && regime.endsWith('J') ? '2.2.3.1' : CLAUSES[code];
}

export function codeOf(wait: Wait): WaitCode {
  return wait.split(':')[0] as WaitCode;
}

/** Puts the value of a `waiting` control into words. */
export function describeWaits(control: string): Text[] {
  return control.split(' ').flatMap((wait) => {
    const [code = '', element = ''] = wait.split(':');
    return Object.hasOwn(WAITS, code) ? [WAITS[code as WaitCode](element)] : [];
  });
}
