import { joined, reasonText } from '../language/text';
import type { Reason, Text } from '../protocol';
import { HttpError, isUnauthorised } from './http';
import { rejectToken } from './token';

/** Why a request came to nothing. */
export interface Failure {
  /** Undefined when no answer came. */
  status?: number;
  /** The server's, if it gave any. */
  reasons: readonly Reason[];
  /** Those reasons in one text, or else what to say in their place. */
  text: Text;
}

/** It also signs the terminal out if its token is no longer valid. */
export function failureOf(error: unknown, token: string, otherwise: Text): Failure {
  if (isUnauthorised(error)) rejectToken(token);
  const answer = error instanceof HttpError ? error : undefined;
  const reasons = answer?.outcome?.reasons ?? [];
  const text = reasons.length > 0 ? joined(reasons.map(reasonText), ' ') : otherwise;
  return { status: answer?.status, reasons, text };
}
