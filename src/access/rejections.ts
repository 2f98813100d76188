import { HttpStatus } from '@nestjs/common';
import { reject, Rejection } from '../platform/http';
import { reason, unrecorded, type Outcome } from '../protocol/outcome';
import type { Text } from '../protocol/text';

const CHALLENGE = { 'WWW-Authenticate': 'Bearer' };

export function unauthenticated(): Rejection {
  const outcome = forbidden('unauthenticated', {
    en: 'The token is missing, unknown, expired or revoked.',
    it: 'Il token è assente, sconosciuto, scaduto o revocato.',
  });
  return new Rejection(HttpStatus.UNAUTHORIZED, outcome, CHALLENGE);
}

export function wrongCredentials(): Rejection {
  const outcome = forbidden('wrong-credentials', {
    en: 'The username or the password is wrong.',
    it: 'Nome utente o password errati.',
  });
  return new Rejection(HttpStatus.UNAUTHORIZED, outcome, CHALLENGE);
}

export function tooManyAttempts(waitSeconds: number): Rejection {
  const outcome = forbidden('too-many-attempts', {
    en: `Too many failed sign-ins. Try again in ${waitSeconds} s.`,
    it: `Troppi accessi non riusciti. Riprovare tra ${waitSeconds} s.`,
  });
  return new Rejection(HttpStatus.TOO_MANY_REQUESTS, outcome, { 'Retry-After': String(waitSeconds) });
}

/** Not 401, which would tell a console that its session has ended. */
export function wrongCurrentPassword(): Rejection {
  return reject(HttpStatus.FORBIDDEN, 'forbidden', 'wrong-password', {
    en: 'The current password is wrong.',
    it: 'La password attuale è errata.',
  });
}

export function notAPerson(): Rejection {
  return reject(HttpStatus.FORBIDDEN, 'forbidden', 'not-a-person', {
    en: "A terminal's token has no password.",
    it: 'Il token di un terminale non ha password.',
  });
}

export function noSuchToken(): Rejection {
  return reject(HttpStatus.NOT_FOUND, 'invalid', 'unknown-token', {
    en: 'There is no such token: it may have expired or been revoked.',
    it: 'Il token non esiste: potrebbe essere scaduto o già revocato.',
  });
}

export function expiresInThePast(): Rejection {
  return reject(HttpStatus.BAD_REQUEST, 'invalid', 'expires-in-the-past', {
    en: 'The expiry has already passed.',
    it: 'La scadenza è già trascorsa.',
  });
}

function forbidden(code: string, text: Text): Outcome {
  return unrecorded('forbidden', reason(code, null, text));
}
