import { z } from 'zod';
import { breakSchema, checkpointSchema, type Checkpoint } from '../protocol/proof';

const statementSchema = z.union([
  z.object({ checkpoint: checkpointSchema, signature: z.string() }),
  z.object({ break: breakSchema, signature: z.string() }),
]);

/** What is signed about a record, and kept both in the database and outside it. */
export type Statement = z.infer<typeof statementSchema>;

export function pointOf(statement: Statement): Checkpoint {
  return 'break' in statement ? statement.break : statement.checkpoint;
}

/** Undefined for anything else, such as a line that a crash tore. */
export function parseStatement(text: string): Statement | undefined {
  try {
    return statementSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
