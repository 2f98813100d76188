import type { Station } from '../line/model';
import type { Actor } from '../protocol/actor';
import { holdsPost, isCentralPost, postLabel } from '../protocol/messages';
import { condition, type Request } from '../rules/condition';
import type { AreaState } from '../rules/state';
import { isDivided, isLocal, regimeOf } from '../stations/regime';

export const ACCESS = 'All. 2, 1.2';
export const FEATURES_OF_A_MESSAGE = 'All. 2, 2.1.1';

export type Signer = { readonly station?: Station; readonly surname?: string };

/** The regime says so, whether or not the DM's terminal is connected just now. */
export function isStaffed(state: AreaState, post: string): boolean {
  const station = state.line.stations.get(post);
  return station ? isLocal(state, station) || isDivided(state, station) : isCentralPost(post);
}

export function speaksFor({ actor, station }: { readonly actor: Actor } & Signer, post: string): boolean {
  return holdsPost(actor, post) && (isCentralPost(post) || (station?.code ?? post) === post);
}

/** The staffed posts that someone could be writing from. */
export function sendingPosts(request: Request<Signer>): string[] {
  const { state, actor } = request;
  if (isCentralPost(actor.role)) return [actor.role];
  return [...state.line.stations.keys()].filter((code) => speaksFor(request, code) && isStaffed(state, code));
}

export function signed({ state, actor, surname }: Request<Signer>): { time: number; signature: string } {
  const isPersonal = actor.id.startsWith('user:');
  return { time: state.now, signature: surname && !isPersonal ? `${surname} (${actor.name})` : actor.name };
}

export const fromStaffedPost = condition<Signer>(
  'sender-not-staffed',
  FEATURES_OF_A_MESSAGE,
  (request) =>
    sendingPosts(request).length === 0 && {
      en: 'A DM sends messages from a staffed PdS: in SP, SPI, SPT, J-DL or EDCO.',
      it: 'Il DM invia messaggi da un PdS presenziato: in SP, SPI, SPT, J-DL o EDCO.',
    },
);

/** Met when there is at most one post that the command could be for. */
export function onePost<P>(
  parameter: string,
  candidates: (request: Request<P>) => readonly string[],
): ReturnType<typeof condition<P>> {
  return condition<P>('which-post', ACCESS, (request) => {
    const found = candidates(request).map(postLabel);
    return (
      found.length > 1 && {
        en: `This could be for ${found.join(' or ')}: name one with "${parameter}".`,
        it: `Può riguardare ${found.join(' o ')}: indicarne uno con "${parameter}".`,
      }
    );
  });
}

type Addressed = Signer & { readonly to?: readonly string[] };

export const toStaffedPosts = condition<Addressed>(
  'post-not-staffed',
  FEATURES_OF_A_MESSAGE,
  ({ state, to = [] }) =>
    to
      .filter((post) => !isStaffed(state, post))
      .map((post) => {
        const station = state.line.stations.get(post);
        const regime = station ? ` (${regimeOf.get(state, station)})` : '';
        return {
          en: `${post} is not staffed${regime}, and cannot be addressed.`,
          it: `${post} non è presenziato${regime} e non è indirizzabile.`,
        };
      }),
);

export const notToItself = condition<Addressed>('addressed-to-itself', FEATURES_OF_A_MESSAGE, (request) => {
  const [sender = '', ...others] = sendingPosts(request);
  return (
    others.length === 0 &&
    request.to?.includes(sender) === true && {
      en: `${postLabel(sender)} cannot send a message to itself.`,
      it: `${postLabel(sender)} non può inviare un messaggio a sé stesso.`,
    }
  );
});
