import { holds } from '../procedures/posts';
import { coversTrain, type Actor } from '../protocol/actor';
import type { Communication as Line } from '../protocol/formulas';
import { holdsPost, mayRead, MESSAGE_TYPES, readsAllMessages, type Message } from '../protocol/messages';
import type { Entry } from '../protocol/record';

/** A line of a train's conversation, and the entry in which it was said. */
export interface Said {
  readonly seq: number;
  readonly train: string;
  readonly line: Line;
}

/** An entry that can have recordings. */
export interface Communication {
  readonly entry: Entry;
  /** As it stands now, if the entry made or changed one. */
  readonly message?: Message;
  readonly said: readonly Said[];
}

/** Those who may read the record. */
const READERS: readonly Actor['role'][] = ['dco', 'dm', 'roc', 'dci', 'instructor', 'auditor', 'admin'];
const SUPERVISORS: readonly Actor['role'][] = ['dco', 'roc'];

export function mayListen(actor: Actor, communication: Communication): boolean {
  const { entry, message } = communication;
  if (message) return mayRead(actor, message);
  // A message that was refused reached nobody.
  if (entry.command.type.startsWith(MESSAGE_TYPES))
    return readsAllMessages(actor) || entry.actor.id === actor.id;
  return READERS.includes(actor.role) || tookPart(actor, communication);
}

export function mayAttach(actor: Actor, communication: Communication): boolean {
  if (actor.role === 'auditor' || !mayListen(actor, communication)) return false;
  return SUPERVISORS.includes(actor.role) || tookPart(actor, communication);
}

/** A post outlasts a shift, so whoever holds it now counts as having taken part. */
function tookPart(actor: Actor, { entry, message, said }: Communication): boolean {
  if (entry.actor.id === actor.id) return true;
  if (message) return postsOf(message).some((post) => holdsPost(actor, post));
  return said.some(({ train, line }) =>
    [line.from, ...line.to].some(
      (post) => holds(actor, post) && (post !== 'driver' || coversTrain(actor, train)),
    ),
  );
}

export function postsOf({ from, to }: Message): string[] {
  return [from, ...to.map(({ post }) => post)];
}
