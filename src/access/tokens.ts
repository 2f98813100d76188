import { randomUUID } from 'node:crypto';
import { Any, IsNull, LessThanOrEqual, Not, Raw, type DataSource, type Repository } from 'typeorm';
import type { Actor } from '../protocol/actor';
import { tokenEntity, type TokenRow } from './entities';
import { actorFor, type Grant } from './grant';
import { digestOf, looksLikeToken, newToken } from './secret';
import { TokenWatch } from './token-watch';

export interface Credential {
  actor: Actor;
  expires: Date | undefined;
}

/** Every check reads the database, so a token made or revoked by another process counts at once. */
export class Tokens {
  private readonly rows: Repository<TokenRow>;
  private readonly watched = new TokenWatch((digests) => this.inForce(digests));

  constructor(dataSource: DataSource) {
    this.rows = dataSource.getRepository(tokenEntity);
  }

  /** For a fixed terminal or for equipment. The token cannot be shown again. */
  async create({ expires, ...grant }: Grant & { expires?: Date }): Promise<string> {
    const actor = actorFor(`token:${randomUUID()}`, grant);
    return issueToken(this.rows, { actor, username: null, expires: expires ?? null });
  }

  async authenticate(token: unknown): Promise<Actor | undefined> {
    return (await this.inspect(token))?.actor;
  }

  async inspect(token: unknown): Promise<Credential | undefined> {
    if (!looksLikeToken(token)) return undefined;
    const row = await this.rows.findOneBy({ digest: digestOf(token) });
    return row && isCurrent(row) ? credentialOf(row) : undefined;
  }

  /** The tokens of terminals and equipment that are in force, oldest first. */
  async list(): Promise<(Credential & { created: Date })[]> {
    const rows = await this.rows.find({ where: { username: IsNull() }, order: { created: 'ASC' } });
    return rows.filter(isCurrent).map((row) => ({ ...credentialOf(row), created: row.created }));
  }

  /** Resolves to whether there was such a token. */
  async revoke(token: string): Promise<boolean> {
    return this.noteDeletion(await this.rows.delete({ digest: digestOf(token) }));
  }

  /** Revokes every token of an actor, for when the token itself is not at hand. */
  async revokeActor(id: string): Promise<boolean> {
    const actor = Raw((column) => `${column} ->> 'id' = :id`, { id });
    return this.noteDeletion(await this.rows.delete({ actor }));
  }

  /** Ends a person's session. A fixed terminal's token is left alone: nobody there could get another. */
  async signOut(token: string): Promise<void> {
    this.noteDeletion(await this.rows.delete({ digest: digestOf(token), username: Not(IsNull()) }));
  }

  /**
   * Calls `onEnd` once, within about a second of the token expiring or being revoked by any process.
   * Returns the function that stops watching.
   */
  watch(token: string, onEnd: () => void): () => void {
    return this.watched.add(digestOf(token), onEnd);
  }

  private noteDeletion({ affected }: { affected?: number | null }): boolean {
    if (affected) void this.watched.check();
    return Boolean(affected);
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

function isCurrent({ expires }: TokenRow): boolean {
  return expires === null || expires.getTime() > Date.now();
}

function credentialOf({ actor, expires }: TokenRow): Credential {
  return { actor, expires: expires ?? undefined };
}
