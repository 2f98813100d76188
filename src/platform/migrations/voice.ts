import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Audio is stored uncompressed, so that a piece of it can be read without the rest. */
export class Voice1767225600004 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE voice_audio (
        hash text PRIMARY KEY,
        content bytea NOT NULL,
        CONSTRAINT voice_audio_under_its_hash CHECK (hash = encode(sha256(content), 'hex'))
      );
      ALTER TABLE voice_audio ALTER COLUMN content SET STORAGE EXTERNAL;
      CREATE FUNCTION keep_voice_audio() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
          RAISE EXCEPTION 'voice_audio is append-only: % is not allowed', TG_OP;
        END $$;
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON voice_audio
        FOR EACH STATEMENT EXECUTE FUNCTION keep_voice_audio();
      ALTER TABLE voice_audio ENABLE ALWAYS TRIGGER append_only;
      CREATE INDEX record_voice ON record_entries (area, seq) WHERE type = 'voice.attach';
      CREATE INDEX record_voice_by_communication ON record_entries (area, (command ->> 'communication'))
        WHERE type = 'voice.attach';
      CREATE INDEX record_voice_by_message ON record_entries (area, (command ->> 'message'))
        WHERE type = 'voice.attach';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX record_voice_by_message, record_voice_by_communication, record_voice;
      DROP TABLE voice_audio;
      DROP FUNCTION keep_voice_audio;
    `);
  }
}
