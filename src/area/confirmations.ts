import { present } from '../line/graph';
import { ROLES, type Actor } from '../protocol/actor';
import { reason, type Result } from '../protocol/outcome';
import { forPerson } from '../rules/clock-rate';
import { command } from '../rules/command';
import { condition, type Condition } from '../rules/condition';
import { optional, word } from '../rules/params';
import { COMMAND_TABLE, dropPending, isLive, pending, type Pending } from '../rules/pending';
import { keyed, type AreaState } from '../rules/state';
import { FEATURES } from './features';
import { carryOut, findArguments, objectionsTo, type Order } from './orders';

const CONFIRM_WITHIN_SECONDS = 30;

/** The randomness that a protected or safe command needs. It comes in with the input: the rules have none. */
export interface Nonce {
  readonly token: string;
  readonly code: string;
}

/** The first step of a protected or safe command. */
export function askToConfirm(state: AreaState, order: Order, { token, code }: Nonce): Result {
  const { actor, args, wire } = order;
  const confirmation = present(order.command.confirmation, 'a confirmation');
  const exclusive = confirmation.exclusive && actor.role === 'dco' ? { exclusive: true as const } : {};
  dropPending(state, (waiting) => !isLive(state, waiting));
  // Given again, an exclusive command takes the place of the one that waits.
  if (confirmation.exclusive) {
    dropPending(state, (waiting) => waiting.exclusive === true && waiting.wire.station === wire.station);
  }
  const expiresInSeconds = confirmation.withinSeconds ?? CONFIRM_WITHIN_SECONDS;
  const consequence = confirmation.consequence({ state, actor, ...args });
  const retyped = confirmation.class === 'safe' ? { code } : {};
  const expires = state.now + forPerson(state, expiresInSeconds * 1000);
  pending.set(state, keyed(token), {
    wire,
    by: actor.id,
    expires,
    consequence: consequence.en,
    ...retyped,
    ...exclusive,
  });
  return { token, ...retyped, expiresInSeconds, consequence };
}

const TO_CONFIRM = FEATURES.flatMap(({ commands = [] }) =>
  commands.filter(({ confirmation }) => confirmation),
);

type WithToken = { readonly token: string };

function live(state: AreaState, token: string): Pending | undefined {
  const found = pending.get(state, keyed(token));
  return found && isLive(state, found) ? found : undefined;
}

function orderOf(state: AreaState, { wire }: Pending, actor: Actor): Order {
  const original = present(
    TO_CONFIRM.find(({ type }) => type === wire.type),
    `command ${wire.type}`,
  );
  return { actor, command: original, wire, args: findArguments(state.line, original, wire).args };
}

const stillPending = condition<WithToken>(
  'nothing-to-confirm',
  COMMAND_TABLE,
  ({ state, token }) =>
    !live(state, token) && {
      en: 'No command is waiting under that token: it has lapsed or been used. Give the command again.',
      it: 'Nessun comando attende con quel riferimento: è scaduto o già usato. Ripetere il comando.',
    },
);

const samePerson = condition<WithToken>(
  'not-your-command',
  COMMAND_TABLE,
  ({ state, actor, token }) =>
    (live(state, token)?.by ?? actor.id) !== actor.id && {
      en: 'Only whoever gave a command can confirm or cancel it.',
      it: 'Solo chi ha impartito un comando può confermarlo o annullarlo.',
    },
);

const codeRetyped = condition<WithToken & { code?: string }>(
  'wrong-code',
  COMMAND_TABLE,
  ({ state, token, code }) =>
    (live(state, token)?.code ?? code) !== code && {
      en: 'A safe command is confirmed by retyping its code, and this is not it.',
      it: 'Un comando sicuro si conferma ridigitandone il codice, che non corrisponde.',
    },
);

/** The command's own conditions, checked a second time. Their reasons keep their own codes. */
const stillAllowed: Condition<WithToken> = {
  code: 'situation-changed',
  clauses: [COMMAND_TABLE],
  unmet: ({ state, actor, token }) => {
    const found = live(state, token);
    if (found?.by !== actor.id) return [];
    const order = orderOf(state, found, actor);
    const objections = objectionsTo(state, order);
    if (objections.length > 0) return objections;
    if (order.command.confirmation?.consequence({ state, actor, ...order.args }).en === found.consequence)
      return [];
    return [
      reason(stillAllowed.code, COMMAND_TABLE, {
        en: 'The command would no longer do what was shown. Give it again.',
        it: "Il comando non avrebbe più l'effetto indicato. Ripeterlo.",
      }),
    ];
  },
};

const token = word({ en: 'token', it: 'riferimento' });
const CONFIRMERS = ROLES.filter((role) => TO_CONFIRM.some(({ roles }) => roles.includes(role)));

export const confirmCommand = command({
  type: 'command.confirm',
  title: { en: 'Confirm a protected or safe command', it: 'Conferma di un comando protetto o sicuro' },
  clause: COMMAND_TABLE,
  roles: CONFIRMERS,
  params: { token, code: optional(word({ en: 'code', it: 'codice' })) },
  requires: [stillPending, samePerson, codeRetyped, stillAllowed],
  effect: ({ state, actor, token }) => {
    const order = orderOf(state, present(live(state, token), 'the pending command'), actor);
    pending.set(state, keyed(token), undefined);
    carryOut(state, order);
  },
});

export const cancelCommand = command({
  type: 'command.cancel',
  title: { en: 'Cancel a protected or safe command', it: 'Annullamento di un comando protetto o sicuro' },
  clause: COMMAND_TABLE,
  roles: CONFIRMERS,
  params: { token },
  requires: [stillPending, samePerson],
  effect: ({ state, token }) => pending.set(state, keyed(token), undefined),
});
