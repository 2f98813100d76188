import { MESSAGE_SLOT, type Message } from '../protocol/messages';
import type { RecordedState } from '../recorder/recorded-state';

/** The drafts and the messages under way. */
export function openMessages(state: RecordedState): Message[] {
  return Object.entries(state.snapshot().inner)
    .filter(([key]) => key.startsWith(`${MESSAGE_SLOT}:`))
    .map(([, message]) => message as Message)
    .filter(({ closed }) => closed === undefined);
}
