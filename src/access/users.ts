import { isDeepStrictEqual } from 'node:util';
import { hash, verify } from '@node-rs/argon2';
import { MoreThan, Not, type DataSource, type EntityManager } from 'typeorm';
import { Refusal } from '../platform/refusal';
import type { Actor } from '../protocol/actor';
import type { Person } from '../protocol/people';
import type { Session } from '../protocol/resources';
import { AccessRecord, type NoteAccess } from '../recorder/access-record';
import { checkPassword, normalUsername, parseUsername } from './credentials';
import { tokenEntity, userEntity, type UserRow } from './entities';
import { actorFor, type Grant } from './grant';
import { localActor } from './local-actor';
import { isWithin, requireSuccessor, requireWithin } from './reach';
import { digestOf } from './secret';
import { issueToken } from './tokens';

const SESSION_MS = 12 * 3600 * 1000;
/** For Argon2id, the library's default variant. The memory is in KiB. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** `by` is whom the access record names for a change, which must lie within their own jurisdiction. */
export class Users {
  private readonly record: AccessRecord;

  constructor(private readonly dataSource: DataSource) {
    this.record = new AccessRecord(dataSource);
  }

  async create(typedUsername: string, password: string, grant: Grant, by = localActor()): Promise<Actor> {
    const username = parseUsername(typedUsername);
    const actor = personFor(username, grant);
    requireWithin(by, actor);
    const passwordHash = await hashPassword(checkPassword(password));
    await this.record.change(async (manager, note) => {
      if (await manager.existsBy(userEntity, { username })) throw usernameTaken(username);
      await manager.insert(userEntity, { username, passwordHash, actor });
      note({ actor: by, event: { type: 'user.create', holder: actor } });
    });
    return actor;
  }

  /** By username. */
  async list(): Promise<Person[]> {
    const { manager } = this.dataSource;
    const users = await manager.find(userEntity, { order: { username: 'ASC' } });
    const sessions = await manager.findBy(tokenEntity, { expires: MoreThan(new Date()) });
    return users.map(({ username, actor, created }) => ({
      username,
      actor,
      created: created.toISOString(),
      sessions: sessions.filter((session) => session.username === username).length,
    }));
  }

  /** Ends the person's sessions, which carry the rights that they had. */
  async change(
    typedUsername: string,
    grantFor: (former: Actor) => Grant,
    by = localActor(),
    { force = false } = {},
  ): Promise<Actor> {
    return this.withUser(by, typedUsername, async ({ username, actor: former }, manager, note) => {
      const actor = personFor(username, grantFor(former));
      requireWithin(by, actor);
      if (isDeepStrictEqual(actor, former)) return actor;
      await manager.update(userEntity, { username }, { actor });
      await manager.delete(tokenEntity, { username });
      if (!force) requireSuccessor(former, await everyone(manager));
      note({ actor: by, event: { type: 'user.change', holder: actor, former } });
      return actor;
    });
  }

  /** Also ends the person's sessions, save the one whose token is `kept`: the old password may be known to others. */
  async setPassword(typedUsername: string, password: string, by = localActor(), kept = ''): Promise<void> {
    const passwordHash = await hashPassword(checkPassword(password));
    await this.withUser(by, typedUsername, async ({ username, actor }, manager, note) => {
      await manager.update(userEntity, { username }, { passwordHash });
      await manager.delete(tokenEntity, { username, digest: Not(digestOf(kept)) });
      note({ actor: by, event: { type: 'user.password', holder: actor } });
    });
  }

  /** The person's sessions go with them. */
  async remove(typedUsername: string, by = localActor(), { force = false } = {}): Promise<void> {
    await this.withUser(by, typedUsername, async ({ username, actor }, manager, note) => {
      await manager.delete(userEntity, { username });
      if (!force) requireSuccessor(actor, await everyone(manager));
      note({ actor: by, event: { type: 'user.remove', holder: actor } });
    });
  }

  async hasPassword(username: string, password: string): Promise<boolean> {
    const user = await this.dataSource.getRepository(userEntity).findOneBy({ username });
    return user !== null && (await verify(user.passwordHash, password.normalize()));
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

    const { passwordHash } = user;
    const expires = new Date(Date.now() + SESSION_MS);
    return this.record.change(async (manager, note) => {
      // The password or the rights may have changed while the password was being checked.
      const actor = (await manager.findOneBy(userEntity, { username, passwordHash }))?.actor;
      if (!actor) return undefined;
      const token = await issueToken(manager.getRepository(tokenEntity), { actor, username, expires });
      note({ actor, event: { type: 'session.sign-in', address, expires: expires.toISOString() } });
      return { token, expires: expires.toISOString(), actor };
    });
  }

  /** Changes are made one at a time, so two admins cannot each remove the other. Someone beyond `by` is unknown. */
  private withUser<Value>(
    by: Actor,
    typedUsername: string,
    change: (user: UserRow, manager: EntityManager, note: NoteAccess) => Promise<Value>,
  ): Promise<Value> {
    const username = parseUsername(typedUsername);
    return this.record.change(async (manager, note) => {
      const user = await manager.findOneBy(userEntity, { username });
      if (!user || !isWithin(by, user.actor)) throw noSuchUser(username);
      return change(user, manager, note);
    });
  }
}

function personFor(username: string, grant: Grant): Actor {
  return actorFor(`user:${username}`, { ...grant, name: grant.name ?? username });
}

async function everyone(manager: EntityManager): Promise<Actor[]> {
  return (await manager.find(userEntity)).map(({ actor }) => actor);
}

function usernameTaken(username: string): Refusal {
  const text = { en: `The user ${username} already exists.`, it: `L'utente ${username} esiste già.` };
  return new Refusal(409, 'username-taken', text);
}

function noSuchUser(username: string): Refusal {
  const text = { en: `There is no user ${username}.`, it: `L'utente ${username} non esiste.` };
  return new Refusal(404, 'unknown-user', text);
}

/** Keyboards differ in how they encode an accented letter. */
function hashPassword(password: string): Promise<string> {
  return hash(password.normalize(), COST);
}
