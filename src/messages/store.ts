import { MESSAGE_SLOT, standingOf, type Addressee, type Message } from '../protocol/messages';
import { atCentre, CENTRE, keyed, lastingSlot, type AreaState, type Watched } from '../rules/state';

/** The open messages, and the last to be closed: the entry that closes one must hold it. The record has the rest. */
const messages = lastingSlot<Watched, Message | undefined>(MESSAGE_SLOT, undefined, 'line');
const lastClosed = lastingSlot<Watched, string | undefined>('message-closed-last', undefined, 'line');
/** A series never starts again, so that no number comes twice in a record. */
const series = lastingSlot<Watched, number>('series', 0, 'field');

const MESSAGES = atCentre('messages');
const CHANGES = atCentre('message-changes');

export function nextIn(state: AreaState, name: string): number {
  const number = lastIn(state, name) + 1;
  series.set(state, keyed(name), number);
  return number;
}

export function lastIn(state: AreaState, name: string): number {
  return series.get(state, keyed(name));
}

export function newMessageId(state: AreaState): string {
  return String(nextIn(state, MESSAGES.id));
}

export function lastMessageId(state: AreaState): string {
  return String(lastIn(state, MESSAGES.id));
}

export function changeCount(state: AreaState): number {
  return series.get(state, CHANGES);
}

export function findMessage(state: AreaState, id: string): Message | undefined {
  return messages.get(state, keyed(id));
}

export function keptMessages(state: AreaState): Iterable<Message> {
  return messages.all(state).values();
}

/** It has been sent, and its transmission is not yet complete. */
export function underWay(state: AreaState, id: string): Message | undefined {
  const message = findMessage(state, id);
  return message?.status === 'sent' ? message : undefined;
}

/** For what is written about a message: the centre and its PdS must see it. */
export function subjectOf({ line }: AreaState, { id, from, to }: Message): Watched {
  const stations = [from, ...to.map(({ post }) => post)].flatMap((post) => line.stations.get(post) ?? []);
  return { id, watchers: [CENTRE, ...stations] };
}

export function saveMessage(state: AreaState, message: Message): void {
  const closed = lastClosed.get(state, MESSAGES);
  if (closed !== undefined) messages.set(state, keyed(closed), undefined);
  lastClosed.set(state, MESSAGES, message.closed === undefined ? undefined : message.id);
  messages.set(state, subjectOf(state, message), message);
  series.set(state, CHANGES, changeCount(state) + 1);
}

/** Writes an open message again as it is, so that a record which began with it has an entry about it. */
export function restateMessage(state: AreaState, id: string): void {
  const message = findMessage(state, id);
  if (message) messages.set(state, subjectOf(state, message), { ...message });
}

/** Changes some addressees, and archives the message if that completes its transmission (All. 2, 2.1.3). */
export function updateAddressees(
  state: AreaState,
  message: Message,
  chosen: readonly Addressee[],
  change: (addressee: Addressee) => Addressee,
): void {
  const to = message.to.map((addressee) => (chosen.includes(addressee) ? change(addressee) : addressee));
  const standings = to.map((addressee) => standingOf(message, addressee));
  const isComplete = standings.every((standing) => standing === 'confirmed' || standing === 'completed');
  const status = standings.includes('completed') ? 'completed' : 'confirmed';
  saveMessage(state, { ...message, to, ...(isComplete && { status, closed: state.now }) });
}
