import { HttpStatus } from '@nestjs/common';
import { reject, Rejection } from '../platform/http';
import type { Obstacle } from '../protocol/lines';
import { reason, unrecorded } from '../protocol/outcome';
import type { Text } from '../protocol/text';

const MAX_PROBLEMS = 100;

/** The reader words its problems in English, as the file's own fields are. */
export function unreadableLine(problems: readonly string[]): Rejection {
  const more = problems.length - MAX_PROBLEMS;
  const texts = [
    ...problems.slice(0, MAX_PROBLEMS).map((problem) => ({ en: problem, it: problem })),
    ...(more > 0 ? [{ en: `And ${more} more.`, it: `E altri ${more}.` }] : []),
  ];
  const reasons = texts.map((text) => reason('invalid-line', null, text));
  return new Rejection(HttpStatus.BAD_REQUEST, unrecorded('invalid', ...reasons));
}

export function otherCase(typed: string, served: string): Rejection {
  return reject(HttpStatus.BAD_REQUEST, 'invalid', 'invalid-line', {
    en: `The area is "${typed}". Write "${served}" to change that line, or another code to add an area.`,
    it: `L'area è "${typed}". Scrivere "${served}" per cambiare quella linea, o un altro codice per aggiungere un'area.`,
  });
}

export function lineTooLarge(): Rejection {
  return reject(HttpStatus.PAYLOAD_TOO_LARGE, 'invalid', 'too-large', {
    en: 'A line file may have at most 4 MiB.',
    it: 'Un file di linea può avere al massimo 4 MiB.',
  });
}

export function notAtRest(obstacles: readonly Obstacle[]): Rejection {
  const reasons = obstacles.map(({ text }) => reason('not-at-rest', null, text));
  return new Rejection(HttpStatus.CONFLICT, { status: 'refused', seq: null, reasons, result: {} });
}

export function notWholeArea(): Rejection {
  return reject(HttpStatus.FORBIDDEN, 'forbidden', 'jurisdiction', {
    en: 'A line belongs to the whole area, so an admin who is limited to some stations cannot change it.',
    it: "La linea riguarda l'intera area: un amministratore limitato ad alcune stazioni non può cambiarla.",
  });
}

export function noSuchVersion(): Rejection {
  return reject(HttpStatus.NOT_FOUND, 'invalid', 'not-found', {
    en: 'The record has no line at that entry.',
    it: 'Il registro non ha alcuna linea a quella registrazione.',
  });
}

export function draftOutdated(): Rejection {
  return conflict('draft-outdated', {
    en: 'The area has changed since the file was uploaded. Upload it again, to see what it would change now.',
    it: "L'area è cambiata dopo il caricamento del file. Caricarlo di nuovo, per vedere che cosa cambierebbe ora.",
  });
}

export function lineUnchanged(): Rejection {
  return conflict('line-unchanged', {
    en: 'That line is already in force.',
    it: 'Quella linea è già in vigore.',
  });
}

export function realField(): Rejection {
  return conflict('not-simulated', {
    en: 'This area commands real equipment: there is no simulation to discard.',
    it: "Quest'area comanda apparati reali: non c'è alcuna simulazione da scartare.",
  });
}

export function notAdded(area: string): Rejection {
  return conflict('not-added', {
    en: `Area ${area} was not added by an admin, so it cannot be withdrawn here.`,
    it: `L'area ${area} non è stata aggiunta da un amministratore, quindi non può essere ritirata da qui.`,
  });
}

export function trainingOpen(areas: readonly string[]): Rejection {
  return conflict('training-open', {
    en: `An instructor must first close its training areas: ${areas.join(', ')}.`,
    it: `Un istruttore deve prima chiuderne le aree di addestramento: ${areas.join(', ')}.`,
  });
}

export function tooManyAreas(most: number): Rejection {
  return conflict('too-many-areas', {
    en: `At most ${most} areas can be added. Withdraw one first.`,
    it: `Si possono aggiungere al massimo ${most} aree. Ritirarne prima una.`,
  });
}

function conflict(code: string, text: Text): Rejection {
  return reject(HttpStatus.CONFLICT, 'refused', code, text);
}
