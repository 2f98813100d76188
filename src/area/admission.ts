import { z } from 'zod';
import type { Line } from '../line/model';
import { coversArea, coversStation, coversTrain, type Actor } from '../protocol/actor';
import { reason, unrecorded, type Outcome, type Reason } from '../protocol/outcome';
import { malformed, outsideJurisdiction, wrongRole } from '../protocol/rejections';
import { isShiftCommand } from '../protocol/shifts';
import { commandIdSchema, type WireCommand } from '../rules/command';
import { stationOutside } from '../shifts/duty';
import { COMMANDS } from './commands';
import { findArguments, type Order } from './orders';

const envelopeSchema = z.object({ id: commandIdSchema, type: z.string().max(64) });

/** Turns what arrived into an order, or into the outcome that turns it away. It needs no state. */
export function admit(line: Line, actor: Actor, message: unknown): Order | Outcome {
  if (!coversArea(actor, line.area)) return outsideJurisdiction(actor, line.area);
  const envelope = envelopeSchema.safeParse(message);
  if (!envelope.success) return malformed(envelope.error);
  const command = COMMANDS.get(envelope.data.type);
  if (!command) return unrecorded('invalid', unknownCommand(envelope.data.type));
  const parsed = command.schema.safeParse(message);
  if (!parsed.success) return malformed(parsed.error);

  const wire = parsed.data as WireCommand;
  const { args, missing } = findArguments(line, command, wire);
  if (missing.length > 0) return unrecorded('invalid', ...missing);
  if (!command.roles.some((role) => role === actor.role))
    return wrongRole(actor, command.roles, command.clause);
  if (args.station && !command.params.station?.anywhere && !coversStation(actor, args.station.code)) {
    return outsideJurisdiction(actor, args.station.code);
  }
  const outside = isShiftCommand(command) && stationOutside(actor, line);
  if (outside) return outsideJurisdiction(actor, outside);
  if (typeof wire.train === 'string' && !coversTrain(actor, wire.train))
    return outsideJurisdiction(actor, wire.train);
  return { actor, command, wire, args };
}

export function isOrder(admitted: Order | Outcome): admitted is Order {
  return 'command' in admitted;
}

function unknownCommand(type: string): Reason {
  return reason('unknown-command', null, {
    en: `There is no command "${type}".`,
    it: `Il comando "${type}" non esiste.`,
  });
}
