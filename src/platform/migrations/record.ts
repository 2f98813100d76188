import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Documents are `json`, not `jsonb`, which would refuse some strings and reorder keys. */
export class Record1767225600001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE leases (
        id serial UNIQUE,
        area text PRIMARY KEY,
        epoch integer NOT NULL DEFAULT 0
      );
      CREATE TABLE record_entries (
        area text NOT NULL,
        seq bigint NOT NULL,
        time timestamptz NOT NULL,
        type text NOT NULL,
        command_id text,
        actor json NOT NULL,
        command json NOT NULL,
        outcome json NOT NULL,
        changes json NOT NULL,
        inner_changes json NOT NULL,
        hash text NOT NULL,
        PRIMARY KEY (area, seq)
      );
      CREATE UNIQUE INDEX record_by_command_id ON record_entries (area, command_id) WHERE command_id IS NOT NULL;
      CREATE INDEX record_by_time ON record_entries (area, time, seq);
      CREATE INDEX record_line_loads ON record_entries (area, seq) WHERE type = 'line.load';
      CREATE TABLE snapshots (
        area text NOT NULL,
        seq bigint NOT NULL,
        controls json NOT NULL,
        inner_state json NOT NULL,
        PRIMARY KEY (area, seq)
      );
      CREATE TABLE timetables (area text PRIMARY KEY, timetable json NOT NULL);
      CREATE TABLE simulations (area text PRIMARY KEY, line_seq bigint NOT NULL, state json NOT NULL);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE simulations, timetables, snapshots, record_entries, leases');
  }
}
