import { present } from '../line/graph';
import type { Signal, Station } from '../line/model';
import { atAStand, type Status } from '../onboard/feed';
import { frontOf, headingOf } from '../onboard/whereabouts';
import { exclusionOf } from '../protection/modes';
import { SIDES, type Side } from '../protocol/names';
import { SSB_FUNCTIONS, type Awaited } from '../protocol/onboard';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import { oneOf, optional, signal, station, train, type OnTrain } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { OPERATORS } from '../stations/operator';
import { lastSaid, say } from './communications';
import { passOn } from './exclusion-notices';
import { exclusions, fieldsOf, isShortOf, metresTo, saveExclusion, type Exclusion } from './exclusions';
import { requestMaintenance } from './maintenance';
import { noOverrun } from './overrun';
import { byItsPost } from './posts';
import { isLocated, postOfSpot, signalStoodAt, spotOf } from './spots';
import { spotText } from './wording';

const FAULT = ['IEAT 45.4.1', 'IEAT 26.4.1', 'IEAT 26.10'];
const FLICKER = ['IEAT 26.4.2', 'IEAT 45.4.2'];

type Reporting = OnTrain & {
  readonly function: Exclusion['name'];
  readonly station?: Station;
  readonly signal?: Signal;
};

/** What a report says has failed on board. An isolated SSB takes its functions with it. */
export function failedIn(reported: Status | undefined): Exclusion['name'][] {
  if (reported?.mode === 'ISOLATED') return ['SSB'];
  return SSB_FUNCTIONS.filter((name) => reported?.faults.includes(exclusionOf(name, 'onboard')));
}

/** A train on a station track may leave either way, and one excluded for its whole run may turn back. */
function headingTo({ state, train, station, signal }: Request<Reporting>): Side | undefined {
  const known = headingOf(state, train);
  if (signal) return signal.heading;
  if (!station) return undefined;
  if (known && frontOf(state, train)?.kind !== 'track') return known;
  return SIDES.find((side) => metresTo(state, train, station.code, side) > 0) ?? known;
}

const endsAhead = condition<Reporting>('already-passed', FAULT, (request) => {
  const { state, train, station, signal } = request;
  const heading = headingTo(request);
  const isAhead = signal
    ? signal.heading === (headingOf(state, train) ?? signal.heading) && isShortOf(state, train, signal)
    : !station || !heading || metresTo(state, train, station.code, heading) >= 0;
  return (
    frontOf(state, train) &&
    !isAhead && {
      en: `That is not ahead of train ${train.number}.`,
      it: `Quel punto non si trova davanti al treno ${train.number}.`,
    }
  );
});

const onlyRscToASignal = condition<Reporting>(
  'only-rsc-to-a-signal',
  FLICKER,
  ({ function: name, signal }) =>
    signal &&
    name !== 'RSC' && {
      en: 'Only RSC, when a signal keeps changing the code, is excluded as far as a signal.',
      it: 'Solo la RSC, per continue variazioni di codice, si esclude fino a un segnale.',
    },
);

export const reportExclusion = command({
  type: 'exclusion.report',
  title: { en: 'Report an exclusion for an onboard fault', it: 'Avviso di esclusione per guasto a bordo' },
  clause: 'IEAT 45.4.1',
  roles: ['driver'],
  params: {
    train,
    function: oneOf(['SSB', ...SSB_FUNCTIONS] as const, { en: 'function', it: 'funzione' }),
    station: optional(station),
    signal: optional(signal),
  },
  requires: [isLocated(FAULT), atAStand(FAULT), endsAhead, onlyRscToASignal],
  effect: (request) => {
    const { state, train, function: name, station, signal } = request;
    const spot = spotOf(state, { train, signal: signalStoodAt(state, train) });
    const until = signal?.id ?? station?.code ?? '';
    const exclusion: Exclusion = {
      name,
      cause: 'onboard',
      from: '',
      until,
      heading: headingTo(request),
      unanswered: spot,
      informed: [],
    };
    saveExclusion(state, train, exclusion);
    if (signal) requestMaintenance(state, 'code', signal);
    say(request, 'driver', [postOfSpot(state, spot)], {
      formula: 'exclusion.report',
      fields: { ...fieldsOf(state, exclusion), place: spotText(state, spot) },
    });
  },
  notice: lastSaid,
});

export function unanswered(state: AreaState, train: Train): Exclusion | undefined {
  return exclusions.get(state, train).find((each) => each.unanswered);
}

export function awaitedAcknowledgement(state: AreaState, train: Train): Awaited[] {
  const spot = unanswered(state, train)?.unanswered;
  return spot ? [{ command: 'exclusion.acknowledge', post: postOfSpot(state, spot) }] : [];
}

const hasBeenReported = condition<OnTrain>(
  'no-exclusion-reported',
  FAULT,
  ({ state, train }) =>
    !unanswered(state, train) && {
      en: `Train ${train.number} has reported no exclusion that awaits an answer.`,
      it: `Il treno ${train.number} non ha avvisi di esclusione in attesa di conferma.`,
    },
);

export const acknowledgeExclusion = command({
  type: 'exclusion.acknowledge',
  title: { en: 'Take note of its exclusion', it: "Presa d'atto dell'esclusione" },
  clause: 'IEAT 45.4.1',
  roles: OPERATORS,
  params: { train },
  requires: [
    hasBeenReported,
    byItsPost<OnTrain>(FAULT, ({ state, train }) => awaitedAcknowledgement(state, train)[0]?.post),
    noOverrun,
  ],
  effect: (request) => {
    const { state, train } = request;
    const exclusion = present(unanswered(state, train), 'an exclusion');
    const spot = present(exclusion.unanswered, 'its call');
    const post = postOfSpot(state, spot);
    passOn(request, post, exclusion);
    say(request, post, ['driver'], {
      formula: 'exclusion.acknowledge',
      fields: { ...fieldsOf(state, exclusion), place: spotText(state, spot) },
    });
  },
  notice: lastSaid,
});
