import { existsSync, readFileSync } from 'node:fs';
import { whyUnreadable } from '../platform/errors';
import { InputError } from '../protocol/input-error';
import { PublicKey } from './keys';

const FINGERPRINT = /^(?:SHA256:)?([0-9a-f]{64})$/i;
/** An Ed25519 SubjectPublicKeyInfo, in base64. */
const PUBLIC_KEY = /MCowBQYDK2VwAyEA[A-Za-z0-9+/]{43}=/;

/** The fingerprint of a key given as a PEM, as its body or as a fingerprint, or as a file that holds one. */
export function pinnedFingerprint(given: string): string {
  const isFile = existsSync(given);
  const text = (isFile ? read(given) : given).trim();
  const [hex, key] = [FINGERPRINT.exec(text)?.[1], PUBLIC_KEY.exec(text)?.[0]];
  if (hex) return `SHA256:${hex.toLowerCase()}`;
  if (key) return PublicKey.fromText(key).fingerprint;
  if (text.includes('PRIVATE KEY'))
    throw new InputError('--key was given a private key. Give the public one, which `record key` prints.');
  throw new InputError(
    isFile
      ? `${given} holds neither an Ed25519 public key nor its fingerprint.`
      : `--key "${given}" is not a file, an Ed25519 public key or a fingerprint.`,
  );
}

/** A key is ASCII, so dropping all else reads it from UTF-16 too. */
function read(file: string): string {
  try {
    return readFileSync(file, 'latin1').replace(/[^ -~\n]/g, '');
  } catch (error) {
    throw new InputError(`Cannot read the key ${file}: ${whyUnreadable(error)}.`);
  }
}
