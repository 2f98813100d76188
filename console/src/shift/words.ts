import { text } from '../language/text';
import type { Text } from '../protocol';

export const SHIFTS = {
  title: text('Shift handover', 'Passaggio di consegne'),
  now: text('In force now', 'In atto ora'),
  past: text('Past handovers', 'Consegne precedenti'),

  vacant: text('Nobody on duty', 'Nessuno in servizio'),
  onDuty: text('On duty', 'In servizio'),
  heldBy: (name: string) => text(`On duty: ${name}`, `In servizio: ${name}`),
  watching: (name: string) => text(`Watching ${name}`, `Sola visione: ${name}`),
  toSign: text('Handover to sign', 'Consegne da firmare'),

  vacantHelp: text(
    'Any DCO may command. Once one takes duty, the others only watch.',
    'Ogni DCO può comandare. Quando uno prende servizio, gli altri restano in sola visione.',
  ),
  since: (time: string) => text(`since ${time}`, `dalle ${time}`),
  watchingHelp: text(
    'You are watching: you can read everything, and command nothing.',
    'Sei in sola visione: puoi leggere tutto, ma non comandare.',
  ),
  asks: (names: string) => text(`${names} asks to take over`, `${names} chiede le consegne`),
  offeredToYou: (name: string) =>
    text(
      `${name} has signed the handover: read it and sign`,
      `${name} ha firmato le consegne: leggere e firmare`,
    ),
  assignedToYou: text(
    'The ROC has assigned the area to you: read the list and sign',
    "Il ROC ti ha assegnato l'area: leggere l'elenco e firmare",
  ),
  unsigned: text('not signed yet', 'da firmare'),
  leftNotes: text('Notes from the last change of duty', "Annotazioni dell'ultimo cambio"),

  handTo: text('Hand over to', 'Consegne a'),
  assignTo: text('Assign the area to', "Assegna l'area a"),
  anyDco: text('Any DCO', 'Qualsiasi DCO'),
  thisTerminal: text('The next DCO at this terminal', 'Il subentrante a questo terminale'),
  leaveVacant: text('Nobody: leave it vacant', 'Nessuno: lasciala vacante'),
  hasAsked: text('has asked', 'ha chiesto le consegne'),
  connected: text('connected', 'collegato'),
  noCandidate: text('No DCO is connected to whom it could go.', 'Nessun DCO collegato a cui assegnarla.'),
  notesHint: text('What the list does not say', "Ciò che l'elenco non dice"),
  surname: text('Your surname', 'Il tuo cognome'),
  incomingSurname: text("The incoming DCO's surname", 'Cognome del DCO subentrante'),
  changedSinceSigned: text('Changed since the list was signed', "Variazioni dopo la firma dell'elenco"),
  changedSinceOpened: text('Changed while you were reading', 'Variazioni durante la lettura'),
  seen: text('I have read the changes', 'Ho letto le variazioni'),
  noAnswer: text(
    'The command was not confirmed, or had no answer.',
    'Comando non confermato, o senza risposta.',
  ),

  none: text('Nobody has taken duty in this area yet.', "Nessuno ha ancora preso servizio in quest'area."),
  older: text('Older', 'Precedenti'),
  newest: text('Newest', 'Più recenti'),
  print: text('Print', 'Stampa'),
} satisfies Record<string, Text | ((value: never) => Text)>;

export const ACTIONS = {
  'shift.take': text('Take duty', 'Prendi servizio'),
  'shift.request': text('Ask to take over', 'Chiedi le consegne'),
  'shift.offer': text('Sign and hand over', 'Firma e passa le consegne'),
  'shift.accept': text('Sign and take over', 'Firma e subentra'),
  'shift.cancel': text('Cancel the handover', 'Annulla le consegne'),
  'shift.end': text('End duty with nobody following…', 'Fine servizio senza subentrante…'),
  'shift.reassign': text('Reassign the area…', "Riassegna l'area…"),
};

export type ShiftAction = keyof typeof ACTIONS;
