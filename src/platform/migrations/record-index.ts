import type { MigrationInterface, QueryRunner } from 'typeorm';

/** It starts empty: the indexer fills it from the entries that are already there. */
export class RecordIndex1767225600002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE record_index (
        area text NOT NULL,
        term text COLLATE "C" NOT NULL,
        block integer NOT NULL,
        entries bit(1000) NOT NULL,
        PRIMARY KEY (area, term, block)
      );
      CREATE INDEX record_starts ON record_entries (area, seq) WHERE type IN ('area.start', 'timetable.load');
      ALTER TABLE snapshots ADD COLUMN stories json;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP TABLE record_index; DROP INDEX record_starts; ALTER TABLE snapshots DROP COLUMN stories',
    );
  }
}
