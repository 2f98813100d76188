import type { MigrationInterface, QueryRunner } from 'typeorm';

/** The trails start empty, and are derived from the entries that are already there. */
export class ActualRunning1767225600008 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE timetable_copies (
        area text NOT NULL,
        hash text NOT NULL,
        timetable json NOT NULL,
        PRIMARY KEY (area, hash)
      );
      CREATE TABLE train_trails (
        area text NOT NULL,
        id text NOT NULL,
        begins timestamptz NOT NULL,
        ends timestamptz NOT NULL,
        legs json NOT NULL,
        PRIMARY KEY (area, id)
      );
      CREATE INDEX train_trails_by_end ON train_trails (area, ends, begins);
      CREATE TABLE train_trail_progress (area text PRIMARY KEY, progress json NOT NULL);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE train_trail_progress, train_trails, timetable_copies');
  }
}
