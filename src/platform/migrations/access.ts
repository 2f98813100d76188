import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Access1767225600000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE users (
        username text PRIMARY KEY,
        password_hash text NOT NULL,
        actor jsonb NOT NULL,
        created timestamptz NOT NULL DEFAULT now()
      );
      CREATE TABLE tokens (
        digest text PRIMARY KEY,
        actor jsonb NOT NULL,
        username text REFERENCES users ON DELETE CASCADE,
        created timestamptz NOT NULL DEFAULT now(),
        expires timestamptz
      );
      CREATE INDEX tokens_by_username ON tokens (username);
      CREATE INDEX tokens_by_expiry ON tokens (expires);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE tokens, users');
  }
}
