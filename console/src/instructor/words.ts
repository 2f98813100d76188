import { text } from '../language/text';
import type { Text } from '../protocol';

export const INSTRUCTOR = {
  title: text('Instructor', 'Istruttore'),
  clock: text('Simulated clock', 'Orologio simulato'),
  pause: text('Pause', 'Pausa'),
  start: text('Start', 'Avvia'),
  speed: (rate: number): Text => text(`Speed ×${rate}`, `Velocità ×${rate}`),
  exercises: text('Exercises', 'Esercitazioni'),
  cabs: text('Cabs', 'Cabine'),

  inject: text('Faults and delays', 'Guasti e ritardi'),
  howTo: [
    text(
      'Click a point, signal, track or station name to make it fail.',
      'Clicca un deviatoio, un segnale, un binario o il nome di una stazione per guastarlo.',
    ),
    text(
      'Click a train, on the line or in the list, to delay it or give it a fault.',
      'Clicca un treno, in linea o in elenco, per ritardarlo o provocargli un guasto.',
    ),
    text(
      'Fork the area to try something out, or to give trainees their own.',
      "Duplica l'area per fare una prova, o per darne una agli allievi.",
    ),
  ],
  wholeStation: (name: string): Text => text(`All of ${name}`, `Tutta ${name}`),
  cannotFail: text('This has no fault of its own.', 'Questo ente non ha guasti propri.'),
  repair: text('Repair', 'Ripara'),
  repairAll: text('Repair all', 'Ripara tutto'),
  withdraw: text('Withdraw', 'Ritira'),
  inForce: text('Faults in force', 'Guasti in atto'),
  noFaults: text('Everything works.', 'Tutto funziona.'),

  delay: text('Delay', 'Ritardo'),
  doDelay: text('Delay it', 'Ritarda'),
  minutes: text('Minutes', 'Minuti'),
  whereDelayed: text('Where it is held', 'Dove è trattenuto'),
  onEntry: text('before it comes', "prima dell'ingresso"),
  here: text('where it is', 'dove si trova'),
  at: (place: string): Text => text(`at ${place}`, `a ${place}`),
  onboard: text('Onboard fault', 'Guasto a bordo'),
  openCab: text('Open its cab', 'Apri la cabina'),
  notSimulated: text(
    'No simulated train has this number now.',
    'Al momento nessun treno simulato ha questo numero.',
  ),
  comesLate: (minutes: number): Text =>
    text(`Comes ${minutes} min late`, `Entra con ${minutes} min di ritardo`),
  heldFor: (minutes: number, where: Text): Text =>
    text(`To be held ${minutes} min ${where.en}`, `Da trattenere ${minutes} min ${where.it}`),
  heldUntil: (time: string): Text => text(`Held until ${time}`, `Trattenuto fino alle ${time}`),

  toCome: text('Trains to come', 'Treni in arrivo'),
  noneToCome: text('None is due in the next six hours.', 'Nessuno nelle prossime sei ore.'),
  due: text('Due', 'Ora'),
  train: text('Train', 'Treno'),
  run: text('Run', 'Percorso'),
  delayBy: (train: string, minutes: number): Text =>
    text(`Delay ${train} by ${minutes} min`, `Ritarda ${train} di ${minutes} min`),
  more: (count: number): Text => text(`Show ${count} more`, `Mostra altri ${count}`),

  commands: text("Trainees' commands", 'Comandi degli allievi'),
  noCommands: text('Nobody has commanded anything yet.', 'Nessuno ha ancora dato comandi.'),

  areas: text('Training areas', 'Aree di addestramento'),
  areasAndLinks: text('Areas and trainee links', 'Aree e link per gli allievi'),
  noAreas: text(
    'None is open. A fork is a copy to train on: nothing done there reaches the original.',
    "Nessuna è aperta. Un duplicato è una copia su cui esercitarsi: nulla di ciò che vi si fa tocca l'originale.",
  ),
  forkNow: text('Fork now', 'Duplica ora'),
  forkMoment: text('Fork this moment', 'Duplica questo istante'),
  forking: text('Forking…', 'Duplicazione…'),
  forkHint: text('Copy it into a separate training area', "Copia in un'area di addestramento separata"),
  madeBy: (by: string, time: string): Text => text(`by ${by}, ${time}`, `di ${by}, ${time}`),
  open: text('Open', 'Apri'),
  shown: text('On screen', 'Sullo schermo'),
  closeArea: text('Close area', "Chiudi l'area"),
  closeForGood: text('Close it for good', 'Chiudila definitivamente'),
  closing: text(
    "It stops for everyone, and its trainees' links end. Its record is kept, but it cannot be opened again.",
    'Si ferma per tutti e i link degli allievi decadono. Il registro resta, ma non si potrà riaprire.',
  ),
  external: text('This area works a real field', "Quest'area comanda un campo reale"),
  externalWhy: text(
    'Its clock cannot be stopped, and nothing in it can be made to fail. Fork it to train on a simulated copy, which never reaches the equipment.',
    'Il suo orologio non si ferma e non vi si possono provocare guasti. Duplicala per esercitarsi su una copia simulata, che non raggiunge mai gli impianti.',
  ),

  links: text('Trainee links', 'Link per gli allievi'),
  role: text('Role', 'Ruolo'),
  name: text('Name', 'Nome'),
  hours: text('Hours', 'Ore'),
  stations: text('Stations', 'Stazioni'),
  makeLink: text('Make a link', 'Crea il link'),
  linkOf: (name: string): Text => text(`Link of ${name}`, `Link di ${name}`),
  shownOnce: text(
    'A link opens this area alone, and is shown only now.',
    "Un link apre solo quest'area e viene mostrato soltanto ora.",
  ),
  until: (time: string): Text => text(`until ${time}`, `fino a ${time}`),
  revoke: text('Revoke', 'Revoca'),
};
