import { text } from '../language/text';
import type { Mark, Text } from '../protocol';

export const EXERCISES = {
  title: text('Exercises', 'Esercitazioni'),
  lead: text(
    'Each opens a training area of its own, and is marked from its record. Nothing that you do there touches this line.',
    'Ognuna apre una propria area di addestramento ed è valutata dal registro. Nulla di ciò che vi si fa tocca questa linea.',
  ),
  startHere: text('Start here', 'Inizia da qui'),
  launch: text('Launch', 'Lancia'),
  launching: text('Opening…', 'Apertura…'),
  needsInstructor: text('An instructor launches this one', 'La lancia un istruttore'),
  minutes: (count: number) => text(`up to ${count} min`, `fino a ${count} min`),
  passMark: (percent: number) => text(`pass mark ${percent}%`, `soglia ${percent}%`),
  best: (percent: number) => text(`best ${percent}%`, `migliore ${percent}%`),
  attempts: text('Attempts', 'Tentativi'),
  noAttempts: text('None yet.', 'Ancora nessuno.'),
  exercise: text('Exercise', 'Esercitazione'),
  area: text('Area'),
  trainee: text('Trainee', 'Allievo'),
  score: text('Score', 'Punteggio'),
  outcome: text('Outcome', 'Esito'),
  open: text('Open', 'Apri'),
  closed: text('area closed', 'area chiusa'),
  briefing: text('Briefing', 'Istruzioni'),
  running: text('Under way', 'In corso'),
  passed: text('Passed', 'Superata'),
  failed: text('Not passed', 'Non superata'),
  start: text('Start', 'Inizia'),
  playIt: text('Play it myself', 'La svolgo io'),
  playItHelp: text(
    "It opens the trainee's console in a new window. For someone else, make a link at the instructor's desk.",
    "Apre la postazione dell'allievo in una nuova finestra. Per un'altra persona, crea un link dal banco dell'istruttore.",
  ),
  windowBlocked: text(
    'The browser did not open a window. Allow pop-ups for this site.',
    'Il browser non ha aperto la finestra. Consentire i pop-up per questo sito.',
  ),
  costs: (hint: number, refusal: number) =>
    text(
      `Points lost for a hint: ${hint}. For a refused command: ${refusal}.`,
      `Punti persi per un suggerimento: ${hint}. Per un comando rifiutato: ${refusal}.`,
    ),
  timeLeft: text('Time left', 'Tempo rimasto'),
  pace: text('Speed of the clock', "Velocità dell'orologio"),
  paceHelp: text(
    'Speed up a wait. The clock slows by itself when someone calls.',
    "Accelera le attese. L'orologio rallenta da solo quando qualcuno chiama.",
  ),
  telephone: text('Telephone', 'Telefono'),
  noCalls: text('Nobody has called.', 'Nessuno ha chiamato.'),
  awaited: text('The exercise waits for', "L'esercitazione attende"),
  objectives: text('Objectives', 'Obiettivi'),
  toCome: (count: number) =>
    text(`${count} more to come`, count === 1 ? 'Ne segue un altro' : `Ne seguono altri ${count}`),
  lost: text('Points lost', 'Punti persi'),
  hint: (cost: number) => text(`Hint (−${cost})`, `Suggerimento (−${cost})`),
  finish: text('Finish', 'Termina'),
  reallyFinish: text('Finish now, with the marks so far?', 'Terminare ora, con i punti ottenuti?'),
  goOn: text('Go on', 'Continua'),
  debrief: text('Debrief', 'Valutazione'),
  failsOutright: text(
    'A safety error fails the attempt, whatever the score.',
    'Un errore di sicurezza invalida la prova, qualunque sia il punteggio.',
  ),
  safetyError: text('Safety error', 'Errore di sicurezza'),
  replay: (seq: number) => text(`Replay entry ${seq}`, `Rivedi la voce ${seq}`),
  solution: text('Model solution', 'Soluzione di riferimento'),
  tryAgain: text('Try again', 'Riprova'),
  askInstructor: text(
    'For another attempt, ask your instructor.',
    "Per un altro tentativo, rivolgiti all'istruttore.",
  ),
  allExercises: text('All exercises', 'Tutte le esercitazioni'),
};

export const STATUS_NAMES: Record<Mark['status'], Text> = {
  open: text('To do', 'Da fare'),
  met: text('Done', 'Fatto'),
  late: text('Too late', 'Fuori tempo'),
  missed: text('Missed', 'Mancato'),
  incurred: text('Lost', 'Perso'),
};

export const KIND_NAMES: Partial<Record<Mark['kind'], Text>> = {
  refusal: text('Refused', 'Rifiutato'),
  hint: text('Hint', 'Suggerimento'),
};
