import { text } from '../language/text';
import type { Text } from '../protocol';

export const TIMETABLE = {
  title: text('Timetable', 'Orario'),
  inForce: text('Timetable in force', 'Orario in vigore'),
  none: text('This area has no timetable.', "Quest'area non ha un orario."),
  noLimit: text('No first or last day', 'Senza data di inizio o di fine'),
  covers: (from: string, until: string): Text => text(`From ${from} to ${until}`, `Da ${from} a ${until}`),
  trainsToday: (count: number): Text => text(`Trains today: ${count}`, `Treni oggi: ${count}`),

  import: text('Import', 'Importazione'),
  choose: text('Choose a file', 'Scegli un file'),
  orDrop: text('or drop it here', 'o trascinalo qui'),
  formats: text(
    'A GTFS zip, or a CSV or xlsx table with the columns train, place, arrival, departure and, if you like, track. Nothing changes until you apply it.',
    'Uno zip GTFS, o una tabella CSV o xlsx con le colonne Treno, Località, Arrivo, Partenza e, volendo, Binario. Nulla cambia finché non lo applichi.',
  ),
  forOthers: text(
    'The ROC, an instructor or an administrator can import another.',
    'Il ROC, un istruttore o un amministratore può importarne un altro.',
  ),
  oneFile: text(
    'Give one file. A GTFS folder has to be zipped first.',
    'Indicare un solo file. Una cartella GTFS va prima compressa in uno zip.',
  ),
  uploading: text('Uploading', 'Caricamento'),
  reading: text('Reading', 'Lettura'),
  draft: text('Draft', 'Bozza'),
  refused: (name: string): Text =>
    text(
      `${name} cannot be used. The timetable in force stays.`,
      `${name} non è utilizzabile. Resta l'orario in vigore.`,
    ),
  emptyToday: text(
    'It has no train today: once it is applied, no further train will start.',
    'Non ha treni oggi: una volta applicato, non partiranno altri treni.',
  ),
  effect: text(
    'Trains already on the line finish their journeys.',
    'I treni già in linea terminano la loro corsa.',
  ),
  apply: text('Apply', 'Applica'),
  discard: text('Discard', 'Scarta'),
  applied: (name: string): Text => text(`${name} is now in force.`, `${name} è ora in vigore.`),
  unreachable: text('The server did not answer.', 'Il server non ha risposto.'),

  day: text('Day', 'Giorno'),
  dayBefore: text('Day before', 'Giorno prima'),
  dayAfter: text('Day after', 'Giorno dopo'),
  find: text('Find a train', 'Cerca un treno'),
  trains: (day: string, count: number): Text =>
    text(`Trains on ${day}: ${count}`, `Treni di ${day}: ${count}`),
  onlyDifferences: text('Only what differs', 'Solo le differenze'),
  noTrains: text('No train to show.', 'Nessun treno da mostrare.'),
  warnings: (count: number): Text => text(`Warnings: ${count}`, `Avvisi: ${count}`),
  train: text('Train', 'Treno'),
  kind: text('Kind', 'Tipo'),
  change: text('Change', 'Variazione'),
  calls: text('Calls: arrival, departure and [track]', 'Fermate: arrivo, partenza e [binario]'),
  fromBeyond: text('from beyond', 'da oltre'),
  goesBeyond: text('goes beyond', 'prosegue'),
  formedOf: (train: string): Text => text(`stock of ${train}`, `materiale del ${train}`),
};

export const CHANGES = {
  added: text('+ new', '+ nuovo'),
  changed: text('≠ changed', '≠ variato'),
  was: text('was', 'era'),
  removed: text('− removed', '− tolto'),
};
export type Change = keyof typeof CHANGES;

export function differenceText(added: number, changed: number, removed: number): Text {
  return text(
    `Against the timetable in force: ${added} new, ${changed} changed, ${removed} removed`,
    `Rispetto all'orario in vigore: nuovi ${added}, variati ${changed}, tolti ${removed}`,
  );
}
