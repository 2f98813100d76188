import { text } from '../language/text';
import type { Message, Standing, Text, TrayItem } from '../protocol';

export const MESSAGES = {
  title: text('Messages', 'Messaggi'),
  panel: text('Messages and running', 'Messaggi e circolazione'),
  widen: text('Widen', 'Allarga'),
  narrow: text('Narrow', 'Restringi'),
  back: text('Back', 'Indietro'),
  compose: text('New message…', 'Nuovo messaggio…'),
  post: text('Your post', 'Il tuo posto'),
  pick: text('Pick an item of the list.', "Scegli una voce dell'elenco."),
  none: text('No messages.', 'Nessun messaggio.'),
  loading: text('Loading…', 'Caricamento…'),
  unread: text(
    'This could not be read, and may be out of date.',
    'Lettura non riuscita: i dati possono non essere aggiornati.',
  ),
  older: text('Older', 'Precedenti'),
  newer: text('Newer', 'Successivi'),
  number: (number: number) => text(`no. ${number}`, `n. ${number}`),

  from: text('From', 'Da'),
  to: text('To', 'A'),
  sent: text('Sent', 'Trasmesso'),
  written: text('Written', 'Redatto'),
  closed: text('Closed', 'Chiuso'),
  signature: text('Signed', 'Firma'),
  surname: text('Your surname', 'Il tuo cognome'),
  report: text('Transmission report', 'Rapporto di trasmissione'),
  incomingNumber: (number: number) => text(`incoming no. ${number}`, `n. ${number} in arrivo`),
  received: text('Received', 'Ricevuto'),
  due: text('Confirmation due', 'Termine per la conferma'),
  reminded: text('Reminded', 'Sollecitato'),
  confirmed: text('Confirmed', 'Confermato'),
  sentBack: text('Sent back', 'Conferma respinta'),
  accepted: text('Accepted', 'Conferma accettata'),
  communication: text('Other communication', 'Altra comunicazione'),
  note: text('Registered note', 'Annotazione registrata'),
  outgoingText: text('The message', 'Messaggio in partenza'),
  confirmationOf: (post: string) => text(`Confirmation of ${post}`, `Conferma di ${post}`),
  confirmationText: text('Your confirmation, in full', 'Testo di conferma, per esteso'),
  copy: text('Copy to a new message', 'Copia in un nuovo messaggio'),

  printMessage: text('Print', 'Stampa'),
  printReport: text('Print the report', 'Stampa il rapporto'),
  printRegister: text('Print the register', 'Stampa il registro'),
  registerPost: text('Register of', 'Registro di'),
  registerDay: text('Day', 'Giorno'),
  notPrinted: text(
    'The page could not be fetched for printing.',
    'Non è stato possibile ottenere la pagina da stampare.',
  ),

  searchText: text('Text', 'Testo'),
  searchPost: text('Post', 'Posto'),
  searchTrain: text('Train', 'Treno'),
  searchKind: text('Kind', 'Tipo'),
  searchFrom: text('From', 'Dal'),
  searchTo: text('Until', 'Al'),
  any: text('any', 'tutti'),

  silence: text('Silence', 'Tacita'),
  silenced: text('Silenced', 'Tacitato'),
  soundBlocked: text(
    'The browser is blocking the sound: click to allow it',
    'Il browser blocca il suono: clicca per consentirlo',
  ),
  more: (count: number) => text(`and ${count} more`, `e altri ${count}`),
  notConfirmedBy: (posts: string) => text(`not confirmed by ${posts}`, `non confermato da ${posts}`),
} satisfies Record<string, Text | ((value: never) => Text)>;

export const FORM = {
  optional: text('optional', 'facoltativo'),
  to: text('To', 'Destinatari'),
  alsoTo: text('Also to', 'Anche a'),
  addedByCentre: text(
    'The posts concerned are added by the centre.',
    'I posti interessati sono aggiunti dal sistema.',
  ),
  unstaffed: text('not staffed', 'non presenziato'),
  calls: text('Calls, in running order', 'Fermate, in ordine di marcia'),
  place: text('Place', 'Località'),
  arrival: text('Arrival', 'Arrivo'),
  departure: text('Departure', 'Partenza'),
  addCall: text('Add a call', 'Aggiungi una fermata'),
  removeCall: text('Remove the call', 'Togli la fermata'),
  time: text('time', 'ora'),
  day: text('day, if not today', 'giorno, se non è oggi'),
  timeFormat: text('A time of the 24-hour clock, such as 08:30', "Un'ora nel formato 24 ore, come 08:30"),
  nothingToChoose: text('There is none to choose.', 'Non ce ne sono da scegliere.'),
  send: text('Send', 'Inoltra'),
  enter: text('Enter', 'Inserisci'),
  saveDraft: text('Save as a draft', 'Salva come bozza'),
  offline: text('Not connected. What you have typed is kept.', 'Non connesso. Quanto digitato è conservato.'),
  unanswered: text(
    'It may have been executed. Give it again unchanged: it will not be executed twice.',
    'Potrebbe essere stato eseguito. Ripetilo invariato: non sarà eseguito due volte.',
  ),
  yes: text('yes', 'sì'),
  no: text('no'),
};

export const BOXES = {
  'to-do': text('To do', 'Da fare'),
  open: text('Open', 'Aperti'),
  incoming: text('Incoming', 'In arrivo'),
  outgoing: text('Outgoing', 'In partenza'),
  drafts: text('Drafts', 'Bozze'),
  search: text('Search', 'Ricerca'),
};
export type Box = keyof typeof BOXES;

export const STATUS_NAMES: Record<Message['status'], Text> = {
  draft: text('draft', 'bozza'),
  cancelled: text('cancelled', 'annullato'),
  sent: text('awaits confirmation', 'in attesa di conferma'),
  confirmed: text('sent and confirmed', 'trasmesso e confermato'),
  completed: text('completed', 'completato'),
};

export const STANDINGS: Record<Standing, Text> = {
  unsent: text('not sent', 'non inoltrato'),
  'not-received': text('not received', 'non ricevuto'),
  unconfirmed: text('not confirmed', 'non confermato'),
  'to-accept': text('confirmation to be judged', 'conferma da valutare'),
  confirmed: text('confirmed', 'confermato'),
  completed: text('completed otherwise', 'completato altrimenti'),
};

const TO_CONFIRM = text('Message to confirm', 'Messaggio da confermare');

export const TASK_NAMES: Record<TrayItem['task'], Text> = {
  receive: TO_CONFIRM,
  confirm: TO_CONFIRM,
  reminded: text('Confirmation requested', 'Conferma sollecitata'),
  draft: text('Draft to send', 'Bozza da inoltrare'),
  accept: text('Confirmation to judge', 'Conferma da valutare'),
  overdue: text('Confirmation overdue', 'Conferma non pervenuta'),
};

/** The buttons of a message. */
export const ACTION_TITLES: Readonly<Record<string, Text>> = {
  'message.accept': text('Accept', 'Regolarmente confermato'),
  'message.reject': text('Send back', 'Respingi'),
  'message.remind': text('Remind', 'Sollecita'),
  'message.complete': text('Other communication', 'Altra comunicazione'),
  'message.annotate': text('Registered note', 'Annotazione registrata'),
  'message.forward': text('Send the draft', 'Inoltra la bozza'),
  'message.cancel': text('Cancel the draft', 'Annulla la bozza'),
};
