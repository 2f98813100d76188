import { present } from '../line/graph';
import { holdsPost, MESSAGE_KINDS, postLabel, type Addressee } from '../protocol/messages';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import { optional } from '../rules/params';
import {
  ASSIGNMENTS,
  AWAITED,
  CONFIRMATION,
  isUnderWay,
  named,
  postsOf,
  standingAs,
  update,
  type ForPost,
} from './addressees';
import { itsId, POST_HOLDERS, type OnMessage } from './drafts';
import { confirmationDue } from './form';
import { message, post, shortText, SIGNER, text } from './params';
import { ACCESS, FEATURES_OF_A_MESSAGE, onePost, signed, speaksFor, type Signer } from './posts';
import { underWay } from './store';

type ByAddressee = OnMessage & Signer;

function ownAddressees(request: Request<ByAddressee>): Addressee[] {
  return underWay(request.state, request.message)?.to.filter(({ post }) => speaksFor(request, post)) ?? [];
}

function ownAwaited(request: Request<ByAddressee>): Addressee[] {
  const awaited = standingAs(underWay(request.state, request.message), AWAITED);
  return awaited.filter(({ post }) => speaksFor(request, post));
}

const isAddressee = condition<ByAddressee>(
  'not-an-addressee',
  [CONFIRMATION, ACCESS],
  (request) =>
    underWay(request.state, request.message) !== undefined &&
    ownAddressees(request).length === 0 && {
      en: `Message ${request.message} is not addressed to your post.`,
      it: `Il messaggio ${request.message} non è indirizzato al vostro posto.`,
    },
);

const notYetConfirmed = condition<ByAddressee>(
  'already-confirmed',
  CONFIRMATION,
  (request) =>
    ownAddressees(request).length > 0 &&
    ownAwaited(request).length === 0 && {
      en: `Message ${request.message} no longer awaits your confirmation.`,
      it: `Il messaggio ${request.message} non attende più la vostra conferma.`,
    },
);

const inWriting = condition<ByAddressee & { text?: string }>(
  'confirmation-not-written',
  [ASSIGNMENTS, 'All. 2, 2.3.3'],
  ({ state, message, text }) => {
    const kind = underWay(state, message)?.kind;
    return (
      text === undefined &&
      kind !== undefined &&
      MESSAGE_KINDS[kind].isAssignment === true && {
        en: 'An assignment is confirmed in writing: give the text of your confirmation, in full.',
        it: "L'incarico si conferma per iscritto: inserire per esteso il testo della conferma.",
      }
    );
  },
);

const receive = command({
  type: 'message.receive',
  title: { en: 'The terminal has shown the message', it: 'Ricevimento del messaggio' },
  clause: FEATURES_OF_A_MESSAGE,
  roles: POST_HOLDERS,
  params: { message, station: SIGNER.station },
  requires: [isUnderWay, isAddressee],
  effect: (request) => {
    const unreceived = ownAddressees(request).filter(({ received }) => received === undefined);
    if (unreceived.length > 0)
      update(request, unreceived, (each) => ({ ...each, received: request.state.now }));
  },
  result: itsId,
});

const confirm = command({
  type: 'message.confirm',
  title: { en: 'Confirm receipt', it: 'Conferma di ricevimento' },
  clause: CONFIRMATION,
  roles: POST_HOLDERS,
  params: { message, text: optional(text), ...SIGNER },
  requires: [isUnderWay, isAddressee, notYetConfirmed, inWriting],
  // A DM who holds several of the addressees confirms for one at a time.
  effect: (request) =>
    update(request, ownAwaited(request).slice(0, 1), (addressee) => ({
      ...addressee,
      received: addressee.received ?? request.state.now,
      due: undefined,
      confirmation: { ...signed(request), text: request.text },
    })),
  result: itsId,
});

const bySender = condition<OnMessage>('not-the-sender', ASSIGNMENTS, ({ state, actor, message }) => {
  const from = underWay(state, message)?.from;
  return (
    from !== undefined &&
    !holdsPost(actor, from) && {
      en: `Only its sender, ${postLabel(from)}, judges the confirmations of message ${message}.`,
      it: `Solo il mittente, ${postLabel(from)}, valuta le conferme del messaggio ${message}.`,
    }
  );
});

function toJudge(request: Request<ForPost>): Addressee[] {
  return named(request, ['to-accept']);
}

const hasConfirmationToJudge = condition<ForPost>(
  'nothing-to-accept',
  ASSIGNMENTS,
  (request) =>
    underWay(request.state, request.message) !== undefined &&
    toJudge(request).length === 0 && {
      en: `Message ${request.message} has no such written confirmation waiting to be judged.`,
      it: `Il messaggio ${request.message} non ha una tale conferma scritta in attesa di valutazione.`,
    },
);

const judging = {
  clause: ASSIGNMENTS,
  roles: ['dco', 'roc', 'dm'],
  requires: [
    isUnderWay,
    bySender,
    hasConfirmationToJudge,
    onePost<ForPost>('post', (request) => postsOf(toJudge(request))),
  ],
  result: itsId,
} as const;

const accept = command({
  ...judging,
  type: 'message.accept',
  title: { en: 'Accept the confirmation', it: 'Incarico regolarmente confermato' },
  params: { message, post, surname: SIGNER.surname },
  effect: (request) =>
    update(request, toJudge(request), (each) => ({ ...each, acceptance: signed(request) })),
});

const reject = command({
  ...judging,
  type: 'message.reject',
  title: { en: 'Send the confirmation back', it: 'Conferma non regolare' },
  params: { message, reason: shortText({ en: 'reason', it: 'motivo' }), post, surname: SIGNER.surname },
  effect: (request) =>
    update(request, toJudge(request), ({ confirmation, rejections, ...addressee }) => ({
      ...addressee,
      due: confirmationDue(request.state),
      rejections: [
        ...rejections,
        { ...signed(request), reason: request.reason, confirmation: present(confirmation, 'a confirmation') },
      ],
    })),
});

export const CONFIRMING_COMMANDS = [receive, confirm, accept, reject];
