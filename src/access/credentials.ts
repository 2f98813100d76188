import { Refusal } from '../platform/refusal';

const USERNAME_SHAPE = /^[a-z0-9][a-z0-9._@-]{0,63}$/;
const MINIMUM_PASSWORD_LENGTH = 8;
const MAXIMUM_PASSWORD_LENGTH = 256;

/** The username as it is stored, or nothing if nobody could be called that. */
export function normalUsername(typed: string): string | undefined {
  const username = typed.trim().toLowerCase();
  return USERNAME_SHAPE.test(username) ? username : undefined;
}

export function parseUsername(typed: string): string {
  const username = normalUsername(typed);
  if (username !== undefined) return username;
  throw new Refusal(400, 'invalid-username', {
    en: `The username ${JSON.stringify(typed)} must be 1 to 64 letters, digits, ".", "_", "@" or "-", starting with a letter or digit.`,
    it: `Il nome utente ${JSON.stringify(typed)} deve avere da 1 a 64 lettere, cifre, ".", "_", "@" o "-", e iniziare con una lettera o una cifra.`,
  });
}

export function checkPassword(password: string): string {
  if (password.length >= MINIMUM_PASSWORD_LENGTH && password.length <= MAXIMUM_PASSWORD_LENGTH)
    return password;
  throw new Refusal(400, 'invalid-password', {
    en: `The password must have ${MINIMUM_PASSWORD_LENGTH} to ${MAXIMUM_PASSWORD_LENGTH} characters.`,
    it: `La password deve avere da ${MINIMUM_PASSWORD_LENGTH} a ${MAXIMUM_PASSWORD_LENGTH} caratteri.`,
  });
}
