import { EntitySchema } from 'typeorm';
import { SEQ_COLUMN } from '../platform/columns';
import type { Controls } from '../protocol/controls';
import type { AlikeTrains } from '../protocol/folded-controls';
import type { Entry } from '../protocol/record';

export interface EntryRow extends Omit<Entry, 'time'> {
  area: string;
  time: Date;
  type: string;
}

export const entryEntity = new EntitySchema<EntryRow>({
  name: 'entry',
  tableName: 'record_entries',
  columns: {
    area: { type: 'text', primary: true },
    seq: { ...SEQ_COLUMN, primary: true },
    time: { type: 'timestamptz' },
    type: { type: 'text' },
    actor: { type: 'json' },
    command: { type: 'json' },
    outcome: { type: 'json' },
    changes: { type: 'json' },
    inner: { type: 'json', name: 'inner_changes' },
    hash: { type: 'text' },
  },
});

/** The whole state after an entry. It only saves time: the entries alone give the same. */
export interface SnapshotRow {
  area: string;
  seq: number;
  controls: Controls;
  alike: AlikeTrains[];
  inner: object;
  /** What the indexer goes on from. Null in a snapshot that was made before there was an index. */
  stories: object | null;
}

export const snapshotEntity = new EntitySchema<SnapshotRow>({
  name: 'snapshot',
  tableName: 'snapshots',
  columns: {
    area: { type: 'text', primary: true },
    seq: { ...SEQ_COLUMN, primary: true },
    controls: { type: 'json' },
    alike: { type: 'json' },
    inner: { type: 'json', name: 'inner_state' },
    stories: { type: 'json', nullable: true },
  },
});

export const RECORDER_ENTITIES = [entryEntity, snapshotEntity];
