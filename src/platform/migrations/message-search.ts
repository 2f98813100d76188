import type { MigrationInterface, QueryRunner } from 'typeorm';

/**
 * Indexes over the entries that hold a message. They only narrow a search, so they may find too much but never too
 * little. They run in every append, and so must not fail on any string.
 */
export class MessageSearch1767225600005 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(String.raw`
      -- It reads the text, since the JSON operators refuse a document with a NUL or half a surrogate pair.
      CREATE FUNCTION message_id(type text, changes json) RETURNS text LANGUAGE sql IMMUTABLE AS $$
        SELECT CASE WHEN type LIKE 'message.%'
          THEN substring(changes::text FROM '[{,]"message:([0-9]{1,15})":[{]') END
      $$;

      -- The runs of up to three characters, in what is left of a text as lower-case ASCII without spaces, and
      -- its other signs. Its other letters count as one, since the database may not know their case.
      CREATE FUNCTION message_grams(words text) RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
      DECLARE letters bytea;
      BEGIN
        IF getdatabaseencoding() <> 'UTF8' THEN RETURN '{}'; END IF;
        words := normalize(words, NFKD);
        letters := regexp_replace(lower(words COLLATE "C"), '[^!-~]|\\', '', 'g')::bytea;
        RETURN ARRAY(
          SELECT encode(substr(letters, place, size), 'escape')
          FROM generate_series(1, 3) AS size, generate_series(1, length(letters) - size + 1) AS place
          UNION SELECT sign[1] FROM regexp_matches(words, '[\u00a1-\u00bf\u2010-\u20bf]', 'g') AS sign
          UNION SELECT 'other' WHERE words ~ '[^\u0001-\u00bf\u0300-\u036f\u2000-\u20bf]');
      END $$;

      CREATE FUNCTION message_terms(area text, type text, changes json) RETURNS text[]
      LANGUAGE plpgsql IMMUTABLE COST 10000 SET search_path FROM CURRENT AS $$
      DECLARE message jsonb;
      BEGIN
        message := regexp_replace(replace(changes::text, '\\', ' '), '\\u....', ' ', 'g')::jsonb
          -> ('message:' || message_id(type, changes));
        RETURN ARRAY(
          SELECT left(term, 200) FROM (
            VALUES ('area:' || area), ('kind:' || (message ->> 'kind')), ('status:' || (message ->> 'status')),
              ('from:' || (message ->> 'from'))
            UNION ALL SELECT 'to:' || (post #>> '{}') FROM jsonb_path_query(message, '$.to.post') AS post
            UNION ALL SELECT 'train:' || (train #>> '{}') FROM jsonb_path_query(message, '$.trains[*]') AS train
            UNION ALL SELECT 'time:' || bits || ':' || ((message ->> 'time')::numeric::bigint >> bits)
              FROM generate_series(8, 40, 4) AS bits
          ) AS terms (term)
        ) || message_grams((
          SELECT string_agg(DISTINCT words #>> '{}', ' ')
          FROM unnest('{$.text.*, $.to.**.text, $.to.**.reason}'::jsonpath[]) AS path,
            jsonb_path_query(message, path) AS words));
      END $$;

      CREATE INDEX record_messages_by_id ON record_entries (area, message_id(type, inner_changes))
        WHERE message_id(type, inner_changes) IS NOT NULL;
      CREATE INDEX record_messages_by_time ON record_entries (area, time) WHERE type LIKE 'message.%';
      -- A short pending list, because the append that fills it has to empty it.
      CREATE INDEX record_messages_by_term ON record_entries USING gin (message_terms(area, type, inner_changes))
        WITH (gin_pending_list_limit = 128)
        WHERE type NOT IN ('message.receive', 'message.reminder') AND message_id(type, inner_changes) IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX record_messages_by_term, record_messages_by_time, record_messages_by_id;
      DROP FUNCTION message_terms, message_grams, message_id`);
  }
}
