import type { MigrationInterface, QueryRunner } from 'typeorm';

/** A snapshot from before has all its keys in `controls`, and stays right with none folded. */
export class FoldedSnapshots1767225600007 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE snapshots ADD COLUMN alike json NOT NULL DEFAULT '[]'");
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      "DELETE FROM snapshots WHERE alike::text <> '[]'; ALTER TABLE snapshots DROP COLUMN alike",
    );
  }
}
