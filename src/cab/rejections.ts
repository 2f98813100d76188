import { reason, type Outcome } from '../protocol/outcome';
import type { Text } from '../protocol/text';

/** No rule of the centre is at stake in a cab, so its refusals are not recorded. */
export function refused(code: string, text: Text): Outcome {
  return { status: 'refused', seq: null, reasons: [reason(code, null, text)], result: {} };
}

export function fieldIsExternal(area: string): Outcome {
  return refused('field-external', {
    en: `The field of ${area} is external, so it has no simulated trains.`,
    it: `Il campo di ${area} è esterno, quindi non ha treni simulati.`,
  });
}

export function notRunning(train: string): Outcome {
  return refused('not-running', {
    en: `No simulated train ${train} is on the line.`,
    it: `Nessun treno simulato ${train} è in linea.`,
  });
}

export function alreadyDriven(train: string, driver: string): Outcome {
  return refused('cab-taken', {
    en: `Train ${train} is being driven by ${driver}.`,
    it: `Il treno ${train} è già condotto da ${driver}.`,
  });
}

export function drivesAnother(train: string): Outcome {
  return refused('driving-another', {
    en: `You are driving train ${train}: give it back first.`,
    it: `Stai conducendo il treno ${train}: prima restituiscilo.`,
  });
}

export function notDriving(): Outcome {
  return refused('not-driving', {
    en: 'Take the cab first.',
    it: 'Occorre prima prendere la condotta.',
  });
}
