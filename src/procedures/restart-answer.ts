import { present } from '../line/graph';
import type { Awaited } from '../protocol/onboard';
import type { Text } from '../protocol/text';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import { train, type OnTrain } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { OPERATORS } from '../stations/operator';
import { call, openCall, type Call } from './calls';
import { prescribe, say, sentences, textOf, type Saying } from './communications';
import { noticeAfterError44, termsAfterError44 } from './error-44-answer';
import { noOverrun } from './overrun';
import { byItsPost, postName } from './posts';
import { CALLING } from './restart-request';
import { restrict } from './restrictions';
import { postOfSpot } from './spots';
import { termsOfRestart, type Terms } from './terms';
import { spotText } from './wording';

const RESTARTING = ['IEAT 26.8.3', 'IEAT 26.8.4', 'IEAT 26.12', 'IEAT 45.9.1.3'];

const called = condition<OnTrain>(
  'no-call',
  RESTARTING,
  ({ state, train }) =>
    !openCall(state, train) && {
      en: `Train ${train.number} is not asking to restart.`,
      it: `Il treno ${train.number} non sta chiedendo di riprendere la corsa.`,
    },
);

function answerTo({ state, train }: Request<OnTrain>): { made: Call; terms: Terms; saying: Saying } {
  const made = present(openCall(state, train), 'a call');
  const terms =
    made.cause === '44' ? termsAfterError44(state, train, made) : termsOfRestart(state, made.spot);
  const fields = { place: spotText(state, made.spot), terms: sentences(terms.sentences) };
  return { made, terms, saying: { formula: 'restart.authorise', fields } };
}

function consequenceOf(request: Request<OnTrain>): Text {
  const { made, saying } = answerTo(request);
  const notice = noticeAfterError44(request.state, made);
  if (!notice) return textOf(request, saying);
  const { en, it } = postName(notice.to);
  const told = textOf(request, notice.saying);
  return sentences([textOf(request, saying), { en: `To ${en}: ${told.en}`, it: `Al ${it}: ${told.it}` }]);
}

export function awaitedAnswer(state: AreaState, train: Train): Awaited[] {
  const made = openCall(state, train);
  return made ? [{ command: 'restart.authorise', post: postOfSpot(state, made.spot) }] : [];
}

export const authoriseRestart = command({
  type: 'restart.authorise',
  title: { en: 'Authorise it to restart', it: 'Autorizzazione alla ripresa della corsa' },
  clause: 'IEAT 26.8.3',
  roles: OPERATORS,
  params: { train },
  requires: [
    called,
    byItsPost<OnTrain>(
      [...CALLING, 'IEAT 26.8.4'],
      ({ state, train }) => awaitedAnswer(state, train)[0]?.post,
    ),
    noOverrun,
  ],
  confirmation: { class: 'protected', consequence: consequenceOf },
  effect: (request) => {
    const { state, train } = request;
    const { made, terms, saying } = answerTo(request);
    const [post, notice] = [postOfSpot(state, made.spot), noticeAfterError44(state, made)];
    if (notice) say(request, post, [notice.to], notice.saying);
    prescribe(request, post, saying);
    restrict(state, train, terms.restrictions);
    call.set(state, train, { ...made, answered: true });
  },
});
