import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ServedLines1767225600014 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE served_lines (
        area text PRIMARY KEY,
        -- What its --line file held when it was last served; null for an area that an admin added.
        file json
      );
      CREATE TABLE uploaded_lines (
        id serial PRIMARY KEY,
        area text NOT NULL,
        source text NOT NULL,
        content text NOT NULL,
        definition json NOT NULL
      );
      CREATE INDEX uploaded_lines_by_area ON uploaded_lines (area);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE uploaded_lines, served_lines');
  }
}
