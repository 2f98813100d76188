import { HttpStatus } from '@nestjs/common';
import type { ServedArea } from '../centre/served-area';
import { Rejection } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { offDutyReason } from '../shifts/duty';

/** For a route that changes something outside the commands: what turns away a DCO who is watching. */
export function offDuty({ writer }: ServedArea, actor: Actor): Rejection | undefined {
  const reason = writer.tenure && offDutyReason(writer.tenure.area.state, actor);
  return (
    reason &&
    new Rejection(HttpStatus.CONFLICT, { status: 'refused', seq: null, reasons: [reason], result: {} })
  );
}
