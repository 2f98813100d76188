import { text } from '../language/text';
import type { ReportTable, Text } from '../protocol';

export const PUNCTUALITY = {
  title: text('Punctuality', 'Puntualità'),
  firstDay: text('Day', 'Giorno'),
  lastDay: text('to', 'al'),
  dayBefore: text('The day before', 'Giorno precedente'),
  dayAfter: text('The day after', 'Giorno successivo'),
  today: text('Today', 'Oggi'),
  asOf: text('as of', 'aggiornato al'),
  loading: text('Reading the record…', 'Lettura del registro…'),
  download: text('Download CSV', 'Scarica CSV'),
  downloadWhat: text('Rows of the CSV', 'Righe del CSV'),
  saved: text('Saved', 'Salvato'),
  print: text('Print', 'Stampa'),
  summary: text('At the last call on the line', "All'ultima fermata sulla linea"),
  filter: text('Show trains', 'Mostra treni'),
  find: text('Train number', 'Numero del treno'),
  noTrains: text('No train.', 'Nessun treno.'),
  more: text('Show all', 'Mostra tutti'),
  added: text('added', 'straordinario'),
  endsShort: text('ended short', 'limitato'),
  detail: text('Detail', 'Dettaglio'),
  byDescriber: text(
    '≈ From the describer: the train was wholly on the track, or ran off it. Other times are from its own reports.',
    '≈ Dal train describer: treno interamente sul binario, o in uscita. Gli altri orari vengono dai rapporti di bordo.',
  ),
  passed: text('passed', 'transito'),
  planned: text('planned', 'da orario'),
};

export const HEADINGS = {
  date: text('Day', 'Giorno'),
  train: text('Train', 'Treno'),
  trains: text('Trains', 'Treni'),
  place: text('Place', 'Località'),
  from: text('From', 'Da'),
  to: text('To', 'A'),
  status: text('Status', 'Stato'),
  calls: text('Calls', 'Fermate'),
  timed: text('Timed', 'Rilevati'),
  within5: text('Within 5 min', 'Entro 5 min'),
  within15: text('Within 15 min', 'Entro 15 min'),
  mean: text('Mean delay', 'Ritardo medio'),
  worst: text('Worst delay', 'Ritardo massimo'),
  track: text('Track', 'Binario'),
  way: text('In, out', 'Ingresso, uscita'),
  note: text('Note', 'Nota'),
};

export const EVENT_HEADINGS = {
  arrival: {
    planned: text('Due in', 'Arr. orario'),
    actual: text('Arrived', 'Arr. reale'),
    delay: text('Delay in', 'Rit. arrivo'),
  },
  departure: {
    planned: text('Due out', 'Part. orario'),
    actual: text('Left', 'Part. reale'),
    delay: text('Delay out', 'Rit. partenza'),
  },
};

export const TABLES: Record<ReportTable, Text> = {
  calls: text('Every call', 'Tutte le fermate'),
  trains: HEADINGS.trains,
  places: text('Places', 'Località'),
  days: text('Days', 'Giorni'),
};
