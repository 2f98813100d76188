import { hash, verify } from '@node-rs/argon2';
import type { DataSource } from 'typeorm';
import { codeOf } from '../platform/errors';
import type { Actor } from '../protocol/actor';
import { InputError } from '../protocol/input-error';
import type { Session } from '../protocol/resources';
import { checkPassword, normalUsername, parseUsername } from './credentials';
import { tokenEntity, userEntity } from './entities';
import { actorFor, type Grant } from './grant';
import { issueToken } from './tokens';

const SESSION_MS = 12 * 3600 * 1000;
const UNIQUE_VIOLATION = '23505';
/** For Argon2id, the library's default variant. The memory is in KiB. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export class Users {
  constructor(private readonly dataSource: DataSource) {}

  async create(typedUsername: string, password: string, grant: Grant): Promise<Actor> {
    const username = parseUsername(typedUsername);
    const actor = actorFor(`user:${username}`, { ...grant, name: grant.name ?? username });
    const passwordHash = await hashPassword(checkPassword(password));
    try {
      await this.dataSource.getRepository(userEntity).insert({ username, passwordHash, actor });
    } catch (error) {
      if (codeOf(error) === UNIQUE_VIOLATION) throw new InputError(`The user ${username} already exists.`);
      throw error;
    }
    return actor;
  }

  /** Also ends the person's sessions, since the old password may be why it is being changed. */
  async setPassword(typedUsername: string, password: string): Promise<void> {
    const username = parseUsername(typedUsername);
    const passwordHash = await hashPassword(checkPassword(password));
    await this.dataSource.transaction(async (manager) => {
      const { affected } = await manager.update(userEntity, { username }, { passwordHash });
      if (!affected) throw new InputError(`There is no user ${username}.`);
      await manager.delete(tokenEntity, { username });
    });
  }

  /** The person's sessions go with them. */
  async remove(typedUsername: string): Promise<void> {
    const username = parseUsername(typedUsername);
    const { affected } = await this.dataSource.getRepository(userEntity).delete({ username });
    if (!affected) throw new InputError(`There is no user ${username}.`);
  }

  async signIn(typedUsername: string, password: string): Promise<Session | undefined> {
    const username = normalUsername(typedUsername) ?? '';
    const user = await this.dataSource.getRepository(userEntity).findOneBy({ username });
    if (!user) {
      // The same work as checking a password, so that the delay does not tell who has an account.
      await hashPassword(password);
      return undefined;
    }
    if (!(await verify(user.passwordHash, password.normalize()))) return undefined;

    const { actor, passwordHash } = user;
    const expires = new Date(Date.now() + SESSION_MS);
    return this.dataSource.transaction(async (manager) => {
      // A password changed while this one was being checked must not leave a session behind.
      const lock = { mode: 'pessimistic_read' } as const;
      if (!(await manager.findOne(userEntity, { where: { username, passwordHash }, lock }))) return undefined;
      const token = await issueToken(manager.getRepository(tokenEntity), { actor, username, expires });
      return { token, expires: expires.toISOString(), actor };
    });
  }
}

/** Keyboards differ in how they encode an accented letter. */
function hashPassword(password: string): Promise<string> {
  return hash(password.normalize(), COST);
}
