import { HttpStatus } from '@nestjs/common';
import { Rejection } from '../platform/http';
import { reason, unrecorded } from '../protocol/outcome';
import type { Text } from '../protocol/text';

function invalid(status: HttpStatus, code: string, text: Text): Rejection {
  return new Rejection(status, unrecorded('invalid', reason(code, null, text)));
}

/** The same whether it does not exist or is another post's. */
export function noSuchMessage(id: string): Rejection {
  return invalid(HttpStatus.NOT_FOUND, 'unknown-message', {
    en: `There is no message "${id}" that you may read.`,
    it: `Nessun messaggio "${id}" è consultabile da questo posto.`,
  });
}

export function backwardPeriod(): Rejection {
  return invalid(HttpStatus.BAD_REQUEST, 'invalid-field', {
    en: '`from` is later than `to`.',
    it: "L'inizio del periodo (`from`) segue la sua fine (`to`).",
  });
}

export function whichPost(): Rejection {
  return invalid(HttpStatus.BAD_REQUEST, 'invalid-field', {
    en: 'Name the post whose register you want, with `post`.',
    it: 'Indicare con `post` il posto di cui si vuole il protocollo.',
  });
}

export function noSuchPost(post: string): Rejection {
  return invalid(HttpStatus.NOT_FOUND, 'unknown-name', {
    en: `There is no post "${post}".`,
    it: `Il posto "${post}" non esiste.`,
  });
}
