import type { Aspect, Text } from '../../protocol';
import { text } from '../text';
import { DARK, FLASHING, lamp, monitored, NONE, resting, STEADY, type Wordings } from './wording';

const ASPECTS: Record<Aspect, Text> = {
  red: text('stop (red)', 'via impedita (rosso)'),
  yellow: text('clear (yellow)', 'via libera (giallo)'),
  'yellow-green': text('clear (yellow, green)', 'via libera (giallo, verde)'),
  green: text('clear (green)', 'via libera (verde)'),
  'red-yellow': text('clear, diverging (red, yellow)', 'via libera in deviata (rosso, giallo)'),
  'red-yellow-green': text(
    'clear, diverging (red, yellow, green)',
    'via libera in deviata (rosso, giallo, verde)',
  ),
  'red-green': text('clear, diverging (red, green)', 'via libera in deviata (rosso, verde)'),
};

const LETTERS = Object.fromEntries(
  ['P', 'D', 'A'].flatMap((letter): [string, Text][] => [
    [letter, text(`${letter}, steady`, `${letter} a luce fissa`)],
    [`${letter}-flashing`, text(`${letter}, flashing`, `${letter} a luce lampeggiante`)],
  ]),
);

const LIGHT = { off: DARK, steady: STEADY, flashing: FLASHING };

export const SIGNAL_CONTROLS = {
  aspect: { label: text('Aspect', 'Aspetto'), values: ASPECTS },
  letter: resting(text('Letter', 'Lettera'), { off: DARK, ...LETTERS }),
  degraded: resting(text('Avanzamento or avvio', 'Avanzamento o avvio'), {
    ...LIGHT,
    off: text('dark', 'spento'),
  }),
  'c-light': lamp(text('Front C', 'C anteriore')),
  'c-light-rear': lamp(text('Rear C', 'C posteriore')),
  lamp: monitored(text('Lamp proving', 'Controllo lampade')),
  signal: resting(text('Ordered to', 'Comandato a'), {
    stop: text('stop', 'via impedita'),
    clear: text('clear', 'via libera'),
  }),
} satisfies Wordings;

export const ROUTE_CONTROLS = {
  route: resting(text('Route', 'Itinerario'), {
    idle: text('not set', 'a riposo'),
    registered: text('registered', 'registrato'),
    locked: text('locked', 'bloccato'),
    occupied: text('occupied', 'occupato'),
  }),
  request: resting(text('Request for', 'Richiesta per'), {
    none: text(NONE.en, 'nessuna'),
    requested: text('awaits its route', "in attesa dell'itinerario"),
  }),
  'lever-white': resting(text('White lamp', 'Lampada bianca'), LIGHT),
  'lever-green': resting(text('Green lamp', 'Lampada verde'), LIGHT),
} satisfies Wordings;
