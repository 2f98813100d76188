import type { Actor } from './actor';
import { centreKey } from './centre-keys';
import { MESSAGE_KINDS } from './message-kinds';
import type { Addressee, Message } from './message-schema';
import { formatList, parseList } from './orders';

export { MESSAGE_KINDS, type MessageKind } from './message-kinds';
export type { Addressee, Message };

// The registered messages of Disp. 52/2001 All. 2.

/** A post is one of these, or the code of a PdS. */
export const CENTRAL_POSTS = ['dco', 'roc', 'dci'] as const;
export type CentralPost = (typeof CENTRAL_POSTS)[number];

export function isCentralPost(post: string): post is CentralPost {
  return CENTRAL_POSTS.includes(post as CentralPost);
}

/** "DCO", or "DM CAS". */
export function postLabel(post: string): string {
  return isCentralPost(post) ? post.toUpperCase() : `DM ${post}`;
}

export function holdsPost(actor: Actor, post: string): boolean {
  return isCentralPost(post)
    ? actor.role === post
    : actor.role === 'dm' && (actor.stations?.includes(post) ?? true);
}

/** Every entry that makes or changes a message has a type that begins so, and the whole message in `inner`. */
export const MESSAGE_TYPES = 'message.';
export const MESSAGE_SLOT = 'message';

/** The message that an entry made or changed, as it then stood. */
export function messageIn({ inner }: { inner: Readonly<Record<string, unknown>> }): Message | undefined {
  const changed = Object.entries(inner).find(([key, value]) => key.startsWith(`${MESSAGE_SLOT}:`) && value);
  return changed?.[1] as Message | undefined;
}

/** Where one addressee stands in the transmission report. */
export type Standing = 'unsent' | 'not-received' | 'unconfirmed' | 'to-accept' | 'confirmed' | 'completed';

export function standingOf({ kind }: Pick<Message, 'kind'>, addressee: Addressee): Standing {
  const { number, received, confirmation, acceptance, completion } = addressee;
  if (number === undefined) return 'unsent';
  if (completion) return 'completed';
  if (confirmation) return MESSAGE_KINDS[kind].isAssignment && !acceptance ? 'to-accept' : 'confirmed';
  return received === undefined ? 'not-received' : 'unconfirmed';
}

/** These roles read every message. Any other post reads what it sent and what was sent to it (1.2). */
const READ_ALL: readonly Actor['role'][] = ['dco', 'roc', 'instructor', 'auditor', 'admin'];

export function readsAllMessages({ role }: Actor): boolean {
  return READ_ALL.includes(role);
}

export function mayRead(actor: Actor, { from, to, number }: Message): boolean {
  if (readsAllMessages(actor) || holdsPost(actor, from)) return true;
  return number !== undefined && to.some(({ post }) => holdsPost(actor, post));
}

/**
 * What an open message asks of a post. An addressee must `receive` it, then `confirm` it, and be quick once `reminded`.
 * Its sender has a `draft`, or must `accept` a confirmation. `overdue` is for the sender, the DCO and the ROC.
 */
export const MESSAGE_TASKS = ['receive', 'confirm', 'reminded', 'draft', 'accept', 'overdue'] as const;

/** An item of a post's tray, such as `12:confirm`. Trays say nothing of the content, since anyone may read controls. */
export interface TrayItem {
  readonly message: string;
  readonly task: (typeof MESSAGE_TASKS)[number];
}

export function trayKey(post: string): string {
  return isCentralPost(post) ? centreKey(`messages/${post}`) : `${post}/messages`;
}

/** Counts every change to any message, so that a list knows when to ask again. */
export const MESSAGE_CHANGES = 'message-changes';

export function formatTray(items: readonly TrayItem[]): string {
  return formatList(items.map(({ message, task }) => `${message}:${task}`));
}

export function parseTray(control?: string): TrayItem[] {
  return parseList(control).map((item) => {
    const [message, task] = item.split(':');
    return { message, task } as TrayItem;
  });
}
