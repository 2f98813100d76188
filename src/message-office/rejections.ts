import { HttpStatus } from '@nestjs/common';
import { reject, Rejection } from '../platform/http';

/** The same whether it does not exist or is another post's. */
export function noSuchMessage(id: string): Rejection {
  return reject(HttpStatus.NOT_FOUND, 'invalid', 'unknown-message', {
    en: `There is no message "${id}" that you may read.`,
    it: `Nessun messaggio "${id}" è consultabile da questo posto.`,
  });
}

export function backwardPeriod(): Rejection {
  return reject(HttpStatus.BAD_REQUEST, 'invalid', 'invalid-field', {
    en: '`from` is later than `to`.',
    it: "L'inizio del periodo (`from`) segue la sua fine (`to`).",
  });
}

export function whichPost(): Rejection {
  return reject(HttpStatus.BAD_REQUEST, 'invalid', 'invalid-field', {
    en: 'Name the post whose register you want, with `post`.',
    it: 'Indicare con `post` il posto di cui si vuole il protocollo.',
  });
}

export function noSuchPost(post: string): Rejection {
  return reject(HttpStatus.NOT_FOUND, 'invalid', 'unknown-name', {
    en: `There is no post "${post}".`,
    it: `Il posto "${post}" non esiste.`,
  });
}
