import type { EntitySchemaColumnOptions } from 'typeorm';

/** pg gives a bigint as text. No sequence number comes near the limit of a JavaScript number. */
export const SEQ_COLUMN = {
  type: 'bigint',
  transformer: { from: Number, to: (value: unknown) => value },
} satisfies EntitySchemaColumnOptions;
