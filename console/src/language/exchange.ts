import type { Post, SlowdownProgress, StopCause, Text } from '../protocol';
import { text } from './text';

/** The exchange between a driver and the centre. What they say to each other comes worded by the server. */
export const EXCHANGE = {
  title: (train: string) => text(`Communications with train ${train}`, `Comunicazioni con il treno ${train}`),
  silent: text('No communications yet.', 'Ancora nessuna comunicazione.'),
  yourTurn: text('Your turn', 'Tocca a te'),
  waitingFor: (post: string) => text(`Waiting for: ${post}`, `In attesa di: ${post}`),
  calls: text('Call', 'Chiama'),
  orders: text('Orders', 'Prescrizioni'),
  refuse: text('Refuse', 'Nega'),
  signal: text('Signal', 'Segnale'),
  aspect: text('Aspect', 'Aspetto'),
  asKnown: text('as the centre has it', 'come risulta al centro'),
  cause: text('Cause', 'Causa'),
  standing: text('Standing', 'Fermo'),
  atNoSignal: text('not at a signal', 'non a un segnale'),
  progress: text('My slowdown', 'Rallentamento'),
  function: text('Function', 'Funzione'),
  where: text('Where', 'Dove'),
  until: text('As far as', 'Fino a'),
  endOfRun: text('the end of the run', 'fine corsa'),
  atSignal: (signal: string) => text(`at signal ${signal}`, `al segnale ${signal}`),
  fromPlace: (place: string) => text(`from ${place}`, `da ${place}`),
} satisfies Record<string, Text | ((value: never) => Text)>;

export function postText(post: Post, placeName: (code: string) => string): Text {
  if (post === 'driver') return text('Driver', 'Macchinista');
  return text(post === 'dco' ? 'DCO' : `DM ${placeName(post.slice('dm:'.length))}`);
}

/** What can be said without being asked for, in the order of its buttons. */
export const INITIATIVES: Readonly<Record<string, Text>> = {
  'supero-rosso.request': text('Supero Rosso'),
  'restart.request': text('Restart', 'Ripresa corsa'),
  'slowdown.report': text('Error 44', 'Errore 44'),
  'exclusion.report': text('Exclusion', 'Esclusione'),
  'ground-fault.report': text('Ground fault', 'Guasto a terra'),
  'order.pass': text('Pass at stop', 'Superamento'),
  'exclusion.order': text('Exclusion', 'Esclusione'),
  'slowdown.prescribe': text('Slowdown', 'Rallentamento'),
  'supero-rosso.refuse': text('Take back', 'Revoca'),
};

const STOP_CAUSES: Record<StopCause, Text> = {
  '37': text('error 37', 'errore 37'),
  '39': text('error 39', 'errore 39'),
  'lost-pi': text('lost PI', 'perdita di un PI'),
  trip: text('train trip'),
  'no-code': text('no code', 'assenza di codice'),
};

const PROGRESS: Record<SlowdownProgress, Text> = {
  ahead: text('still ahead', 'ancora da impegnare'),
  partly: text('partly run', 'percorso in parte'),
  passed: text('passed', 'già percorso'),
  none: text('none prescribed', 'non prescritto'),
};

/** By parameter, the values of a call that are not names. */
export const CALL_VALUES: Readonly<Record<string, Readonly<Record<string, Text>>>> = {
  cause: STOP_CAUSES,
  progress: PROGRESS,
  aspect: {
    stop: text('at stop', 'a via impedita'),
    steady: text('steady avanzamento or avvio', 'avanzamento o avvio fisso'),
    'red-yellow-yellow': text('red-yellow-yellow', 'rosso-giallo-giallo'),
    clear: text('clear, with code 75', 'via libera con codice 75'),
  },
};
