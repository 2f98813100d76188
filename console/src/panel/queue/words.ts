import { text } from '../../language/text';
import type { Text } from '../../protocol';

export const QUEUE = {
  title: text('Alarms and requests', 'Allarmi e richieste'),
  empty: text('Nothing waits for you.', 'Nulla ti attende.'),
  unknown: text('What waits for you is not known.', 'Non è noto cosa ti attende.'),
  next: text('Go to the next (N)', 'Vai al prossimo (N)'),
  open: text('Open…', 'Apri…'),
  minutes: (minutes: number) => text(`${minutes} min`),

  departure: (route: string) =>
    text(`Departure ${route} asks for consent`, `La partenza ${route} chiede il consenso`),
  inversion: (end: string) =>
    text(
      `The other end asks to invert the block at ${end}`,
      `L'altro estremo chiede l'inversione del blocco su ${end}`,
    ),
  regime: (regime: string) =>
    text(`The DCO consents to ${regime}`, `Il DCO ha dato il consenso per ${regime}`),
  routeAsked: text('A route waits for your word', 'Un itinerario attende il tuo comando'),
  leverRight: (route: string) =>
    text(`The crew asks for departure ${route}`, `Il personale del treno chiede la partenza ${route}`),
  leverLeft: (route: string) => text(`Departure ${route} is set`, `La partenza ${route} è comandata`),
  lockedStill: (route: string) =>
    text(
      `Route ${route} is destroyed but still locked`,
      `L'itinerario ${route} è distrutto ma ancora bloccato`,
    ),
  usedUp: (route: string) =>
    text(
      `Route ${route} has been used, and stays locked`,
      `L'itinerario ${route} è stato percorso e resta bloccato`,
    ),
  shuttleReset: (end: string) =>
    text(`The reset of the spola at ${end} is ordered`, `È ordinata la liberazione della spola su ${end}`),
  shuttleUnsealed: (end: string) =>
    text(`The spola at ${end} is to be sealed again`, `La spola su ${end} è da ripiombare`),
  shuttleFailed: (end: string) => text(`The spola at ${end} has failed`, `La spola su ${end} è guasta`),
  carrelloCommanded: (end: string) =>
    text(`The carrello path at ${end} is commanded`, `Il percorso carrello su ${end} è comandato`),
  carrelloReleasable: (end: string) =>
    text(`The carrello path at ${end} may be released`, `Il percorso carrello su ${end} può essere liberato`),
  lineReleasable: (end: string) =>
    text(`The fuori servizio at ${end} may be released`, `Il fuori servizio su ${end} può essere liberato`),
  keyOffered: (key: string) =>
    text(`Key ${key} is being handed over`, `La chiave ${key} è offerta in consegna`),
  halfUnlocked: (point: string) =>
    text(
      `Point ${point} has one of its two authorisations`,
      `Il deviatoio ${point} ha una delle due autorizzazioni`,
    ),
};

/** On the buttons of a row, which already says what they answer. */
export const ANSWERS: Readonly<Record<string, Text>> = {
  'departure.consent': text('Consent', 'Consenti'),
  'branch.consent': text('Consent', 'Consenti'),
  'block.consent': text('Consent', 'Consenti'),
  'regime.select': text('Change', 'Cambia'),
  'route.set': text('Set it', 'Comanda'),
  'route.release': text('Release', 'Libera'),
  'route.destroy': text('Destroy', 'Distruggi'),
  'branch.depart': text('Lever left', 'Levetta a sinistra'),
  'shuttle.reset': text('Reset', 'Libera'),
  'shuttle.begin-work': text('Begin work', 'Inizia i lavori'),
  'carrello.stabilise': text('Stabilise', 'Stabilizza'),
  'carrello.release': text('Release', 'Libera'),
  'line.unstabilise': text('Release', 'Libera'),
  'key.take': text('Take', 'Ricevi'),
  'hand-lock.grant': text('Authorise', 'Autorizza'),
  'supero-rosso.grant': text('Grant', 'Concedi'),
  'supero-rosso.refuse': text('Refuse', 'Nega'),
  'restart.authorise': text('Authorise', 'Autorizza'),
  'overrun.review': text('Close the case', 'Chiudi il caso'),
  'exclusion.acknowledge': text('Take note', 'Prendi atto'),
  'exclusion.confirm': text('Confirm', 'Conferma'),
  'slowdown.prescribe': text('Prescribe', 'Prescrivi'),
  'order.read-back': text('Read back', 'Ripeti'),
};
