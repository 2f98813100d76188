import { FACTS } from '../language/terms';
import { joined, text } from '../language/text';
import type { GraphClosure, GraphConflict, Restriction, Text } from '../protocol';
import { MINUTE_MS } from './time-axis';

export const GRAPH = {
  title: text('Train graph', 'Grafico treni'),
  sheet: text(
    'Time against distance. Arrows move, + and − zoom the time, Page Up and Page Down the line, Home returns to now.',
    "Tempo e distanza. Le frecce spostano, + e − ingrandiscono il tempo, Pag su e Pag giù la linea, Inizio torna all'ora attuale.",
  ),
  now: text('Now', 'Adesso'),
  day: text('Day', 'Giorno'),
  wholeDay: text('Whole day', 'Giorno intero'),
  time: text('Time', 'Tempo'),
  distance: text('Distance', 'Distanza'),
  train: text('Train', 'Treno'),
  print: text('Print', 'Stampa'),
  printed: text('as of', 'situazione del'),
  loading: text('Reading the graph…', 'Lettura del grafico…'),
  stale: text('The graph is not up to date.', 'Il grafico non è aggiornato.'),
  clocksChange: text('clocks change', "cambio dell'ora"),

  legend: text('Legend', 'Legenda'),
  planned: text('Planned', 'Orario'),
  actual: text('Actual', 'Reale'),
  forecast: text('Forecast', 'Previsto'),
  trial: text('Trial', 'Prova'),
  otherLine: text('On the other line', "Sull'altro binario"),
  conflict: text('Conflict', 'Conflitto'),
  closure: text('Line closed', 'Interruzione'),
  slowdown: text('Slowdown', 'Rallentamento'),
  toCome: text('To come', 'In programma'),

  conflicts: text('Conflicts', 'Conflitti'),
  conflictsInTrial: text('Conflicts in the trial', 'Conflitti nella prova'),
  noConflicts: text('None is foreseen in this period.', 'Nessuno previsto in questo periodo.'),
  outOfSight: (count: number) => text(`Outside this period: ${count}`, `Fuori da questo periodo: ${count}`),
  noForecast: text('The forecast does not cover this period.', 'La previsione non copre questo periodo.'),
  totalDelay: text('Total forecast delay', 'Ritardo totale previsto'),
  overdue: text('Overdue, with no news', 'Attesi, senza notizie'),
  restrictions: text('Closures and slowdowns', 'Interruzioni e rallentamenti'),

  selected: text('Selected train', 'Treno selezionato'),
  place: text('Place', 'Località'),
  delay: text('Delay', 'Rit.'),
  track: text('Track', 'Bin.'),
  order: text('Order', 'Ordine'),
  running: text('Running', 'Marcia'),
  forecastInItalics: text('Forecast times are in italics.', 'Gli orari previsti sono in corsivo.'),
  delayAtEnd: text('Forecast delay at its last call', "Ritardo previsto all'ultima fermata"),
  notThrough: text(
    'It is not foreseen to reach its last call.',
    "Non è previsto che raggiunga l'ultima fermata.",
  ),
  unplanned: text('not in the timetable', 'non in orario'),
  trackOf: (train: string, place: string) =>
    text(`Track of ${train} at ${place}`, `Binario del ${train} a ${place}`),
  orderAt: (place: string) => text(`Order at ${place}`, `Ordine a ${place}`),
  goesFirst: (train: string, place: string) =>
    text(`Try ${train} first from ${place}`, `Prova: precede il ${train} da ${place}`),
  earlier: (train: string) => text(`${train} earlier`, `Anticipa il ${train}`),
  later: (train: string) => text(`${train} later`, `Posticipa il ${train}`),

  onTrack: (train: string, track: string, place: string) =>
    text(`${train} on track ${track} at ${place}`, `${train} sul binario ${track} a ${place}`),
  chooseOrder: text('Move a train to see the effect.', "Sposta un treno per vedere l'effetto."),
  working: text('Working it out…', 'Calcolo in corso…'),
  noEffect: text("No train's delay would change.", 'Il ritardo dei treni non cambierebbe.'),
  infeasible: text(
    'The forecast finds no way to carry this out.',
    'La previsione non trova modo di attuarla.',
  ),
  present: text('At present', 'Attuale'),
  change: text('Change', 'Differenza'),
  total: text('Total', 'Totale'),
  stuck: text('held', 'fermo'),
  notInTotal: text(
    'The total leaves out trains held with no end in sight.',
    'Il totale esclude i treni fermi a tempo indeterminato.',
  ),
  apply: text('Apply', 'Applica'),
  discard: text('Discard', 'Scarta'),
  bound: text('Bound by the DCO', 'Vincolato dal DCO'),
  release: text('Release', 'Svincola'),
};

/** To a tenth of a minute, which is finer than any forecast. */
export function minutesText(ms: number, signed = false): Text {
  const tenths = Math.round((Math.abs(ms) / MINUTE_MS) * 10);
  const sign = tenths === 0 ? '' : ms < 0 ? '−' : signed ? '+' : '';
  const figure = `${sign}${tenths / 10} min`;
  return text(figure, figure.replace('.', ','));
}

const CAUSES: Record<GraphConflict['kind'], (other: string, place: string) => Text> = {
  following: (other, place) => text(`behind ${other} from ${place}`, `in coda al ${other} da ${place}`),
  opposing: (other, place) =>
    text(`at ${place}, to cross ${other}`, `a ${place} per incrocio con il ${other}`),
  track: (other, place) =>
    text(`at ${place}, where ${other} has its track`, `a ${place}, dove il ${other} occupa il suo binario`),
  route: (other, place) =>
    text(
      `at ${place}, where ${other} crosses its route`,
      `a ${place}, dove il ${other} taglia il suo itinerario`,
    ),
  order: (other, place) =>
    text(`at ${place}, to let ${other} go first`, `a ${place} per dare la precedenza al ${other}`),
};

export function conflictText({ kind, train, other, lossMs }: GraphConflict, place: string): Text {
  return joined(
    [text(`${train} loses`, `${train} perde`), minutesText(lossMs), CAUSES[kind](other, place)],
    ' ',
  );
}

export const RESTRICTION_STATES: Record<Restriction['state'], Text> = {
  past: text('over', 'concluso'),
  'in-force': text('in force', 'in atto'),
  planned: text('planned', 'in programma'),
};

export function closureText({ line, from, to }: GraphClosure, placeName: (code: string) => string): Text {
  const ends = [from, to].map((code) => (code === undefined ? '…' : placeName(code))).join(' – ');
  const which = FACTS.line(line);
  return text(`${ends}, ${which.en} closed`, `${ends}, ${which.it} interrotto`);
}
