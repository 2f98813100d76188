import { present } from '../line/graph';
import { standingOf, type Addressee, type Message, type Standing } from '../protocol/messages';
import { condition, type Request } from '../rules/condition';
import type { OnMessage } from './drafts';
import { findMessage, underWay, updateAddressees } from './store';

export const CONFIRMATION = 'All. 2, 2.1.3';
export const ASSIGNMENTS = 'All. 2, 2.3.2';

export const AWAITED: readonly Standing[] = ['not-received', 'unconfirmed'];

export function standingAs(message: Message | undefined, standings: readonly Standing[]): Addressee[] {
  return message?.to.filter((addressee) => standings.includes(standingOf(message, addressee))) ?? [];
}

export type ForPost = OnMessage & { readonly post?: string };

/** Those of a message under way that stand so, or the one among them that the command names. */
export function named(
  { state, message, post }: Request<ForPost>,
  standings: readonly Standing[],
): Addressee[] {
  return standingAs(underWay(state, message), standings).filter((each) => (post ?? each.post) === each.post);
}

export function postsOf(addressees: readonly Addressee[]): string[] {
  return addressees.map(({ post }) => post);
}

export function update(
  { state, message }: Request<OnMessage>,
  chosen: readonly Addressee[],
  change: (addressee: Addressee) => Addressee,
): void {
  updateAddressees(state, present(underWay(state, message), 'a message under way'), chosen, change);
}

export const isUnderWay = condition<OnMessage>(
  'message-not-under-way',
  CONFIRMATION,
  ({ state, message }) => {
    if (underWay(state, message)) return false;
    return findMessage(state, message)?.status === 'draft'
      ? { en: `Message ${message} has not been sent.`, it: `Il messaggio ${message} non è stato inoltrato.` }
      : {
          en: `Message ${message} is closed: its transmission is complete, or it was cancelled.`,
          it: `Il messaggio ${message} è chiuso: la trasmissione è completa, o è stato annullato.`,
        };
  },
);
