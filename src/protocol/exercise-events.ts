import type { Role } from './actor';
import type { Text } from './text';

// No zod here, so that the console can share these values.

export const EXERCISE_LOAD = 'exercise.load';

export const ENDINGS = ['completed', 'time', 'finished'] as const;
export type Ending = (typeof ENDINGS)[number];

/** Those who may launch an exercise, and list the attempts. A DCO has only those that are played as one. */
export const EXERCISE_LAUNCHERS = ['instructor', 'dco'] as const satisfies Role[];
/** Those who read an exercise's answers in the record. */
export const EXAMINERS = ['instructor', 'auditor', 'admin'] as const satisfies Role[];

export type ExerciseEvent =
  /** It holds the whole definition, so that marking needs no file. */
  | { readonly type: typeof EXERCISE_LOAD; readonly exercise: { readonly title: Text } }
  | { readonly type: 'exercise.start' }
  | { readonly type: 'exercise.step'; readonly step: string; readonly from?: Text; readonly says?: Text }
  | { readonly type: 'exercise.hint'; readonly objective: string; readonly hint: Text }
  | { readonly type: 'exercise.end'; readonly ending: Ending };

export function isExerciseEvent(command: { readonly type: string }): command is ExerciseEvent {
  return command.type.startsWith('exercise.');
}

export const ENDING_TITLES: Readonly<Record<Ending, Text>> = {
  completed: { en: 'Played to the end', it: 'Svolta fino in fondo' },
  time: { en: 'Time is up', it: 'Tempo scaduto' },
  finished: { en: 'Ended on request', it: 'Terminata su richiesta' },
};

export function describeExerciseEvent(event: ExerciseEvent): Text {
  const titled = (en: string, it: string, detail: Text): Text => ({
    en: `${en} · ${detail.en}`,
    it: `${it} · ${detail.it}`,
  });
  switch (event.type) {
    case EXERCISE_LOAD:
      return titled('Exercise loaded', 'Esercitazione caricata', event.exercise.title);
    case 'exercise.start':
      return { en: 'Exercise started', it: 'Esercitazione avviata' };
    case 'exercise.step':
      return event.from && event.says
        ? titled(`${event.from.en}, by telephone`, `${event.from.it}, per telefono`, event.says)
        : { en: "A step of the exercise's script", it: "Passo del copione dell'esercitazione" };
    case 'exercise.hint':
      return titled('Hint', 'Suggerimento', event.hint);
    case 'exercise.end':
      return titled('Exercise ended', 'Esercitazione conclusa', ENDING_TITLES[event.ending]);
  }
}
