import { HttpStatus } from '@nestjs/common';
import { reject, type Rejection } from '../platform/http';
import type { AttemptSummary } from '../protocol/exercises';
import type { Text } from '../protocol/text';

const PHASES: Readonly<Record<AttemptSummary['phase'], Text>> = {
  briefing: { en: 'The exercise has not started.', it: "L'esercitazione non è ancora iniziata." },
  running: { en: 'The exercise has already started.', it: "L'esercitazione è già iniziata." },
  ended: { en: 'The exercise has ended.', it: "L'esercitazione è conclusa." },
};

export function wrongPhase(phase: AttemptSummary['phase']): Rejection {
  return reject(HttpStatus.CONFLICT, 'refused', `exercise-${phase}`, PHASES[phase]);
}

export function unknownExercise(id: string): Rejection {
  return reject(HttpStatus.NOT_FOUND, 'invalid', 'unknown-exercise', {
    en: `This server has no exercise "${id}".`,
    it: `Questo server non ha l'esercitazione "${id}".`,
  });
}

export function noExercise(area: string): Rejection {
  return reject(HttpStatus.NOT_FOUND, 'invalid', 'no-exercise', {
    en: `No exercise was launched in ${area}.`,
    it: `In ${area} non è stata lanciata alcuna esercitazione.`,
  });
}

export function noHint(): Rejection {
  return reject(HttpStatus.CONFLICT, 'refused', 'no-hint', {
    en: 'There is no hint just now, and nothing has been charged. Watch, and wait for what comes next.',
    it: 'Al momento non ci sono suggerimenti, e nulla è stato addebitato. Osservare e attendere gli sviluppi.',
  });
}

export function notThePlayer(): Rejection {
  return reject(HttpStatus.FORBIDDEN, 'forbidden', 'not-the-trainee', {
    en: 'This is for the trainee or an instructor.',
    it: "Operazione riservata all'allievo o a un istruttore.",
  });
}

export function needsInstructor(): Rejection {
  return reject(HttpStatus.FORBIDDEN, 'forbidden', 'needs-an-instructor', {
    en: "An instructor must launch this. A DCO launches only a DCO's exercise, with the whole of a simulated area in their jurisdiction.",
    it: "Deve lanciarla un istruttore. Un DCO lancia solo esercitazioni da DCO, e solo se ha giurisdizione su un'intera area simulata.",
  });
}

export function tooManyAttempts(most: number): Rejection {
  return reject(HttpStatus.CONFLICT, 'refused', 'too-many-attempts', {
    en: `${most} exercises that DCOs launched are being played, which is the most. Try again when one has ended.`,
    it: `Sono in corso ${most} esercitazioni lanciate da DCO, il massimo consentito. Riprovare quando una è conclusa.`,
  });
}
