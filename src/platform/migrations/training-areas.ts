import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Which training areas to open at a start. A closed one keeps its row, so that its code is never used again. */
export class TrainingAreas1767225600013 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE training_areas (
        origin text NOT NULL,
        serial integer NOT NULL,
        description json NOT NULL,
        dispatch text,
        is_open boolean NOT NULL DEFAULT false,
        PRIMARY KEY (origin, serial)
      )
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE training_areas');
  }
}
