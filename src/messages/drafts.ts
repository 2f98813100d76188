import { present } from '../line/graph';
import { holdsPost, type Message } from '../protocol/messages';
import { command, type Command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import type { Form } from './form';
import { message, SIGNER } from './params';
import { ACCESS, type Signer } from './posts';
import { findMessage, saveMessage } from './store';

const TRANSMISSION = 'All. 2, 2.1.2';
const CANCELLATION = 'All. 2, 2.1.4';

export const POST_HOLDERS = ['dco', 'roc', 'dci', 'dm'] as const;

export type OnMessage = { readonly message: string };

export function itsId({ message }: OnMessage): OnMessage {
  return { message };
}

function draftOf({ state, message }: Request<OnMessage>): Message | undefined {
  const found = findMessage(state, message);
  return found?.status === 'draft' ? found : undefined;
}

const stillADraft = condition<OnMessage>(
  'not-a-draft',
  [CANCELLATION, TRANSMISSION],
  (request) =>
    !draftOf(request) && {
      en: `Message ${request.message} has already been sent or cancelled. Only another message can undo one that was sent.`,
      it: `Il messaggio ${request.message} è già stato inoltrato o annullato. Solo un altro messaggio può rettificarne uno inoltrato.`,
    },
);

const ownDraft = condition<OnMessage>('not-your-draft', ACCESS, (request) => {
  const from = draftOf(request)?.from;
  return (
    from !== undefined &&
    !holdsPost(request.actor, from) && {
      en: `Message ${request.message} is another post's draft.`,
      it: `Il messaggio ${request.message} è la bozza di un altro posto.`,
    }
  );
});

const cancel = command({
  type: 'message.cancel',
  title: { en: 'Cancel the draft', it: 'Annullamento del messaggio' },
  clause: CANCELLATION,
  roles: POST_HOLDERS,
  params: { message },
  requires: [stillADraft, ownDraft],
  effect: (request) => {
    const { state } = request;
    saveMessage(state, { ...present(draftOf(request), 'a draft'), status: 'cancelled', closed: state.now });
  },
  result: itsId,
});

export function draftCommands(forms: readonly Form[]): Command[] {
  /** The draft's form, filled in as it was, and given now by whoever forwards it. */
  function refilled(
    request: Request<OnMessage & Signer>,
    { kind, from, fields }: Message,
  ): { form: Form; filled: Request<Signer> } {
    const { state, actor, surname } = request;
    const form = present(
      forms.find((each) => each.kind === kind),
      `the form of ${kind}`,
    );
    return { form, filled: { ...fields, state, actor, surname, station: state.line.stations.get(from) } };
  }

  const stillAllowed = condition<OnMessage>('draft-outdated', TRANSMISSION, (request) => {
    const draft = draftOf(request);
    if (!draft || !holdsPost(request.actor, draft.from)) return false;
    const { form, filled } = refilled(request, draft);
    const { line } = request.state;
    if (
      Object.entries(draft.fields).some(
        ([name, value]) => form.params[name]?.find(String(value), line, undefined) === undefined,
      )
    )
      return {
        en: 'It names a place that the line no longer has.',
        it: 'Indica una località che la linea non ha più.',
      };
    return form.requires
      .flatMap(({ unmet }) => unmet(filled))
      .map(({ message: en, translations: { it } }) => ({ en, it }));
  });

  const forward = command({
    type: 'message.forward',
    title: { en: 'Send the draft', it: 'Inoltro del messaggio' },
    clause: TRANSMISSION,
    roles: POST_HOLDERS,
    params: { message, surname: SIGNER.surname },
    requires: [stillADraft, ownDraft, stillAllowed],
    effect: (request) => {
      const { form, filled } = refilled(request, present(draftOf(request), 'a draft'));
      form.write(filled, request.message, false);
    },
    result: itsId,
  });
  return [forward, cancel];
}
