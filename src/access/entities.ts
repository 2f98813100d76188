import { EntitySchema } from 'typeorm';
import type { Actor } from '../protocol/actor';

export interface UserRow {
  username: string;
  passwordHash: string;
  actor: Actor;
  created: Date;
}

export interface TokenRow {
  /** The token's SHA-256. A token is too random to need a slow hash. */
  digest: string;
  actor: Actor;
  /** Who signed in; null for the token of a fixed terminal or of equipment. */
  username: string | null;
  created: Date;
  expires: Date | null;
}

export const userEntity = new EntitySchema<UserRow>({
  name: 'User',
  tableName: 'users',
  columns: {
    username: { type: 'text', primary: true },
    passwordHash: { type: 'text', name: 'password_hash' },
    actor: { type: 'jsonb' },
    created: { type: 'timestamptz', insert: false },
  },
});

export const tokenEntity = new EntitySchema<TokenRow>({
  name: 'Token',
  tableName: 'tokens',
  columns: {
    digest: { type: 'text', primary: true },
    actor: { type: 'jsonb' },
    username: { type: 'text', nullable: true },
    created: { type: 'timestamptz' },
    expires: { type: 'timestamptz', nullable: true },
  },
});

export const ACCESS_ENTITIES = [userEntity, tokenEntity];
