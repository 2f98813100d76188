import { text } from '../language/text';
import { REPLAY_ROLES, TRAFFIC_READERS, type Role, type Text } from '../protocol';

export interface KeyGroup {
  title: Text;
  /** Those who have a use for them. Without it, everyone. */
  roles?: readonly Role[];
  /** The keys, separated by spaces, and what they do. */
  keys: readonly (readonly [string, Text])[];
}

/** What the keyboard help lists. */
export const KEY_GROUPS: readonly KeyGroup[] = [
  {
    title: text('Everywhere', 'Ovunque'),
    keys: [
      ['?', text('This help', 'Questa guida')],
      ['Tab Shift+Tab', text('Next or previous control', 'Controllo successivo o precedente')],
      ['Esc', text('Clear the selection, or cancel a dialog', 'Annulla la selezione o la finestra')],
    ],
  },
  {
    title: text('Commanding', 'Comandi'),
    keys: [
      ['N', text('Next alarm or request', 'Prossimo allarme o richiesta')],
      [': /', text('The command line', 'La riga di comando')],
      ['Tab', text('There: complete the word', 'Nella riga: completa la parola')],
      [
        '↑ ↓',
        text('There: earlier commands, or the completions', 'Nella riga: comandi precedenti o completamenti'),
      ],
    ],
  },
  {
    title: text('Track diagram', 'Quadro sinottico'),
    keys: [
      ['↑ ↓', text('Previous or next PdS', 'PdS precedente o successivo')],
      ['← →', text('Previous or next element or train', 'Ente o treno precedente o successivo')],
      [
        'Enter Space',
        text("As a click: a route's start, then its end", "Come un clic: l'origine, poi il punto finale"),
      ],
      ['D', text('The PdS in detail, or the whole line', "Il PdS in dettaglio, o l'intera linea")],
      ['+ - 0', text('Zoom in, zoom out, fit', 'Ingrandisci, riduci, adatta')],
      ['Shift', text('With an arrow: pan', 'Con una freccia: scorri')],
      ['PgUp PgDn Home End', text('Pan by a page, or to an end', "Scorri di una pagina, o fino all'estremo")],
    ],
  },
  {
    title: text('Train graph', 'Grafico treni'),
    roles: TRAFFIC_READERS,
    keys: [
      ['← → ↑ ↓', text('Move about', 'Scorri')],
      ['+ -', text('Zoom on the time', 'Ingrandisci o riduci il tempo')],
      ['PgUp PgDn', text('Zoom on the line', 'Ingrandisci o riduci la linea')],
      ['Home', text('Back to the present', 'Torna al presente')],
    ],
  },
  {
    title: text('Train lists', 'Lista Treni'),
    roles: ['dco', 'dm'],
    keys: [['Alt+↑ Alt+↓', text('Move a departure up or down', 'Anticipa o posticipa una partenza')]],
  },
  {
    title: text('Replay', 'Riproduzione'),
    roles: REPLAY_ROLES,
    keys: [
      ['Space K', text('Play or pause', 'Riproduci o metti in pausa')],
      ['- +', text('Slower or faster', 'Più lento o più veloce')],
      ['← →', text('Previous or next event', 'Evento precedente o successivo')],
      [', .', text('Previous or next entry', 'Registrazione precedente o successiva')],
      ['J L', text('A minute back or on', 'Un minuto indietro o avanti')],
      ['Home End', text('Start or end of the record', 'Inizio o fine della registrazione')],
    ],
  },
  {
    title: text('Simulated clock', 'Orologio simulato'),
    roles: ['instructor'],
    keys: [
      ['K', text('Pause or start', 'Ferma o avvia')],
      ['< >', text('Slower or faster', 'Più lento o più veloce')],
    ],
  },
  {
    title: text('Cab', 'Cabina'),
    roles: ['driver', 'instructor'],
    keys: [
      ['↑ ↓ 0', text('Traction, brake, coast', 'Trazione, freno, inerzia')],
      ['E', text('Emergency brake', 'Frenatura rapida')],
      ['V', text('Vigilante')],
      ['P S O', text('PRE, SR, OVERRIDE')],
      ['F R', text('RF, RIC')],
    ],
  },
];

/** As they are printed on an Italian keyboard. */
export const KEY_CAPS: Readonly<Record<string, Text>> = {
  Enter: text('Enter', 'Invio'),
  Space: text('Space', 'Spazio'),
  PgUp: text('PgUp', 'Pag↑'),
  PgDn: text('PgDn', 'Pag↓'),
  Shift: text('Shift', 'Maiusc'),
  End: text('End', 'Fine'),
  'Shift+Tab': text('Shift+Tab', 'Maiusc+Tab'),
};
