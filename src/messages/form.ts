import { durationMs } from '../line/duration';
import { present } from '../line/graph';
import type { Role } from '../protocol/actor';
import { MESSAGE_KINDS, type Message, type MessageKind } from '../protocol/messages';
import type { Text } from '../protocol/text';
import { command, type Command, type Found, type Params } from '../rules/command';
import type { Condition, Request } from '../rules/condition';
import { oneOf, optional } from '../rules/params';
import type { AreaState } from '../rules/state';
import { SIGNER } from './params';
import {
  fromStaffedPost,
  notToItself,
  onePost,
  sendingPosts,
  signed,
  toStaffedPosts,
  type Signer,
} from './posts';
import { findMessage, lastMessageId, newMessageId, nextIn, saveMessage } from './store';

type Fields = Message['fields'];

/** What a filled form amounts to in the present state. */
export interface Content {
  readonly text: Text;
  readonly trains?: readonly string[];
  /** The posts that must be told, besides those that the sender names. */
  readonly concerns?: readonly string[];
  /** Fields that were left out, as they were then understood. A draft keeps them. */
  readonly understood?: Fields;
  /** What sending it does to the running of trains. A draft does nothing (All. 2, 2.1.4). */
  readonly act?: (message: string, concernsAnyone: boolean) => void;
}

/** A maschera. Its parameters are plain values, since a draft stores them. */
interface Definition<P extends Params, A> {
  readonly kind: MessageKind;
  readonly clause: string;
  readonly roles: readonly Role[];
  readonly params: P;
  readonly requires?: readonly Condition<A>[];
  readonly content: (request: Request<A>) => Content;
  /** Of the message as it was written. */
  readonly notice?: (message: Message) => Text | false;
}

type Filled = Signer & { readonly to?: readonly string[] };

export interface Form {
  readonly kind: MessageKind;
  readonly command: Command;
  readonly params: Params;
  readonly requires: readonly Condition<Filled>[];
  /** Writes the message with this id, and sends it unless it is a draft. */
  readonly write: (request: Request<Filled>, id: string, isDraft: boolean) => void;
}

const draft = optional(oneOf(['yes', 'no'], { en: 'draft', it: 'bozza' }));

export function confirmationDue({ now, line }: AreaState): number {
  return now + durationMs(line.definition.rules.messageConfirmation);
}

export function form<P extends Params>(definition: Definition<P, NoInfer<Found<P>>>): Form {
  // Requests are only ever made from these same params, so forgetting their types here is sound.
  const { kind, clause, roles, params, content, notice, ...own } = definition as unknown as Definition<
    Params,
    Filled
  >;
  const byDm = roles.includes('dm') ? [fromStaffedPost, onePost<Signer>('station', sendingPosts)] : [];
  const requires = [...byDm, toStaffedPosts, notToItself, ...(own.requires ?? [])];

  function write(request: Request<Filled>, id: string, isDraft: boolean): void {
    const { state } = request;
    const from = present(sendingPosts(request)[0], 'the sender');
    const { text, trains = [], concerns = [], understood, act } = content(request);
    const told = [...new Set([...(request.to ?? []), ...concerns])].filter((post) => post !== from);
    const posts = told.length > 0 ? told : [from === 'dco' ? 'roc' : 'dco'];
    saveMessage(state, {
      id,
      kind,
      status: isDraft ? 'draft' : 'sent',
      from,
      ...(!isDraft && { number: nextIn(state, `from ${from}`) }),
      ...signed(request),
      to: posts.map((post) => ({
        post,
        ...(!isDraft && { number: nextIn(state, `to ${post}`), due: confirmationDue(state) }),
        reminders: [],
        rejections: [],
      })),
      trains: [...trains],
      fields: fieldsOf(params, { ...understood, ...request }),
      text,
    });
    if (!isDraft) act?.(id, told.length > 0);
  }

  const { command: type, title } = MESSAGE_KINDS[kind];
  const signer = roles.includes('dm') ? SIGNER : { surname: SIGNER.surname };
  const written = command({
    type,
    title,
    clause,
    roles,
    params: { ...params, draft, ...signer },
    requires,
    effect: (request) => write(request, newMessageId(request.state), request.draft === 'yes'),
    result: ({ state }) => ({ message: lastMessageId(state) }),
    notice: ({ state }) =>
      notice?.(present(findMessage(state, lastMessageId(state)), 'the message')) ?? false,
  });
  return { kind, command: written, params, requires, write };
}

function fieldsOf(params: Params, request: object): Fields {
  return Object.fromEntries(Object.entries(request).filter(([name]) => name in params));
}
