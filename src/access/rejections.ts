import { HttpStatus } from '@nestjs/common';
import { Rejection } from '../platform/http';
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

function forbidden(code: string, text: Text): Outcome {
  return unrecorded('forbidden', reason(code, null, text));
}
