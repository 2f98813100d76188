import { randomUUID } from 'node:crypto';
import { Any, IsNull, LessThanOrEqual, Not, Raw, type DataSource } from 'typeorm';
import type { EntityManager, FindOptionsWhere, Repository } from 'typeorm';
import type { Actor } from '../protocol/actor';
import type { NewTerminal } from '../protocol/people';
import { AccessRecord, type AccessNote } from '../recorder/access-record';
import { tokenEntity, userEntity, type TokenRow } from './entities';
import { actorFor, type Grant } from './grant';
import { localActor } from './local-actor';
import { requireSuccessor } from './reach';
import { digestOf, looksLikeToken, newToken } from './secret';
import { TokenWatch } from './token-watch';

export interface Credential {
  actor: Actor;
  expires: Date | undefined;
}

/**
 * Every check reads the database, so a token made or revoked by another process counts at once.
 * `by` is whom the access record names for a change.
 */
export class Tokens {
  private readonly rows: Repository<TokenRow>;
  private readonly record: AccessRecord;
  private readonly watched = new TokenWatch((digests) => this.inForce(digests));

  constructor(dataSource: DataSource) {
    this.rows = dataSource.getRepository(tokenEntity);
    this.record = new AccessRecord(dataSource);
  }

  /** For a fixed terminal or for equipment. The token cannot be shown again. */
  async create(grant: Grant & { expires?: Date }, by = localActor()): Promise<string> {
    return (await this.issue(grant, by)).token;
  }

  /** The same, with the actor by whose id it is revoked. Tokens that are given one id are one actor. */
  async issue(
    { expires, ...grant }: Grant & { expires?: Date },
    by: Actor,
    id = `token:${randomUUID()}`,
  ): Promise<NewTerminal> {
    const actor = actorFor(id, grant);
    const token = await this.record.change((manager, note) => {
      const event = { type: 'token.create', holder: actor, expires: expires?.toISOString() } as const;
      note({ actor: by, event });
      return issueToken(manager.getRepository(tokenEntity), {
        actor,
        username: null,
        expires: expires ?? null,
      });
    });
    return { token, actor };
  }

  async authenticate(token: unknown): Promise<Actor | undefined> {
    return (await this.inspect(token))?.actor;
  }

  async inspect(token: unknown): Promise<Credential | undefined> {
    if (!looksLikeToken(token)) return undefined;
    const row = await this.rows.findOneBy({ digest: digestOf(token) });
    return row && isCurrent(row) ? credentialOf(row) : undefined;
  }

  /** The tokens of terminals and equipment that are in force, oldest first, and one for each actor. */
  async list(): Promise<(Credential & { created: Date })[]> {
    const rows = await this.rows.find({ where: { username: IsNull() }, order: { created: 'ASC' } });
    const latest = new Map(rows.filter(isCurrent).map((row) => [row.actor.id, row]));
    return [...latest.values()].map((row) => ({ ...credentialOf(row), created: row.created }));
  }

  /** Resolves to whether there was such a token. */
  async revoke(token: string, by = localActor()): Promise<boolean> {
    return this.end({ digest: digestOf(token) }, revocationBy(by));
  }

  /** Revokes every token of an actor, for when the token itself is not at hand. */
  async revokeActor(id: string, by = localActor(), { sparesLastAdmin = false } = {}): Promise<boolean> {
    const actor = Raw((column) => `${column} ->> 'id' = :id`, { id });
    return this.end({ actor }, revocationBy(by), sparesLastAdmin);
  }

  /** Ends a person's session. A fixed terminal's token is left alone: nobody there could get another. */
  async signOut(token: string): Promise<void> {
    const session = { digest: digestOf(token), username: Not(IsNull()) };
    await this.end(session, (actor) => ({ actor, event: { type: 'session.sign-out' } }));
  }

  /**
   * Calls `onEnd` once, within about a second of the token expiring or being revoked by any process.
   * Returns the function that stops watching.
   */
  watch(token: string, onEnd: () => void): () => void {
    return this.watched.add(digestOf(token), onEnd);
  }

  /** Tells the watchers now, after a change that has ended sessions. */
  closeEnded(): Promise<void> {
    return this.watched.check();
  }

  private async end(
    where: FindOptionsWhere<TokenRow>,
    noteOf: (holder: Actor) => AccessNote,
    sparesLastAdmin = false,
  ): Promise<boolean> {
    const found = await this.record.change(async (manager, note) => {
      const row = await manager.findOneBy(tokenEntity, where);
      if (!row) return false;
      await manager.delete(tokenEntity, where);
      if (sparesLastAdmin) requireSuccessor(row.actor, await lastingHolders(manager));
      note(noteOf(row.actor));
      return true;
    });
    if (found) void this.closeEnded();
    return found;
  }

  private async inForce(digests: string[]): Promise<string[]> {
    const rows = await this.rows.find({
      select: { digest: true, expires: true },
      where: { digest: Any(digests) },
    });
    return rows.filter(isCurrent).map(({ digest }) => digest);
  }
}

export async function issueToken(
  rows: Repository<TokenRow>,
  holder: Pick<TokenRow, 'actor' | 'username' | 'expires'>,
): Promise<string> {
  const token = newToken();
  const now = new Date();
  await rows.delete({ expires: LessThanOrEqual(now) });
  await rows.insert({ ...holder, digest: digestOf(token), created: now });
  return token;
}

/** The people, and the tokens that never expire. */
async function lastingHolders(manager: EntityManager): Promise<Actor[]> {
  const rows = [
    ...(await manager.find(userEntity)),
    ...(await manager.findBy(tokenEntity, { expires: IsNull() })),
  ];
  return rows.map(({ actor }) => actor);
}

function revocationBy(actor: Actor): (holder: Actor) => AccessNote {
  return (holder) => ({ actor, event: { type: 'token.revoke', holder } });
}

function isCurrent({ expires }: TokenRow): boolean {
  return expires === null || expires.getTime() > Date.now();
}

function credentialOf({ actor, expires }: TokenRow): Credential {
  return { actor, expires: expires ?? undefined };
}
