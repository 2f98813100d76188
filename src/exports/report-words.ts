import type { Checkpoint } from '../protocol/proof';
import type { Text } from '../protocol/text';

const text = (en: string, it = en): Text => ({ en, it });

export const REPORT_WORDS = {
  title: text('Incident report', 'Rapporto di evento'),
  accessTitle: text('Sign-ins, rights and exports', 'Accessi, diritti ed esportazioni'),
  simulation: text(
    'SIMULATION: in all or part of this period the field and the trains were simulated.',
    'SIMULAZIONE: in tutto o in parte di questo periodo il campo e i treni erano simulati.',
  ),
  page: text('Page', 'Pagina'),
  line: text('Line', 'Linea'),
  from: text('From', 'Da'),
  to: text('To', 'A'),
  start: text('Start of the record', 'Inizio della registrazione'),
  zone: text('Time zone', 'Fuso orario'),
  train: text('Train', 'Treno'),
  station: text('PdS'),
  person: text('Person', 'Persona'),
  madeBy: text('Made by', 'Prodotto da'),
  madeOn: text('Made on', 'Prodotto il'),

  summary: text('Summary', 'Riepilogo'),
  entries: text('Entries', 'Voci'),
  trains: text('Trains', 'Treni'),
  people: text('People', 'Persone'),
  alarms: text('Alarms', 'Allarmi'),
  refusals: text('Refusals', 'Rifiuti'),
  noClause: text('no clause', 'senza clausola'),
  none: text('none', 'nessuno'),
  others: text('others', 'altri'),

  chain: text('Tie to the record', 'Legame con la registrazione'),
  first: text('First entry', 'Prima voce'),
  last: text('Last entry', 'Ultima voce'),
  verification: text('Verification', 'Verifica'),
  verified: ({ seq }: Checkpoint): Text =>
    text(
      `Verified. Every entry of the period matches its hash, and the chain leads to the signed checkpoint at entry ${seq}.`,
      `Verificato. Ogni voce del periodo corrisponde al suo hash e la catena porta al punto di controllo firmato alla voce ${seq}.`,
    ),
  failed: text('NOT VERIFIED.', 'NON VERIFICATO.'),
  key: text('Signing key', 'Chiave di firma'),
  unsigned: text(
    'This report is not itself signed. To prove it, export the same entries as JSON Lines and check them with "telecomando record verify".',
    'Questo rapporto non è firmato. Per provarlo, esportare le stesse voci in JSON Lines e controllarle con "telecomando record verify".',
  ),

  chronology: text('Chronology', 'Cronologia'),
  legend: text('Routine entries are counted, not listed.', 'Le voci di routine sono contate, non elencate.'),
  characters: text(
    'A character that this typeface lacks is shown by its Unicode number, in square brackets.',
    'Un carattere non stampabile è indicato dal suo numero Unicode, tra parentesi quadre.',
  ),
  empty: text('No entry matches.', 'Nessuna voce corrisponde.'),
  time: text('Time', 'Ora'),
  entry: text('Entry', 'Voce'),
  who: text('Who', 'Chi'),
  routineRun: (reports: number, speeds: string): Text =>
    text(
      `Routine reports: ${reports}, at ${speeds} km/h`,
      `Rapporti di routine: ${reports}, a ${speeds} km/h`,
    ),
  end: (pages: number): Text =>
    text(`End of the report. Pages: ${pages}.`, `Fine del rapporto. Pagine: ${pages}.`),
};
