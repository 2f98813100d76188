import type { DataSource, EntityManager } from 'typeorm';
import { QUERY_TIMEOUT_MS } from '../platform/database';
import { ACCESS_AREA, type AccessEvent } from '../protocol/access';
import type { Actor } from '../protocol/actor';
import type { Reason } from '../protocol/outcome';
import type { Entry } from '../protocol/record';
import { chain, EMPTY_RECORD, type Head } from './chain';

/** "ACCS" in ASCII. */
const ACCESS_LOCK = 0x41434353;
const MAX_BATCH = 500;

/** A process that is suspended while it holds the lock must not bar every sign-in. Entries must be durable. */
const PREPARE = `
  SET LOCAL idle_in_transaction_session_timeout = ${QUERY_TIMEOUT_MS};
  SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off';
  SELECT pg_advisory_xact_lock(${ACCESS_LOCK})`;

const HEAD = 'SELECT seq, time, hash FROM record_entries WHERE area = $1 ORDER BY seq DESC LIMIT 1';

const APPEND = `
  INSERT INTO record_entries (area, seq, time, type, actor, command, outcome, changes, inner_changes, hash)
  SELECT $1, seq, $2, type, actor, command, outcome, '{}', '{}', hash
  FROM unnest($3::bigint[], $4::text[], $5::json[], $6::json[], $7::json[], $8::text[])
    AS entry (seq, type, actor, command, outcome, hash)`;

export interface AccessNote {
  readonly actor: Actor;
  readonly event: AccessEvent;
  /** Why it was refused, if it was. */
  readonly reasons?: Reason[];
}

export type NoteAccess = (note: AccessNote) => void;

/** Writes the chain of sign-ins, changes of rights and exports. Any number of processes may do so at once. */
export class AccessRecord {
  private open: { notes: AccessNote[]; written: Promise<void> } | undefined;
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly dataSource: DataSource) {}

  /** Commits a change together with what it notes, or neither. The lock comes first, so two cannot deadlock. */
  change<Value>(make: (manager: EntityManager, note: NoteAccess) => Promise<Value>): Promise<Value> {
    // At a stricter level, the head would be read as it was before the wait for the lock.
    return this.dataSource.transaction('READ COMMITTED', async (manager) => {
      await manager.query(PREPARE);
      const notes: AccessNote[] = [];
      const value = await make(manager, (note) => notes.push(note));
      if (notes.length > 0) await append(manager, notes);
      return value;
    });
  }

  /** For what changes nothing else. Notes that come during a commit share the next, and so one connection. */
  note(note: AccessNote): Promise<void> {
    if (!this.open || this.open.notes.length >= MAX_BATCH) {
      const notes: AccessNote[] = [];
      const written = this.last.then(() => {
        if (this.open?.notes === notes) this.open = undefined;
        return this.change((_, add) => {
          notes.forEach(add);
          return Promise.resolve();
        });
      });
      this.open = { notes, written };
      this.last = written.catch(() => undefined);
    }
    this.open.notes.push(note);
    return this.open.written;
  }
}

async function append(manager: EntityManager, notes: readonly AccessNote[]): Promise<void> {
  const [last] = await manager.query<{ seq: string; time: Date; hash: string }[]>(HEAD, [ACCESS_AREA]);
  const head: Head = last ? { ...last, seq: Number(last.seq), time: last.time.toISOString() } : EMPTY_RECORD;
  const time = new Date(Math.max(Date.now(), Date.parse(head.time))).toISOString();
  const entries: Entry[] = [];
  for (const { actor, event, reasons = [] } of notes) {
    const verdict = { status: reasons.length > 0 ? 'refused' : 'accepted', reasons, result: {} } as const;
    const draft = { time, actor, command: { ...event }, verdict, changes: {}, inner: {} };
    entries.push(chain(ACCESS_AREA, entries.at(-1) ?? head, draft));
  }
  const documents = (['actor', 'command', 'outcome'] as const).map((name) =>
    entries.map((entry) => JSON.stringify(entry[name])),
  );
  await manager.query(APPEND, [
    ACCESS_AREA,
    time,
    entries.map(({ seq }) => seq),
    entries.map(({ command }) => command.type),
    ...documents,
    entries.map(({ hash }) => hash),
  ]);
}
