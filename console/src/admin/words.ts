import { text } from '../language/text';
import type { Role, Text } from '../protocol';

export const ADMIN = {
  title: text('Administration', 'Amministrazione'),
  access: text('People and terminals', 'Persone e terminali'),
  lines: text('Lines and timetables', 'Linee e orari'),
  actions: text('Actions', 'Azioni'),
  filter: text('Find a name, role or code', 'Cerca un nome, un ruolo o un codice'),
  noMatch: text('Nothing matches.', 'Nessuna corrispondenza.'),
  lastAdmin: text(
    'Do it anyway. If no admin is left, one can be made only on the server’s command line.',
    'Procedi comunque. Se non resta alcun amministratore, se ne può creare uno solo dalla riga di comando del server.',
  ),
  record: text('Access record', 'Registro degli accessi'),
  wholeRecord: text('Open it all…', 'Apri tutto…'),
  nothingRecorded: text('Nothing yet within your jurisdiction.', 'Ancora nulla nella tua giurisdizione.'),
};

export const GRANT = {
  name: text('Name in the record', 'Nome nel registro'),
  role: text('Role', 'Ruolo'),
  jurisdiction: text('Jurisdiction', 'Giurisdizione'),
  areas: text('Areas', 'Aree'),
  stations: text('Stations', 'Stazioni'),
  train: text('Train (empty for any)', 'Treno (vuoto per tutti)'),
  everyArea: text('Every area', 'Tutte le aree'),
  everyStation: text('Every station', 'Tutte le stazioni'),
  chooseOne: text('Choose at least one.', 'Scegline almeno una.'),
  notServed: text('not served', 'non gestita'),
  onTrain: (train: string): Text => text(`train ${train}`, `treno ${train}`),
};

/** In the order in which they are offered. */
export const ROLE_DUTIES: Record<Role, Text> = {
  dco: text(
    'Works the line: routes, regimes, possessions and messages.',
    'Regola la circolazione: itinerari, regimi, interruzioni e messaggi.',
  ),
  dm: text('Works a station from its local panel.', 'Dirige una stazione dal banco locale.'),
  roc: text(
    'Oversees the traffic, sends messages and imports timetables.',
    'Coordina la circolazione, invia messaggi e importa orari.',
  ),
  dci: text(
    'Enters slowdowns and interruptions, and sends messages.',
    'Inserisce rallentamenti e interruzioni, e invia messaggi.',
  ),
  'branch-dco': text(
    'Gives consents and inhibitions for a branch.',
    'Dà consensi e inibizioni per una diramata.',
  ),
  maintainer: text(
    'Takes and returns keys, and stabilises closures.',
    'Estrae e restituisce le chiavi, e stabilizza i fuori servizio.',
  ),
  escort: text('Escorts a carrello.', 'Scorta un carrello.'),
  driver: text(
    "Makes a driver's calls, and drives a simulated train.",
    'Fa le chiamate del macchinista e conduce un treno simulato.',
  ),
  instructor: text('Runs simulations and exercises.', 'Conduce simulazioni ed esercitazioni.'),
  auditor: text('Reads, replays and exports the record.', 'Consulta, riproduce ed esporta il registro.'),
  admin: text(
    'Manages people, terminals, lines and timetables. Gives no commands.',
    'Gestisce persone, terminali, linee e orari. Non impartisce comandi.',
  ),
  field: text(
    'Equipment that reports the field and obeys its orders.',
    'Apparato che trasmette i controlli dal campo ed esegue i comandi.',
  ),
  train: text('Equipment that reports the state of an SSB.', 'Apparato che trasmette lo stato di un SSB.'),
};

export const PEOPLE = {
  title: text('People', 'Persone'),
  about: text('They sign in with a password, for 12 hours.', 'Accedono con una password, per 12 ore.'),
  none: text('Nobody has an account yet.', 'Nessuno ha ancora un’utenza.'),
  add: text('Add a person', 'Aggiungi una persona'),
  create: text('Add', 'Aggiungi'),
  username: text('Username', 'Nome utente'),
  state: text('Now', 'Adesso'),
  signedIn: text('signed in', 'sessione aperta'),
  signedOut: text('signed out', 'nessuna sessione'),
  you: text('you', 'in uso'),
  change: text('Change', 'Modifica'),
  save: text('Save', 'Salva'),
  reset: text('Reset password', 'Reimposta password'),
  remove: text('Remove', 'Rimuovi'),
  endsSessions: text(
    'Their sessions end at once, and their consoles return to the sign-in.',
    'Le sue sessioni terminano subito e le sue postazioni tornano alla pagina di accesso.',
  ),
  endsOwnSessions: text(
    'This is your own account: you will be signed out.',
    'È l’utenza in uso: questa sessione terminerà.',
  ),
  recordStays: text('What they did stays in the record.', 'Ciò che ha fatto resta nel registro.'),
};

export const PASSWORD = {
  own: text('Password'),
  changeOwn: text('Change your password', 'Cambia la password'),
  current: text('Current password', 'Password attuale'),
  next: text('New password', 'Nuova password'),
  again: text('Type it again', 'Ripeterla'),
  rule: text('At least 8 characters.', 'Almeno 8 caratteri.'),
  differ: text('The two passwords differ.', 'Le due password non coincidono.'),
  endsOthers: text('Your other sessions will end.', 'Le altre sessioni termineranno.'),
  changed: text('Your password has been changed.', 'La password è stata cambiata.'),
};

export const TERMINALS = {
  title: text('Terminal tokens', 'Token dei terminali'),
  about: text(
    'For fixed consoles and equipment, which need no password.',
    'Per postazioni fisse e apparati, che non usano password.',
  ),
  none: text('There is no token in force.', 'Non c’è alcun token in vigore.'),
  add: text('Create a token', 'Crea un token'),
  create: text('Create', 'Crea'),
  created: text('Created', 'Creato'),
  expires: text('Expires', 'Scade'),
  never: text('never', 'mai'),
  afterDays: (days: number): Text =>
    days === 1 ? text('after 1 day', 'dopo 1 giorno') : text(`after ${days} days`, `dopo ${days} giorni`),
  connected: text('connected', 'collegato'),
  notConnected: text('not connected', 'non collegato'),
  you: text('this console', 'questa postazione'),
  revoke: text('Revoke', 'Revoca'),
  revocation: text(
    'The token stops working at once, and cannot be brought back. A console that uses it returns to the sign-in.',
    'Il token cessa subito di funzionare e non si può ripristinare. Una postazione che lo usa torna alla pagina di accesso.',
  ),
  inUse: text('It is connected now.', 'In questo momento è collegato.'),
  fieldInUse: text(
    'Field equipment is connected with it: its PdS will read unknown, and their signals will go to stop.',
    'Lo usa un apparato di campo: i suoi PdS resteranno senza controlli e i loro segnali si disporranno a via impedita.',
  ),
  ownToken: text(
    'This console uses it: you will be signed out.',
    'Lo usa questa postazione: la sessione terminerà.',
  ),
  ready: (name: string): Text => text(`The token of ${name}`, `Il token di ${name}`),
  once: text(
    'Copy it now: it cannot be shown again. Whoever has it can act in that role.',
    'Copialo ora: non potrà più essere mostrato. Chi lo possiede può agire con quel ruolo.',
  ),
  link: text('Console link', 'Collegamento alla postazione'),
  token: text('Token'),
};

export const LINES = {
  change: text('Change a line', 'Cambia una linea'),
  about: text(
    'Download it, edit it and upload it. A file with a new area code adds an area. Nothing changes until you confirm.',
    'Scaricala, modificala e caricala. Un file con un nuovo codice di area aggiunge un’area. Nulla cambia fino alla conferma.',
  ),
  upload: text('Upload a line file…', 'Carica un file di linea…'),
  wholeAreaOnly: text(
    'A line belongs to the whole area, so an admin of some stations cannot change it.',
    'La linea riguarda l’intera area: l’amministratore di alcune stazioni non può cambiarla.',
  ),
  simulated: text('simulated field', 'campo simulato'),
  external: text('real equipment', 'apparati reali'),
  added: text('added by an admin', 'aggiunta da un amministratore'),
  download: text('Download', 'Scarica'),
  timetable: text('Timetable', 'Orario'),
  noTimetable: text('No timetable', 'Nessun orario'),
  timetableOf: (source: string, trains: number): Text =>
    text(`Timetable ${source}. Trains today: ${trains}`, `Orario ${source}. Treni di oggi: ${trains}`),
  since: text('In force from', 'In vigore dal'),
  by: text('Loaded by', 'Caricata da'),
  file: text('File'),
  line: text('Line', 'Linea'),
  places: text('Places', 'Località'),
  current: text('in force', 'in vigore'),
  atStart: text('the server, as it started', 'il server, all’avvio'),
  withdraw: text('Withdraw', 'Ritira'),
  withdrawal: text(
    'The area stops being served, and its consoles are told. Its record stays.',
    'L’area non sarà più gestita e le sue postazioni ne saranno avvisate. Il suo registro resta.',
  ),
  unusable: (name: string): Text =>
    text(`${name} cannot be used. Nothing has changed.`, `${name} non è utilizzabile. Nulla è cambiato.`),
  applied: (area: string): Text =>
    text(`The new line of ${area} is in force.`, `La nuova linea di ${area} è in vigore.`),
  thenTimetable: text(
    'Some trains of its timetable no longer fit: import the timetable again.',
    'Alcuni treni del suo orario non sono più compatibili: importa di nuovo l’orario.',
  ),
};

export const DRAFT = {
  title: text('Uploaded line', 'Linea caricata'),
  replaces: (area: string): Text =>
    text(`would replace the line of ${area}`, `sostituirebbe la linea di ${area}`),
  adds: (area: string): Text => text(`would add the area ${area}`, `aggiungerebbe l’area ${area}`),
  none: (area: string): Text =>
    text(`is the line already in force in ${area}`, `è la linea già in vigore in ${area}`),
  outdated: (area: string): Text =>
    text(
      `was compared with a line that ${area} no longer has: upload it again`,
      `è stata confrontata con una linea che ${area} non ha più: caricala di nuovo`,
    ),
  changes: text('What changes', 'Che cosa cambia'),
  onlyWording: text(
    'Only how the file is written: the railway is the same.',
    'Solo la scrittura del file: l’impianto è lo stesso.',
  ),
  where: text('Where', 'Dove'),
  what: text('What', 'Che cosa'),
  before: text('In force', 'In vigore'),
  after: text('Uploaded', 'Caricata'),
  added: text('added', 'in più'),
  removed: text('removed', 'in meno'),
  losses: text('What would be lost', 'Che cosa si perde'),
  noLosses: text(
    'Nothing. The record, open messages and entered data are kept.',
    'Nulla. Il registro, i messaggi aperti e i dati inseriti si conservano.',
  ),
  noLossesAtRest: text(
    'Nothing, once the line is at rest. The record, open messages and entered data are kept.',
    'Nulla, quando la linea sarà a riposo. Il registro, i messaggi aperti e i dati inseriti si conservano.',
  ),
  fits: (source: string): Text =>
    text(
      `“${source}” still fits, and stays in force.`,
      `«${source}» è ancora compatibile e resta in vigore.`,
    ),
  misfits: (source: string, leftOut: number, trains: number): Text =>
    text(
      `“${source}” stays in force, with ${leftOut} of its ${trains} trains left out. After the switch, import a timetable made for the new line.`,
      `«${source}» resta in vigore, con ${leftOut} treni esclusi su ${trains}. Dopo il cambio, importa un orario adatto alla nuova linea.`,
    ),
  stranded: text(
    'People and tokens that would lose a station',
    'Persone e token che perderebbero una stazione',
  ),
  noneStranded: text('None.', 'Nessuno.'),
  discard: text('Discard the file', 'Scarta il file'),
  switch: text('Switch to this line', 'Passa a questa linea'),
  add: text('Add the area', 'Aggiungi l’area'),
  discardAndSwitch: text('Discard the simulation and switch', 'Scarta la simulazione e passa alla linea'),
  switching: text(
    'The area starts afresh on the new line, and every console follows by itself. For a few seconds it takes no commands.',
    'L’area riparte da capo sulla nuova linea e ogni postazione la segue da sé. Per qualche secondo non accetta comandi.',
  ),
  realEquipment: text(
    'This area commands real equipment, which must match the new line and will have to attach again.',
    'Quest’area comanda apparati reali, che devono corrispondere alla nuova linea e dovranno ricollegarsi.',
  ),
  adding: text(
    'The area is served from now on, with no timetable.',
    'L’area sarà gestita da subito, senza orario.',
  ),
  discarding: text(
    'Discard the simulation: its trains, routes and possessions are thrown away, for everyone who is working in it.',
    'Scarta la simulazione: i suoi treni, itinerari e interruzioni vanno persi, per chiunque vi stia lavorando.',
  ),
};

export const SAFETY = {
  title: text('Is it safe now?', 'È sicuro adesso?'),
  safe: text('Safe: the line is at rest.', 'Sicuro: la linea è a riposo.'),
  unknown: text('Not known just now.', 'Al momento non è noto.'),
  unsafe: (count: number): Text =>
    count === 1
      ? text('Not safe: 1 obstacle.', 'Non sicuro: 1 ostacolo.')
      : text(`Not safe: ${count} obstacles.`, `Non sicuro: ${count} ostacoli.`),
  follows: text('The list keeps itself up to date.', 'L’elenco si aggiorna da sé.'),
  obstacles: text('Obstacles', 'Ostacoli'),
  unread: (stations: string): Text =>
    text(
      `No equipment answers at ${stations}. Only the record vouches for them: make sure that they are clear.`,
      `Nessun apparato risponde a ${stations}. Ne fa fede solo il registro: accertarsi che siano liberi.`,
    ),
};
