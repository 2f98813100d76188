import type { Actor } from '../protocol/actor';
import type { Direction } from '../protocol/message-search';
import {
  holdsPost,
  isCentralPost,
  mayRead,
  readsAllMessages,
  type Message,
  type MessageKind,
} from '../protocol/messages';

/** What a reader asks for. A message must meet all that is given. */
export interface Criteria {
  readonly reader: Actor;
  readonly post?: string;
  readonly direction?: Direction;
  readonly train?: string;
  readonly kind?: MessageKind;
  readonly status?: Message['status'];
  readonly open?: boolean;
  readonly text?: string;
  /** In milliseconds since the epoch, both included. */
  readonly from?: number;
  readonly to?: number;
}

/** Without case or accents, and with any run of spaces or line breaks as one space. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replaceAll('ς', 'σ')
    .replace(/\s+/g, ' ');
}

/** Those that the reader holds, unless that is none or may be any PdS. */
export function ownPosts({ role, stations }: Actor): readonly string[] | undefined {
  if (isCentralPost(role)) return [role];
  return role === 'dm' ? stations : undefined;
}

export function meets(message: Message, criteria: Criteria): boolean {
  const { reader, train, kind, status, open, text, from = -Infinity, to = Infinity } = criteria;
  return (
    mayRead(reader, message) &&
    passesThrough(message, criteria) &&
    (train === undefined || message.trains.includes(train)) &&
    (kind === undefined || message.kind === kind) &&
    (status === undefined || message.status === status) &&
    (!open || message.closed === undefined) &&
    from <= message.time &&
    message.time <= to &&
    (text === undefined || wordsOf(message).some((words) => fold(words).includes(fold(text))))
  );
}

/** With no post named, a direction is that of the reader's own. A draft has come in nowhere. */
function passesThrough({ from, to, number }: Message, { reader, post, direction }: Criteria): boolean {
  if (post === undefined && direction === undefined) return true;
  const hasNoPost = readsAllMessages(reader) && !isCentralPost(reader.role);
  const isMeant = (each: string): boolean =>
    post === undefined ? hasNoPost || holdsPost(reader, each) : each === post;
  return (
    (direction !== 'in' && isMeant(from)) ||
    (direction !== 'out' && number !== undefined && to.some((addressee) => isMeant(addressee.post)))
  );
}

function wordsOf({ text, to }: Message): string[] {
  const typed = to.flatMap(({ confirmation, completion, rejections }) => [
    confirmation?.text,
    completion?.text,
    ...rejections.flatMap((rejection) => [rejection.reason, rejection.confirmation.text]),
  ]);
  return [text.it, text.en, ...typed].filter((words) => words !== undefined);
}
