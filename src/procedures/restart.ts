import { circuitById, present } from '../line/graph';
import type { Station } from '../line/model';
import { atAStand, isMoving, liveMotion } from '../onboard/feed';
import { inferFromTrip } from '../onboard/passing';
import { km, reported } from '../onboard/report';
import { frontOf } from '../onboard/whereabouts';
import { isFitted } from '../protection/equipment';
import { STOP_CAUSES, type Awaited, type StopCause } from '../protocol/onboard';
import type { Text } from '../protocol/text';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import type { Feature } from '../rules/feature';
import { oneOf, optional, signal, station, train, type OnTrain } from '../rules/params';
import { poll } from '../rules/question';
import type { AreaState, Train } from '../rules/state';
import { OPERATORS } from '../stations/operator';
import { awaitedCall, call, followReport, makeCall, openCall, owedCall, type Call } from './calls';
import {
  awaited,
  lastSaid,
  prescribe,
  readBack,
  say,
  sentences,
  textOf,
  word,
  type Saying,
} from './communications';
import { noticeAfterError44, termsAfterError44 } from './error-44';
import { requestMaintenance } from './maintenance';
import { noOverrun, overrunSignal } from './overrun';
import { byItsPost, postFor, postOf } from './posts';
import { restrict } from './restrictions';
import { isLocated, kmAgrees, onItsApproach, postOfSpot, spotOf, spotText, type Located } from './spots';
import { termsOfRestart, type Terms } from './terms';

const CALLING = ['IEAT 26.8.1', 'IEAT 26.8.2', 'IEAT 26.12', 'IEAT 45.9.1'];
const RESTARTING = ['IEAT 26.8.3', 'IEAT 26.8.4', 'IEAT 26.12', 'IEAT 45.9.1.3'];

/** Whether another procedure has the train standing until it is answered. */
export const mustStand = poll<Train>('train-must-stand');

type Calling = Located & { readonly cause: StopCause; readonly station?: Station };

function causeText(state: AreaState, cause: StopCause): Text {
  return cause === '37' || cause === '39'
    ? word(state, 'cause.code', { code: cause })
    : word(state, `cause.${cause}`);
}

const onCodedLine = condition<Calling>(
  'line-not-coded',
  ['IEAT 26.12', 'IEAT 5.3.5', 'IEAT 45.14'],
  ({ state, train, cause }) => {
    const front = frontOf(state, train);
    return (
      cause === 'no-code' &&
      front &&
      !isFitted(front, 'RSC') && {
        en: `There are no track codes where train ${train.number} stands.`,
        it: `Dove si trova il treno ${train.number} la linea non è codificata.`,
      }
    );
  },
);

const requestRestart = command({
  type: 'restart.request',
  title: {
    en: 'Report the stop, and ask to restart',
    it: "Notifica dell'arresto e richiesta di ripresa della corsa",
  },
  clause: 'IEAT 26.8.1',
  roles: ['driver'],
  params: {
    train,
    cause: oneOf(STOP_CAUSES, { en: 'cause', it: 'causa' }),
    station: optional(station),
    signal: optional(signal),
    km: optional(km),
  },
  requires: [isLocated(CALLING), atAStand(CALLING), onItsApproach(CALLING), kmAgrees, onCodedLine],
  effect: (request) => {
    const { state, train, cause, signal, km } = request;
    const isKnown = owedCall.get(state, train)?.cause === 'trip' || overrunSignal(state, train) !== undefined;
    if (cause === 'trip' && !signal && !isKnown)
      inferFromTrip(state, train, km ?? liveMotion(state, train)?.km);
    const spot = spotOf(state, request);
    makeCall(state, train, { cause, spot });
    // A trip at a signal that was at stop is no fault of the ground equipment.
    if (cause !== 'trip' || !overrunSignal(state, train)) {
      requestMaintenance(state, cause === 'no-code' ? 'code' : 'pi', circuitById(state.line, spot.circuit));
    }
    say(request, 'driver', [postOfSpot(state, spot)], {
      formula: 'restart.request',
      fields: { place: spotText(state, spot), cause: causeText(state, cause) },
    });
  },
  notice: lastSaid,
});

const reportGroundFault = command({
  type: 'ground-fault.report',
  title: {
    en: 'Report a ground fault that did not stop the train',
    it: 'Notifica di un guasto a terra senza arresto',
  },
  clause: 'IEAT 26.9',
  roles: ['driver'],
  params: { train },
  requires: [isLocated(['IEAT 26.9', 'IEAT 26.11', 'IEAT 45.12'])],
  effect: (request) => {
    const { state, train } = request;
    const spot = spotOf(state, request);
    // The report of the SSB has already named the place where it happened.
    if (owedCall.get(state, train)?.braked === false) owedCall.set(state, train, undefined);
    else requestMaintenance(state, 'pi', circuitById(state.line, spot.circuit));
    say(request, 'driver', [postFor(state, train)], {
      formula: 'ground-fault.report',
      fields: { place: spotText(state, spot) },
    });
  },
  notice: lastSaid,
});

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

function awaitedAnswer(state: AreaState, train: Train): Awaited[] {
  const made = openCall(state, train);
  return made ? [{ command: 'restart.authorise', post: postOfSpot(state, made.spot) }] : [];
}

const authoriseRestart = command({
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
  confirmation: { class: 'protected', consequence: (request) => textOf(request, answerTo(request).saying) },
  effect: (request) => {
    const { state, train } = request;
    const { made, terms, saying } = answerTo(request);
    const [post, notice] = [postOfSpot(state, made.spot), noticeAfterError44(state, made)];
    if (notice && postOf(state, notice.to) !== post) {
      say(request, post, [postOf(state, notice.to)], { formula: 'slowdown.notice', fields: notice.fields });
    }
    prescribe(request, post, saying);
    restrict(state, train, terms.restrictions);
    call.set(state, train, { ...made, answered: true });
  },
});

function movesTooSoon(state: AreaState, train: Train): boolean {
  const owed = owedCall.get(state, train);
  const isHeld =
    (owed?.braked && owed.hasStood) === true ||
    openCall(state, train) !== undefined ||
    mustStand.holds(state, train);
  return isHeld && isMoving(state, train);
}

export const restartFeature: Feature = {
  commands: [requestRestart, authoriseRestart, reportGroundFault],
  contributes: [
    reported.followedBy(followReport),
    awaited.answeredBy((state, train) => [...awaitedCall(state, train), ...awaitedAnswer(state, train)]),
    readBack.followedBy(({ state, train }) => call.set(state, train, openCall(state, train))),
  ],
  trainAlarms: [{ kind: 'unauthorised-move', cause: movesTooSoon }],
  trainControls: {
    restart: (state, train) =>
      openCall(state, train) ? 'requested' : call.get(state, train) ? 'authorised' : 'none',
  },
};
