import { z } from 'zod';
import type { Line } from '../line/model';
import { SYSTEM, type Actor } from '../protocol/actor';
import type { Named } from '../protocol/shifts';
import { distinct, holder, knownDcos, named, stationOutside } from '../shifts/duty';
import type { Presence } from './presence';
import type { Writer } from './writer';

interface Served {
  readonly line: Line;
  readonly presence: Presence;
  readonly writer: Writer;
}

const namingSchema = z.object({ type: z.enum(['shift.offer', 'shift.reassign']), dco: z.string() });

/** Those who could hold the area. */
export function connectedDcos({ line, presence }: Served): Named[] {
  return distinct(
    presence.connected().filter((actor) => actor.role === 'dco' && !stationOutside(actor, line)),
  );
}

/** Tells the rules of a connected DCO whom a command names. It is queued at once, and so comes before the command. */
export function vouchForNamedDco(area: Served, actor: Actor, message: unknown): void {
  if (actor.role !== 'roc' && actor.role !== 'dco') return;
  const naming = namingSchema.safeParse(message).data;
  for (const dco of naming ? named(connectedDcos(area), naming.dco) : [])
    void area.writer.eventIf(
      SYSTEM,
      { type: 'shift.present', dco },
      (state) =>
        (actor.role === 'roc' || holder.get(state)?.id === actor.id) &&
        !knownDcos(state).some(({ id }) => id === dco.id),
    );
}
