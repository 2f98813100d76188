import { present } from '../line/graph';
import type { Station } from '../line/model';
import type { Awaited, Post } from '../protocol/onboard';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import { optional, station, train, type OnTrain } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { OPERATORS } from '../stations/operator';
import { lastSaid, say } from './communications';
import { exclusions, fieldsOf, saveExclusion, uninformed, type Exclusion } from './exclusions';
import { holds } from './posts';

type Confirming = OnTrain & { readonly station?: Station };

/** Puts an exclusion in force, known to one post, which tells those down the line. */
export function passOn(
  request: Request<OnTrain>,
  from: Post,
  exclusion: Omit<Exclusion, 'informed' | 'unanswered'>,
): void {
  const { state, train } = request;
  const inForce = { ...exclusion, unanswered: undefined, informed: [from] };
  saveExclusion(state, train, inForce);
  const to = uninformed(state, train, inForce);
  if (to.length > 0)
    say(request, from, to, { formula: 'exclusion.notice', fields: fieldsOf(state, inForce) });
}

function noticeFor({
  state,
  actor,
  train,
  station,
}: Request<Confirming>): { exclusion: Exclusion; post: Post } | undefined {
  return exclusions
    .get(state, train)
    .flatMap((exclusion) => uninformed(state, train, exclusion).map((post) => ({ exclusion, post })))
    .find(({ post }) => holds(actor, post) && (!station || post === 'dco' || post === `dm:${station.code}`));
}

const hasNotice = condition<Confirming>(
  'no-notice',
  ['IEAT 45.4.1', 'IEAT 26.4.1'],
  (request) =>
    !noticeFor(request) && {
      en: `No notice about train ${request.train.number} is waiting for this post.`,
      it: `Nessun avviso sul treno ${request.train.number} attende la conferma di questo posto.`,
    },
);

export const confirmNotice = command({
  type: 'exclusion.confirm',
  title: { en: 'Confirm the notice of its exclusion', it: "Conferma dell'avviso di esclusione" },
  clause: 'IEAT 45.4.1',
  roles: OPERATORS,
  params: { train, station: optional(station) },
  requires: [hasNotice],
  effect: (request) => {
    const { state, train } = request;
    const { exclusion, post } = present(noticeFor(request), 'a notice');
    say(request, post, exclusion.informed.slice(0, 1), {
      formula: 'exclusion.confirm',
      fields: fieldsOf(state, exclusion),
    });
    saveExclusion(state, train, { ...exclusion, informed: [...exclusion.informed, post] });
  },
  notice: lastSaid,
});

export function awaitedConfirmations(state: AreaState, train: Train): Awaited[] {
  const posts = exclusions.get(state, train).flatMap((exclusion) => uninformed(state, train, exclusion));
  return posts.map((post) => ({ command: confirmNotice.type, post }));
}
