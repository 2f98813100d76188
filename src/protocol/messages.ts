import { z } from 'zod';
import { coversStation, type Actor } from './actor';
import { centreKey } from './controls';
import { formatList, parseList } from './orders';
import { textSchema, type Text } from './text';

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
  return isCentralPost(post) ? actor.role === post : actor.role === 'dm' && coversStation(actor, post);
}

interface Kind {
  /** The command that writes one. */
  readonly command: string;
  readonly title: Text;
  /** Each addressee confirms in writing, and the sender accepts each confirmation (2.3.2). */
  readonly isAssignment?: true;
}

const KINDS = {
  open: { command: 'message.send', title: { en: 'Open message', it: 'Messaggio aperto' } },
  prescription: {
    command: 'message.prescription',
    title: { en: 'Prescription assignment', it: 'Incarico di prescrizione' },
    isAssignment: true,
  },
  slowdown: {
    command: 'message.slowdown',
    title: { en: 'Sudden slowdown', it: 'Rallentamento improvviso' },
    isAssignment: true,
  },
  pantographs: {
    command: 'message.pantographs',
    title: { en: 'Lowered pantographs', it: 'Abbassamento archetti' },
    isAssignment: true,
  },
  'speed-limit': {
    command: 'message.speed-limit',
    title: { en: 'Speed limit', it: 'Limitazione di velocità' },
    isAssignment: true,
  },
  'extra-train': { command: 'message.extra-train', title: { en: 'Extra train', it: 'Treno straordinario' } },
  'supplementary-train': {
    command: 'message.supplementary-train',
    title: { en: 'Supplementary train', it: 'Treno supplementare' },
  },
  'light-engine': { command: 'message.light-engine', title: { en: 'Light engine', it: 'Treno O.L.' } },
  cancellation: { command: 'message.cancel-train', title: { en: 'Cancellation', it: 'Soppressione' } },
  merging: { command: 'message.merge-trains', title: { en: 'Merging', it: 'Fusione' } },
  substitution: { command: 'message.substitute-train', title: { en: 'Substitution', it: 'Sostituzione' } },
  'running-days': {
    command: 'message.running-days',
    title: { en: 'Changed running days', it: 'Variazione alla periodicità' },
  },
  'stock-use': {
    command: 'message.stock-use',
    title: { en: 'Different use of stock', it: 'Diversa utilizzazione del materiale' },
  },
  'added-stop': {
    command: 'message.add-stop',
    title: { en: 'Added stop', it: 'Fermata straordinaria' },
    isAssignment: true,
  },
  'dropped-stop': {
    command: 'message.drop-stop',
    title: { en: 'Dropped stop', it: 'Soppressione di fermata' },
    isAssignment: true,
  },
} as const satisfies Record<string, Kind>;

export type MessageKind = keyof typeof KINDS;
export const MESSAGE_KINDS: Readonly<Record<MessageKind, Kind>> = KINDS;

const instant = z.number().describe('Milliseconds since the epoch.');
const signed = z.object({ time: instant, signature: z.string() });

export const addresseeSchema = z.object({
  post: z.string(),
  number: z.number().optional().describe("In that post's series of incoming messages. A draft has none."),
  received: instant.optional().describe('When its terminal first showed it. Absent: it has not arrived.'),
  due: instant.optional().describe('While a confirmation is awaited: when it becomes overdue.'),
  reminders: z.array(signed.extend({ automatic: z.literal(true).optional() })),
  confirmation: signed.extend({ text: z.string().optional() }).optional(),
  rejections: z
    .array(
      signed.extend({ reason: z.string(), confirmation: signed.extend({ text: z.string().optional() }) }),
    )
    .describe('The written confirmations that the sender sent back.'),
  acceptance: signed.optional().describe('The sender classed the assignment as duly confirmed.'),
  completion: signed
    .extend({ by: z.enum(['communication', 'note']), text: z.string() })
    .optional()
    .describe('What stands in for a confirmation that never came.'),
});
export type Addressee = z.infer<typeof addresseeSchema>;

export const MESSAGE_STATUSES = ['draft', 'cancelled', 'sent', 'confirmed', 'completed'] as const;

export const messageSchema = z.object({
  id: z.string().describe('Unique in its area.'),
  kind: z.enum(Object.keys(KINDS) as MessageKind[]),
  status: z
    .enum(MESSAGE_STATUSES)
    .describe('`confirmed` by all; `completed` if another communication or a note stands in for some.'),
  from: z.string(),
  number: z.number().optional().describe("In the sender's series of outgoing messages. A draft has none."),
  signature: z.string(),
  time: instant.describe('When it was sent or, if it never was, written. Milliseconds since the epoch.'),
  closed: instant.optional().describe('When it was archived or cancelled.'),
  to: z.array(addresseeSchema),
  trains: z.array(z.string()),
  fields: z
    .record(z.string(), z.union([z.string(), z.number(), z.array(z.string()).readonly()]))
    .describe('What was entered in its form.'),
  text: textSchema.describe('The whole wording. What a person typed is the same in both languages.'),
});
export type Message = z.infer<typeof messageSchema>;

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
