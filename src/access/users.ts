import { hash, verify } from '@node-rs/argon2';
import type { DataSource, EntityManager } from 'typeorm';
import { codeOf } from '../platform/errors';
import type { Actor } from '../protocol/actor';
import { InputError } from '../protocol/input-error';
import type { Session } from '../protocol/resources';
import { AccessRecord } from '../recorder/access-record';
import { checkPassword, normalUsername, parseUsername } from './credentials';
import { tokenEntity, userEntity } from './entities';
import { actorFor, type Grant } from './grant';
import { localActor } from './local-actor';
import { issueToken } from './tokens';

const SESSION_MS = 12 * 3600 * 1000;
const UNIQUE_VIOLATION = '23505';
/** For Argon2id, the library's default variant. The memory is in KiB. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** `by` is whom the access record names for a change. */
export class Users {
  private readonly record: AccessRecord;

  constructor(private readonly dataSource: DataSource) {
    this.record = new AccessRecord(dataSource);
  }

  async create(typedUsername: string, password: string, grant: Grant, by = localActor()): Promise<Actor> {
    const username = parseUsername(typedUsername);
    const actor = actorFor(`user:${username}`, { ...grant, name: grant.name ?? username });
    const passwordHash = await hashPassword(checkPassword(password));
    try {
      await this.record.change(async (manager, note) => {
        await manager.insert(userEntity, { username, passwordHash, actor });
        note({ actor: by, event: { type: 'user.create', holder: actor } });
      });
    } catch (error) {
      if (codeOf(error) === UNIQUE_VIOLATION) throw new InputError(`The user ${username} already exists.`);
      throw error;
    }
    return actor;
  }

  /** Also ends the person's sessions, since the old password may be why it is being changed. */
  async setPassword(typedUsername: string, password: string, by = localActor()): Promise<void> {
    const username = parseUsername(typedUsername);
    const passwordHash = await hashPassword(checkPassword(password));
    await this.changeUser(by, 'user.password', username, async (manager) => {
      await manager.update(userEntity, { username }, { passwordHash });
      await manager.delete(tokenEntity, { username });
    });
  }

  /** The person's sessions go with them. */
  async remove(typedUsername: string, by = localActor()): Promise<void> {
    const username = parseUsername(typedUsername);
    await this.changeUser(by, 'user.remove', username, (manager) => manager.delete(userEntity, { username }));
  }

  async named(typedUsername: string): Promise<Actor | undefined> {
    const username = normalUsername(typedUsername) ?? '';
    return (await this.dataSource.getRepository(userEntity).findOneBy({ username }))?.actor;
  }

  async signIn(typedUsername: string, password: string, address?: string): Promise<Session | undefined> {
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
    return this.record.change(async (manager, note) => {
      // A password changed while this one was being checked must not leave a session behind.
      if (!(await manager.existsBy(userEntity, { username, passwordHash }))) return undefined;
      const token = await issueToken(manager.getRepository(tokenEntity), { actor, username, expires });
      note({ actor, event: { type: 'session.sign-in', address, expires: expires.toISOString() } });
      return { token, expires: expires.toISOString(), actor };
    });
  }

  private changeUser(
    by: Actor,
    type: 'user.password' | 'user.remove',
    username: string,
    change: (manager: EntityManager) => Promise<unknown>,
  ): Promise<void> {
    return this.record.change(async (manager, note) => {
      const user = await manager.findOneBy(userEntity, { username });
      if (!user) throw new InputError(`There is no user ${username}.`);
      await change(manager);
      note({ actor: by, event: { type, holder: user.actor } });
    });
  }
}

/** Keyboards differ in how they encode an accented letter. */
function hashPassword(password: string): Promise<string> {
  return hash(password.normalize(), COST);
}
