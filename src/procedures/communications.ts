import { present } from '../line/graph';
import { filed } from '../onboard/file';
import type { Actor } from '../protocol/actor';
import { fill, type Communication, type Fields, type FormulaName } from '../protocol/formulas';
import type { Awaited, Post } from '../protocol/onboard';
import type { Text } from '../protocol/text';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import { train, type OnTrain } from '../rules/params';
import { question } from '../rules/question';
import type { AreaState, Train } from '../rules/state';

/** Enough for the exchange in hand. The record has them all. */
const SHOWN = 6;

export const CONVERSATION_SLOT = 'train-communications';
export const communications = filed<readonly Communication[]>(CONVERSATION_SLOT, []);
/** The post whose order the driver has yet to read back. */
const unread = filed<Post | undefined>('train-order-unread', undefined);

/** What each procedure needs next for a train. */
export const awaited = question<Train, Awaited>('awaited-for-train');

export function word({ line }: AreaState, name: FormulaName, fields: Fields = {}): Text {
  return fill(name, fields, line.definition.formulas);
}

export function sentences(texts: readonly Text[]): Text {
  return { en: texts.map(({ en }) => en).join(' '), it: texts.map(({ it }) => it).join(' ') };
}

export interface Saying {
  readonly formula: FormulaName;
  readonly fields?: Fields;
}

type Speaking = { readonly state: AreaState; readonly actor: Actor; readonly train: Train };

export function textOf({ state, train }: Omit<Speaking, 'actor'>, { formula, fields }: Saying): Text {
  return word(state, formula, { train: train.number, ...fields });
}

export function say(speaking: Speaking, from: Post, to: readonly Post[], saying: Saying): void {
  const { state, actor, train } = speaking;
  const said = {
    time: state.now,
    from,
    by: actor.name,
    to,
    formula: saying.formula,
    text: textOf(speaking, saying),
  };
  communications.set(state, train, [...communications.get(state, train), said].slice(-SHOWN));
}

/** A movement prescription, which the driver must read back. */
export function prescribe(speaking: Speaking, from: Post, saying: Saying): void {
  say(speaking, from, ['driver'], saying);
  unread.set(speaking.state, speaking.train, from);
}

/** As a command's notice, it puts what was said in the outcome, and so in the record. */
export function lastSaid({ state, train }: Request<OnTrain>): Text | false {
  return communications.get(state, train).at(-1)?.text ?? false;
}

export function awaitedReadBack(state: AreaState, train: Train): Awaited[] {
  return unread.get(state, train) ? [{ command: readBack.type, post: 'driver' }] : [];
}

const hasOrders = condition<OnTrain>(
  'nothing-to-read-back',
  'IEAT 21.5',
  ({ state, train }) =>
    !unread.get(state, train) && {
      en: `Train ${train.number} has no order to read back.`,
      it: `Il treno ${train.number} non ha prescrizioni da confermare.`,
    },
);

export const readBack = command({
  type: 'order.read-back',
  title: { en: 'Read the orders back', it: 'Conferma delle prescrizioni ricevute' },
  clause: 'IEAT 21.5',
  roles: ['driver'],
  params: { train },
  requires: [hasOrders],
  effect: (request) => {
    const { state, train } = request;
    say(request, 'driver', [present(unread.get(state, train), 'an order')], { formula: 'order.read-back' });
    unread.set(state, train, undefined);
  },
  notice: lastSaid,
});
