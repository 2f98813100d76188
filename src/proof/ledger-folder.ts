import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DataSource } from 'typeorm';
import { isOutage } from '../platform/outage';
import { createOnce } from './files';

const IDENTITY = "SELECT system_identifier || '-' || current_database() AS identity FROM pg_control_system()";

/** The same however a database is reached. Undefined if this Postgres keeps it from the user. */
export async function identityOf(dataSource: DataSource): Promise<string | undefined> {
  try {
    return (await dataSource.query<{ identity: string }[]>(IDENTITY))[0]?.identity;
  } catch (error) {
    if (isOutage(error)) throw error;
    return undefined;
  }
}

/**
 * Which folder under `checkpoints` is a database's. A name that has been used keeps its folder, whatever the
 * database says of itself: one that was replaced must still be held to it. Only a new name goes by the identity.
 */
export class LedgerFolder {
  private settled?: string;

  constructor(
    private readonly proofPath: string,
    private readonly reachedAs: string,
    private readonly identity?: string,
  ) {}

  get name(): string {
    const { proofPath, reachedAs, identity } = this;
    if (this.settled !== undefined) return this.settled;
    if (existsSync(join(proofPath, 'checkpoints', reachedAs))) return reachedAs;
    return this.aliased(reachedAs) ?? this.aliased(identity) ?? reachedAs;
  }

  /** Before anything is written there. Of two names that come at once, the first gives its folder to both. */
  settle(): void {
    if (this.settled !== undefined) return;
    if (this.identity !== undefined) this.alias(this.identity, this.name);
    const { name } = this;
    if (name !== this.reachedAs) this.alias(this.reachedAs, name);
    this.settled = name;
  }

  private aliased(alias: string | undefined): string | undefined {
    if (alias === undefined || !existsSync(this.fileOf(alias))) return undefined;
    return readFileSync(this.fileOf(alias), 'utf8').trim();
  }

  private alias(alias: string, folder: string): void {
    if (this.aliased(alias) === undefined)
      createOnce(this.fileOf(alias), (draft) => writeFileSync(draft, `${folder}\n`));
  }

  private fileOf(alias: string): string {
    return join(this.proofPath, 'aliases', encodeURIComponent(alias));
  }
}
