import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Finds the few entries that close or reopen a line, or change its slowdowns or interruptions. */
export class Restrictions1767225600012 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX record_restrictions ON record_entries (area, seq)
        WHERE changes::text LIKE '%/line/%' OR changes::text LIKE '%/interruption%'
          OR changes::text LIKE '%"centre/slowdowns"%'
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP INDEX record_restrictions');
  }
}
