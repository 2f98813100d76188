import { createHash, createPublicKey, sign, verify, type KeyObject } from 'node:crypto';
import { canonicalJson } from '../recorder/chain';

const SIGNATURE = /^[0-9a-f]{128}$/;

export type Signed<Content> = Content & { readonly signature: string };

export class PublicKey {
  /** Its SubjectPublicKeyInfo in base64, which is the body of its PEM. */
  readonly text: string;
  readonly fingerprint: string;

  constructor(private readonly key: KeyObject) {
    if (key.asymmetricKeyType !== 'ed25519') throw new Error('it is not an Ed25519 key');
    const der = key.export({ type: 'spki', format: 'der' });
    this.text = der.toString('base64');
    this.fingerprint = `SHA256:${createHash('sha256').update(der).digest('hex')}`;
  }

  static fromText(text: string): PublicKey {
    return new PublicKey(createPublicKey({ key: Buffer.from(text, 'base64'), type: 'spki', format: 'der' }));
  }

  get pem(): string {
    return `-----BEGIN PUBLIC KEY-----\n${this.text}\n-----END PUBLIC KEY-----`;
  }

  /** Whether this key signed all the rest of the object. */
  signed({ signature, ...content }: { readonly signature?: unknown }): boolean {
    return (
      typeof signature === 'string' &&
      SIGNATURE.test(signature) &&
      verify(null, Buffer.from(canonicalJson(content)), this.key, Buffer.from(signature, 'hex'))
    );
  }
}

export class SigningKey {
  readonly publicKey: PublicKey;

  constructor(private readonly key: KeyObject) {
    this.publicKey = new PublicKey(createPublicKey(key));
  }

  sign<Content extends object>(content: Content): Signed<Content> {
    return {
      ...content,
      signature: sign(null, Buffer.from(canonicalJson(content)), this.key).toString('hex'),
    };
  }
}
