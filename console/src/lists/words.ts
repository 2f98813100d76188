import { text } from '../language/text';
import { UNDETERMINED, type HoldRequest, type ListRow, type Text } from '../protocol';

export const LISTS = {
  title: text('Train lists', 'Lista Treni'),
  post: text('Post', 'Posto'),
  describer: (post: string) => text(`Train describer of ${post}`, `T.D.P. di ${post}`),
  beyond: text('beyond the area', 'fuori area'),
  arrivalsFrom: (place: string) => text(`Arrivals from ${place}`, `Arrivi da ${place}`),
  departuresTo: (place: string) => text(`Departures towards ${place}`, `Partenze verso ${place}`),
  arrivalsUnknown: text('Arrivals, side unknown', 'Arrivi, lato non noto'),
  departuresUnknown: text('Departures, side unknown', 'Partenze, lato non noto'),
  empty: text('No train is foreseen.', 'Nessun treno previsto.'),
  stale: text(
    'The list cannot be read: what is shown is old.',
    'Lista non disponibile: i dati non sono aggiornati.',
  ),
  more: (count: number) => text(`Later trains: ${count}`, `Treni successivi: ${count}`),
  fewer: text('Only the next trains', 'Solo i prossimi treni'),
  train: text('Train', 'Treno'),
  planned: text('Planned', 'Orario'),
  forecast: text('Forecast', 'Previsto'),
  delay: text('Delay', 'Ritardo'),
  track: text('Track', 'Binario'),
  succession: text('Succession', 'Successione'),
  effective: text('effective', 'effettiva'),
  foreseen: text('forecast', 'previsionale'),
  request: text('Request to hold', 'Richiesta di trattenimento'),
  order: text('Order', 'Ordine'),
  bound: text('bound', 'vincolato'),
  consent: text('Consent', 'Consenso'),
  requested: text('requested', 'richiesto'),
  automatic: text('granted, automatic', 'concesso, automatico'),
  byDco: text('granted by the DCO', 'concesso dal DCO'),
  suspended: text('Automatic consents suspended', 'Consensi automatici sospesi'),
  extraDelay: text("DM's delay", 'Ritardo aggiuntivo'),
  hold: text('Hold', 'Trattenimento'),
  at: (place: string) => text(`at ${place}`, `a ${place}`),
  earlier: (train: string) => text(`Move ${train} up`, `Anticipa il ${train}`),
  later: (train: string) => text(`Move ${train} down`, `Posticipa il ${train}`),
  keys: text(
    'Alt+↑ and Alt+↓ move the train of the focused row.',
    'Alt+↑ e Alt+↓ spostano il treno della riga attiva.',
  ),
  trackOf: (train: string) => text(`Track of ${train}`, `Binario del ${train}`),
  notGiven: text('not given', 'non assegnato'),
  minutes: text('min'),
  noEnd: text('Without minutes it is undetermined.', 'Senza minuti è a tempo indeterminato.'),
  byNumber: text('A train that is not listed', 'Un treno fuori lista'),
};

export const STATES: Partial<Record<ListRow['state'], Text>> = {
  here: text('here', 'in stazione'),
  expected: text('expected', 'atteso'),
  overdue: text('overdue', 'non pervenuto'),
};

/** For the rows, which already say what they are about. */
export const ROW_TITLES: Readonly<Record<string, Text>> = {
  'list.order': text('Bind this order', 'Vincola'),
  'list.release': text('Release the order', 'Svincola'),
  'list.delay': text('Notify', 'Notifica'),
  'list.clear-delay': text('Clear', 'Annulla'),
  'consents.suspend': text('Suspend consents', 'Sospendi i consensi'),
  'consents.resume': text('Resume consents', 'Ripristina i consensi'),
  'departure.consent': text('Consent', 'Concedi'),
  'departure.withdraw': text('Withdraw', 'Annulla'),
  'hold.request': text('Ask', 'Chiedi'),
  'hold.withdraw': text('Withdraw', 'Ritira'),
  'hold.decline': text('Decline', 'Rifiuta'),
  'train.hold': text('Hold', 'Trattieni'),
  'train.release': text('Release', 'Rilascia'),
};

export function holdAt(station: string): Text {
  return text(`Hold at ${station}`, `Trattieni a ${station}`);
}

export function requestCall({ state, minutes }: HoldRequest, post: string): Text {
  if (state === 'withdrawn') return text(`${post} can now receive it`, `${post} ora può riceverlo`);
  return minutes === UNDETERMINED
    ? text(`${post} asks to hold it`, `${post} chiede di trattenerlo`)
    : text(`${post} asks to delay it by ${minutes} min`, `${post} chiede di ritardarlo di ${minutes} min`);
}
