import { text } from '../language/text';

export const DESK = {
  notNow: text('Not possible now', 'Ora non è possibile'),
  state: text('State', 'Stato'),
  moreCauses: (count: number) =>
    text(
      `${count} more: point at a dashed command for its own`,
      `Altri ${count}: punta un comando tratteggiato per il suo`,
    ),
  alike: (count: number) => text(`and ${count} alike`, count === 1 ? 'e 1 simile' : `e ${count} simili`),
  wouldBeRefused: text('It would be refused:', 'Sarebbe rifiutato:'),
  aRoute: text('a route: no route is set', 'un itinerario: nessuno è comandato'),
  aNewRoute: text('a new route: the train has passed it', "un nuovo itinerario: il treno l'ha superato"),
  itsDirection: text('the block to be oriented its way', "l'orientamento del blocco nel suo senso"),
  itsLine: text('the equipment of its block section', 'gli enti della sua sezione di blocco'),
  wholeLog: text('Show all', 'Mostra tutti'),
  shortLog: text('Show fewer', 'Riduci elenco'),
  wrongCode: text('That is not the code.', 'Il codice non corrisponde.'),
  nothingYet: text('Nothing changes until you confirm.', 'Nulla cambia finché non confermi.'),

  guide: text('Getting started', 'Per cominciare'),
  firstRoute: text('Set a route in two clicks', 'Un itinerario in due clic'),
  steps: [
    [
      text('Click its start', "Clicca l'origine"),
      text(
        'A signal, a line point such as A1, or a track.',
        'Un segnale, un punto di linea come A1 o un binario.',
      ),
    ],
    [
      text('Click an outlined end', 'Clicca un punto finale'),
      text(
        'One with a cross would be refused, and says why.',
        'Se ha una croce sarebbe rifiutato, e dice perché.',
      ),
    ],
    [
      text('Watch it form', 'Guardalo formarsi'),
      text(
        'The signal clears, or says what it waits for.',
        'Il segnale va a via libera, o dice che cosa attende.',
      ),
    ],
  ] as const,
  pickStart: text('Pick a start for me', "Suggerisci un'origine"),
  enlarge: text('Enlarge', 'Espandi'),
  shrink: text('Shrink', 'Comprimi'),
  keys: [
    [':', text('type a command', 'scrivi un comando')],
    ['N', text('next in the queue', 'prossimo in coda')],
    ['?', text('all keys', 'tutti i tasti')],
  ] as const,
};
