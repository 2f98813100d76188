import type { Message, Standing } from '../../protocol/messages';
import type { Text } from '../../protocol/text';

const text = (en: string, it: string): Text => ({ en, it });

export const WORDS = {
  message: text('Message', 'Messaggio'),
  report: text('Transmission report', 'Rapporto di trasmissione'),
  register: text('Message register', 'Protocollo dei messaggi'),
  category: text('Category', 'Categoria'),
  simulated: text('SIMULATION: not valid for railway operation', "SIMULAZIONE: non valido per l'esercizio"),
  partlySimulated: text(
    'The messages marked SIMULATION are not valid for railway operation',
    "I messaggi contrassegnati SIMULAZIONE non sono validi per l'esercizio",
  ),
  simulation: text('SIMULATION', 'SIMULAZIONE'),
  draft: text('DRAFT: it has not been sent', 'BOZZA: non inoltrata'),
  cancelled: text('CANCELLED DRAFT: it was never sent', 'BOZZA ANNULLATA: mai inoltrata'),
  number: text('No.', 'N.'),
  outgoingNumber: text('Outgoing no.', 'N. in partenza'),
  incomingNumber: text('Incoming no.', 'N. in arrivo'),
  sender: text('Sender', 'Mittente'),
  addressee: text('Addressee', 'Destinatario'),
  addressees: text('Addressees', 'Destinatari'),
  theirNumbers: text('Addressees, incoming no.', 'Destinatari, n. in arrivo'),
  post: text('Post', 'Posto'),
  date: text('Date', 'Data'),
  kind: text('Kind', 'Tipo'),
  trains: text('Trains', 'Treni'),
  status: text('Status', 'Stato'),
  writtenAt: text('Written at', 'Ora di compilazione'),
  sentAt: text('Sent at', 'Ora di trasmissione'),
  receivedAt: text('Received at', 'Ora di ricevimento'),
  closedAt: text('Closed', 'Chiusura'),
  text: text('Text', 'Testo'),
  signature: text('Signature', 'Firma'),
  confirmation: text('Confirmation', 'Conferma'),
  confirmations: text('Confirmations of receipt', 'Conferme di ricevimento'),
  reminder: text('Reminder', 'Sollecito'),
  rejection: text('Confirmation sent back', 'Conferma non regolare'),
  acceptance: text('Accepted as duly confirmed', 'Incarico regolarmente confermato'),
  communication: text('Other registered communication', 'Diversa comunicazione registrata'),
  note: text('Registered note', 'Annotazione registrata'),
  due: text('Confirmation due by', 'Conferma attesa entro'),
  outgoing: text('Outgoing', 'In partenza'),
  incoming: text('Incoming', 'In arrivo'),
  none: text('No messages.', 'Nessun messaggio.'),
  printed: text('Printed', 'Stampato il'),
  by: text('by', 'da'),
  asOf: text('As recorded up to entry', 'Situazione alla voce di registrazione'),
  zone: text('Times are those of', 'Ore del fuso'),
} as const satisfies Record<string, Text>;

export const STATUS_WORDS: Readonly<Record<Message['status'], Text>> = {
  draft: text('Draft', 'Bozza'),
  cancelled: text('Cancelled', 'Annullato'),
  sent: text('Sent, not yet confirmed by all', 'Trasmesso, in attesa di conferma'),
  confirmed: text('Sent and confirmed', 'Trasmesso e confermato'),
  completed: text('Completed without every confirmation', 'Completato senza tutte le conferme'),
};

export const STANDING_WORDS: Readonly<Record<Standing, Text>> = {
  unsent: text('Not sent', 'Non inoltrato'),
  'not-received': text('NOT RECEIVED, NOT CONFIRMED', 'NON RICEVUTO, NON CONFERMATO'),
  unconfirmed: text('NOT CONFIRMED', 'NON CONFERMATO'),
  'to-accept': text('Confirmed, yet to be accepted', 'Confermato, da accettare'),
  confirmed: text('Confirmed', 'Confermato'),
  completed: text('Not confirmed; report completed', 'Non confermato; rapporto completato'),
};
