import { SYSTEM } from '../protocol/actor';
import { holdsPost, postLabel, type Addressee } from '../protocol/messages';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import type { AreaState } from '../rules/state';
import { AWAITED, CONFIRMATION, isUnderWay, named, postsOf, update, type ForPost } from './addressees';
import { itsId, POST_HOLDERS, type OnMessage } from './drafts';
import { message, post, SIGNER, longText } from './params';
import { onePost, signed, type Signer } from './posts';
import { nextReminderTime } from './reminder-time';
import { underWay } from './store';

// What is done about a confirmation that does not come (All. 2, 2.1.3).

/** A message shows the latest of them. The record has them all. */
const REMINDERS_KEPT = 10;

function awaited(request: Request<ForPost>): Addressee[] {
  return named(request, AWAITED);
}

const byWhoAnswersForIt = condition<OnMessage>(
  'not-your-message',
  CONFIRMATION,
  ({ state, actor, message }) => {
    const from = underWay(state, message)?.from;
    return (
      from !== undefined &&
      ![from, 'dco', 'roc'].some((post) => holdsPost(actor, post)) && {
        en: `Message ${message} is for its sender, the DCO or the ROC to follow up.`,
        it: `Al messaggio ${message} danno seguito il mittente, il DCO o il ROC.`,
      }
    );
  },
);

const stillAwaited = condition<ForPost>(
  'no-confirmation-awaited',
  CONFIRMATION,
  (request) =>
    underWay(request.state, request.message) !== undefined &&
    awaited(request).length === 0 && {
      en: `Message ${request.message} awaits no such confirmation.`,
      it: `Il messaggio ${request.message} non attende una tale conferma.`,
    },
);

const remindedFirst = condition<ForPost>('not-reminded', CONFIRMATION, (request) => {
  const [only, ...others] = awaited(request);
  return (
    others.length === 0 &&
    only?.reminders.every(({ automatic }) => automatic) === true && {
      en: `Ask ${postLabel(only.post)} for the confirmation first.`,
      it: `Occorre prima sollecitare la conferma a ${postLabel(only.post)}.`,
    }
  );
});

/** Each kind is capped by itself, so that neither pushes out what is known of the other. */
function remind(request: Request<OnMessage & Signer>, chosen: readonly Addressee[], automatic?: true): void {
  update(request, chosen, ({ reminders, ...addressee }) => {
    const alike = reminders.filter((each) => each.automatic === automatic);
    const dropped = alike.length >= REMINDERS_KEPT ? alike[0] : undefined;
    return {
      ...addressee,
      reminders: [...reminders.filter((each) => each !== dropped), { ...signed(request), automatic }],
    };
  });
}

/** Reminds those who are owed it: a confirmation that was sent back has a time of its own. */
export function remindAutomatically(state: AreaState, message: string): void {
  const request = { state, actor: SYSTEM, message };
  const owed = awaited(request).filter((addressee) => nextReminderTime(state, addressee) <= state.now);
  if (owed.length > 0) remind(request, owed, true);
}

const common = { clause: CONFIRMATION, roles: POST_HOLDERS, result: itsId };
const chasing = [isUnderWay, byWhoAnswersForIt, stillAwaited];
const completing = [
  ...chasing,
  onePost<ForPost>('post', (request) => postsOf(awaited(request))),
  remindedFirst,
];

function completeBy(
  by: 'communication' | 'note',
): (request: Request<ForPost & Signer & { text: string }>) => void {
  return (request) =>
    update(request, awaited(request), (addressee) => ({
      ...addressee,
      due: undefined,
      completion: { ...signed(request), by, text: request.text },
    }));
}

const { surname } = SIGNER;

export const CHASING_COMMANDS = [
  command({
    ...common,
    type: 'message.remind',
    title: { en: 'Ask for the confirmation', it: 'Sollecito della conferma' },
    params: { message, post, surname },
    requires: chasing,
    effect: (request) => remind(request, awaited(request)),
  }),
  command({
    ...common,
    type: 'message.complete',
    title: {
      en: 'Complete the report with another registered communication',
      it: 'Completamento del rapporto con altra comunicazione registrata',
    },
    params: {
      message,
      text: longText({ en: 'particulars of the communication', it: 'estremi della comunicazione' }),
      post,
      surname,
    },
    requires: completing,
    effect: completeBy('communication'),
  }),
  command({
    ...common,
    type: 'message.annotate',
    title: { en: 'Complete the report with a registered note', it: 'Annotazione registrata' },
    params: {
      message,
      text: longText({ en: 'measures taken', it: 'provvedimenti sostitutivi' }),
      post,
      surname,
    },
    requires: completing,
    effect: completeBy('note'),
  }),
];
