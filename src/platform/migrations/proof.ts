import type { MigrationInterface, QueryRunner } from 'typeorm';

const APPEND_ONLY = ['record_entries', 'record_checkpoints'];

export class Proof1767225600003 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE record_checkpoints (
        area text NOT NULL,
        series bigint NOT NULL,
        seq bigint NOT NULL,
        statement text NOT NULL,
        PRIMARY KEY (area, series, seq)
      );
      CREATE OR REPLACE FUNCTION refuse_rewriting() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION '% is append-only: % is not allowed', TG_TABLE_NAME, TG_OP
          USING ERRCODE = 'restrict_violation';
      END $$;
    `);
    // ALWAYS, or `SET session_replication_role = replica` would switch them off.
    for (const table of APPEND_ONLY) {
      await runner.query(`
        CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ${table}
          FOR EACH STATEMENT EXECUTE FUNCTION refuse_rewriting();
        ALTER TABLE ${table} ENABLE ALWAYS TRIGGER append_only;
      `);
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP FUNCTION refuse_rewriting CASCADE; DROP TABLE record_checkpoints');
  }
}
