import type { Text } from '../protocol';
import { text } from './text';

/** The console's own wording. States are in `controls/`; commands and refusals come worded by the server. */
export const WORDS = {
  tagline: text('Central traffic control', 'Comando centralizzato del traffico'),
  username: text('Username', 'Nome utente'),
  password: text('Password'),
  signIn: text('Sign in', 'Accedi'),
  screens: text('Screens', 'Schermate'),
  ownWindow: text('Open this screen in a new window', 'Apri questa schermata in una nuova finestra'),
  lineScreen: text('Line', 'Linea'),
  signOut: text('Sign out', 'Esci'),
  linkAdvice: text(
    'No account yet? Open the sign-in link that the server printed when it started.',
    "Non hai un account? Apri il link di accesso stampato dal server all'avvio.",
  ),
  tokenRejected: text('That sign-in is not valid, or has expired.', "L'accesso non è valido o è scaduto."),
  unreachable: text('The server does not answer.', 'Il server non risponde.'),
  notSent: text('Not sent: the server is not connected.', 'Non inviato: il server non è connesso.'),
  noAreas: text('No area is open to you.', 'Nessuna area ti è accessibile.'),
  area: text('Area'),
  language: text('Language', 'Lingua'),
  simulated: text('SIMULATED', 'SIMULATO'),
  connecting: text('Connecting…', 'Connessione…'),
  live: text('Connected', 'Connesso'),
  past: text('Replay', 'Riproduzione'),
  lost: text('Not connected', 'Non connesso'),
  lostAlert: text(
    'Connection lost. The picture is not current and commands are disabled. Reconnecting…',
    'Connessione persa. Il quadro non è aggiornato e i comandi sono disabilitati. Riconnessione…',
  ),

  hintStart: text(
    'Click a signal to start a route, or any other element for its commands.',
    'Clicca un segnale per iniziare un itinerario, o un altro ente per i suoi comandi.',
  ),
  hintCommands: text(
    "Click an element for its state and your commands, or a PdS's name for its keys.",
    'Clicca un ente per il suo stato e i tuoi comandi, o il nome di un PdS per le sue chiavi.',
  ),
  hintWatch: text('Click any element to read its state.', 'Clicca un ente per leggerne lo stato.'),
  hintEnd: (start: string) =>
    text(
      `From ${start}: now click one of the outlined ends. Esc cancels.`,
      `Da ${start}: ora clicca uno dei punti finali evidenziati. Esc annulla.`,
    ),
  hintPreview: (route: string) =>
    text(
      `Click to set route ${route}. Esc cancels.`,
      `Clicca per comandare l'itinerario ${route}. Esc annulla.`,
    ),

  diagram: text('Track diagram', 'Quadro sinottico'),
  zoomIn: text('Zoom in', 'Ingrandisci'),
  zoomOut: text('Zoom out', 'Riduci'),
  zoomFit: text('Fit', 'Adatta'),
  routeEnd: (route: string) => text(`sets route ${route}`, `comanda l'itinerario ${route}`),

  legend: text('Legend', 'Legenda'),
  selection: text('Selected element', 'Ente selezionato'),
  close: text('Close', 'Chiudi'),
  setRoute: text('Set a route', 'Comando itinerario'),
  commands: text('Commands', 'Comandi'),
  noCommands: text('You have no commands here.', 'Qui non hai comandi.'),
  send: text('Send', 'Invia'),

  keyBoard: text('Key board', 'Quadro chiavi'),
  key: (name: string) => text(`Key ${name}`, `Chiave ${name}`),
  keyWith: (holder: string) => text(`key with ${holder}`, `chiave a ${holder}`),
  confirmRoute: (route: string) => text(`Confirm route ${route}`, `Conferma l'itinerario ${route}`),
  setRequested: (route: string) =>
    text(`Set requested route ${route}`, `Comanda l'itinerario richiesto ${route}`),

  alarms: text('Alarms', 'Allarmi'),
  noAlarms: text('None.', 'Nessuno.'),
  alarmAt: (place: string) => text(`Alarm at ${place}`, `Allarme a ${place}`),
  unacknowledged: (count: number) => text(`${count} new`, count === 1 ? '1 nuovo' : `${count} nuovi`),
  repairs: text('To repair', 'Da riparare'),
  also: text('also', 'anche'),

  trains: text('Trains on the line', 'Treni in linea'),
  train: text('Train', 'Treno'),
  whereabouts: text('Position', 'Posizione'),
  nextCall: text('Next call', 'Prossima'),
  track: (name: string) => text(`track ${name}`, `bin. ${name}`),
  noTrains: text('None.', 'Nessuno.'),
  lineEnd: text('boundary', 'confine'),

  log: text('Your commands', 'I tuoi comandi'),
  emptyLog: text('None yet.', 'Ancora nessuno.'),
  unansweredAdvice: text(
    'It may have been executed: check the picture before giving it again.',
    'Potrebbe essere stato eseguito: controlla il quadro prima di ripeterlo.',
  ),

  retype: text('To confirm, retype this code', 'Per confermare, ridigita questo codice'),
  secondsLeft: (seconds: number) => text(`${seconds} s left to confirm`, `${seconds} s per confermare`),
  confirm: text('Confirm', 'Conferma'),
  cancel: text('Cancel', 'Annulla'),
} satisfies Record<string, Text | ((value: never) => Text)>;
