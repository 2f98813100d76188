import type { Aspect, Regime, Text } from '../protocol';
import { text } from './text';

const NONE = text('none', 'nessuno');
const UNKNOWN = text('unknown', 'sconosciuto');

const REGIMES: Record<Regime, Text> = {
  J: text('J: remote control', 'J: telecomando'),
  'TP/J': text('TP/J: permanent route', 'TP/J: tracciato permanente'),
  'AutA/J': text('AutA/J: automatic working', 'AutA/J: automatismo'),
  'J-DL': text('J-DL: remote control, with a local ambit', 'J-DL: telecomando con dirigenza locale'),
  SPT: text('SPT: temporary gate station', 'SPT: stazione porta temporanea'),
  SP: text('SP: gate station', 'SP: stazione porta'),
  SPI: text('SPI: inner gate station', 'SPI: stazione porta interna'),
  EDCO: text('EDCO: excluded from the DCO', 'EDCO: esclusione DCO'),
  'TP/EDCO': text('TP/EDCO: permanent route, set locally', 'TP/EDCO: tracciato permanente locale'),
  'AutA/EDCO': text('AutA/EDCO: automatic working, set locally', 'AutA/EDCO: automatismo locale'),
  'TP/NC': text('TP/NC: permanent route, not connected', 'TP/NC: tracciato permanente, non collegato'),
};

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

/** Each kind of control: what it is called, and its values in words. */
const CONTROLS = {
  regime: { label: text('Regime'), values: REGIMES },
  'regime-consent': { label: text('Regime consent', 'Consenso regime'), values: { none: NONE } },
  link: {
    label: text('Field link', 'Collegamento'),
    values: { up: text('working', 'attivo'), down: text('down', 'interrotto') },
  },
  'auto-routing': {
    label: text('Auto routing', 'Itinerari automatici'),
    values: { on: text('on', 'attivi'), paused: text('paused', 'in pausa'), off: text('off', 'sospesi') },
  },
  route: {
    label: text('Route', 'Itinerario'),
    values: {
      registered: text('registered', 'registrato'),
      locked: text('locked', 'bloccato'),
      occupied: text('occupied', 'occupato'),
    },
  },
  locking: { label: text('Held by route', 'Bloccato da'), values: { none: NONE } },
  aspect: { label: text('Aspect', 'Aspetto'), values: ASPECTS },
  point: {
    label: text('Position', 'Posizione'),
    values: {
      normal: text('normal', 'normale'),
      reverse: text('reverse', 'rovescio'),
      moving: text('moving', 'in manovra'),
    },
  },
  circuit: {
    label: text('State', 'Stato'),
    values: { free: text('free', 'libero'), occupied: text('occupied', 'occupato') },
  },
  train: {
    label: text('Train', 'Treno'),
    values: { none: NONE, '?': text('unidentified', 'non identificato') },
  },
  crossing: {
    label: text('Barriers', 'Barriere'),
    values: {
      open: text('open', 'aperte'),
      closing: text('closing', 'in chiusura'),
      closed: text('closed', 'chiuse'),
    },
  },
  block: {
    label: text('Block', 'Blocco'),
    values: {
      arrivals: text('for arrivals', 'per gli arrivi'),
      departures: text('for departures', 'per le partenze'),
    },
  },
  'block-request': {
    label: text('Inversion', 'Inversione'),
    values: {
      none: text('not requested', 'non richiesta'),
      sent: text('requested from here', 'richiesta inviata'),
      received: text('awaits consent here', 'richiesta ricevuta'),
    },
  },
  line: {
    label: text('Line', 'Linea'),
    values: {
      'in-service': text('in service', 'in servizio'),
      closed: text('out of service', 'fuori servizio'),
    },
  },
  consent: {
    label: text('Departure consent', 'Consenso partenza'),
    values: { none: NONE, requested: text('requested', 'richiesto'), granted: text('granted', 'concesso') },
  },
  inhibition: {
    label: text('Inhibition', 'Inibizione'),
    values: { off: text('off', 'assente'), on: text('signals inhibited', 'segnali inibiti') },
  },
} satisfies Record<string, { label: Text; values: Record<string, Text> }>;

export type ControlKind = keyof typeof CONTROLS;

export function controlLabel(kind: ControlKind): Text {
  return CONTROLS[kind].label;
}

/** A value without wording, such as a train's number, stands for itself. */
export function stateText(kind: ControlKind, value: string): Text {
  const values: Record<string, Text> = CONTROLS[kind].values;
  return (
    (Object.hasOwn(values, value) ? values[value] : undefined) ??
    (value === 'unknown' ? UNKNOWN : text(value))
  );
}
