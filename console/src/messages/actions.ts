import type { CommandEntry, Params } from '../offers/scene';
import {
  holdsPost,
  isCentralPost,
  MESSAGE_KINDS,
  standingOf,
  type Actor,
  type Addressee,
  type Message,
} from '../protocol';
import { isAwaited } from './alarms';

export interface Action {
  entry: CommandEntry;
  given: Params;
}

interface Operator {
  actor: Actor;
  commands: readonly CommandEntry[];
}

function actions(types: readonly string[], given: Params, { commands }: Operator): Action[] {
  return types
    .flatMap((type) => commands.filter((entry) => entry.type === type))
    .map((entry) => ({ entry, given }));
}

/** One DM may hold several PdS, and so says which. */
export function speakingAs(post: string): Params {
  return isCentralPost(post) ? {} : { station: post };
}

export function formsAmong(commands: readonly CommandEntry[]): CommandEntry[] {
  return Object.values(MESSAGE_KINDS).flatMap(({ command }) =>
    commands.filter(({ type }) => type === command),
  );
}

export function draftActions({ id, status, from }: Message, operator: Operator): Action[] {
  const applies = status === 'draft' && holdsPost(operator.actor, from);
  return applies ? actions(['message.forward', 'message.cancel'], { message: id }, operator) : [];
}

export function confirming(message: Message, addressee: Addressee, operator: Operator): Action[] {
  const { post } = addressee;
  const applies =
    message.status === 'sent' && isAwaited(message, addressee) && holdsPost(operator.actor, post);
  return applies ? actions(['message.confirm'], { message: message.id, ...speakingAs(post) }, operator) : [];
}

export function judging(message: Message, addressee: Addressee, operator: Operator): Action[] {
  const applies = standingOf(message, addressee) === 'to-accept' && holdsPost(operator.actor, message.from);
  const given = { message: message.id, post: addressee.post };
  return applies ? actions(['message.accept', 'message.reject'], given, operator) : [];
}

/** Nobody chases their own confirmation: they give it. */
export function chasing(message: Message, addressee: Addressee, operator: Operator): Action[] {
  const holds = (post: string): boolean => holdsPost(operator.actor, post);
  const applies =
    isAwaited(message, addressee) && [message.from, 'dco', 'roc'].some(holds) && !holds(addressee.post);
  const given = { message: message.id, post: addressee.post };
  return applies ? actions(['message.remind', 'message.complete', 'message.annotate'], given, operator) : [];
}
