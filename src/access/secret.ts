import { createHash, randomBytes } from 'node:crypto';

const TOKEN_SHAPE = /^tc_[\w-]{43}$/;

/** The prefix lets a leaked token be recognised, and keeps a command line from reading it as an option. */
export function newToken(): string {
  return `tc_${randomBytes(32).toString('base64url')}`;
}

export function looksLikeToken(value: unknown): value is string {
  return typeof value === 'string' && TOKEN_SHAPE.test(value);
}

export function digestOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
