import { isPersonal } from '../messages/tasks';
import type { Actor, Duty, Text } from '../protocol';
import { SHIFTS, type ShiftAction } from './words';

/** What this actor can do next, the main step first. */
export function shiftActions(actor: Actor, { holder, requests, offer }: Duty): ShiftAction[] {
  if (actor.role === 'roc') return ['shift.reassign'];
  if (actor.role !== 'dco') return [];
  if (!holder) return ['shift.take'];
  const hasAsked = requests.some(({ id }) => id === actor.id);
  const isForMe = offer !== undefined && (offer.to?.id ?? actor.id) === actor.id;
  if (holder.id !== actor.id) {
    if (isForMe) return hasAsked || offer.to ? ['shift.accept', 'shift.cancel'] : ['shift.accept'];
    return hasAsked ? ['shift.cancel'] : ['shift.request'];
  }
  if (offer?.reassigned) return ['shift.accept'];
  // At a fixed terminal, the next person signs in the same place.
  if (offer) return isForMe && !isPersonal(actor) ? ['shift.accept', 'shift.cancel'] : ['shift.cancel'];
  return requests.length > 0 ? ['shift.offer', 'shift.cancel', 'shift.end'] : ['shift.offer', 'shift.end'];
}

/** What waits for this actor's answer, if anything does. */
export function shiftCall(actor: Actor, { holder, requests, offer }: Duty): Text | undefined {
  if (actor.role !== 'dco' || !holder) return undefined;
  const isHolder = holder.id === actor.id;
  if (offer?.reassigned) return isHolder ? SHIFTS.assignedToYou : undefined;
  if (offer)
    return !isHolder && (offer.to?.id ?? actor.id) === actor.id
      ? SHIFTS.offeredToYou(offer.by.name)
      : undefined;
  return isHolder && requests.length > 0
    ? SHIFTS.asks(requests.map(({ name }) => name).join(', '))
    : undefined;
}
