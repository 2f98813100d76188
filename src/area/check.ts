import { ACCESS } from '../messages/posts';
import { findMessage } from '../messages/store';
import type { Actor } from '../protocol/actor';
import type { CheckAnswer } from '../protocol/checks';
import { mayRead } from '../protocol/messages';
import { reason } from '../protocol/outcome';
import type { AreaState } from '../rules/state';
import { admit, isOrder } from './admission';
import { objectionsTo, unheardOf, type Order } from './orders';

const NOT_YOURS = reason('message-withheld', ACCESS, {
  en: 'That message is neither from your post nor for it.',
  it: 'Quel messaggio non proviene dal vostro posto e non gli è indirizzato.',
});

/** How each command would be answered at `now`, if it were the next input. It leaves the state as it was. */
export function check(
  state: AreaState,
  now: number,
  actor: Actor,
  messages: readonly unknown[],
): CheckAnswer[] {
  return state.readAside(now, () => messages.map((message) => answerTo(state, actor, message)));
}

function answerTo(state: AreaState, actor: Actor, message: unknown): CheckAnswer {
  const isObject = typeof message === 'object' && message !== null && !Array.isArray(message);
  const order = admit(state.line, actor, isObject ? { id: 'check', ...message } : message);
  if (!isOrder(order)) return { status: order.status, reasons: order.reasons };
  const unheard = unheardOf(state, order);
  if (unheard) return { status: unheard.status, reasons: unheard.reasons };
  const reasons = objectionsTo(state, order);
  if (reasons.length === 0) return { status: order.command.confirmation ? 'confirm' : 'accepted', reasons };
  return { status: 'refused', reasons: namesWithheldMessage(state, order) ? [NOT_YOURS] : reasons };
}

/** The reasons would say who sent it and how it stands, and a check leaves no trace of who asked. */
function namesWithheldMessage(state: AreaState, { actor, args }: Order): boolean {
  const message = typeof args.message === 'string' ? findMessage(state, args.message) : undefined;
  return message !== undefined && !mayRead(actor, message);
}
