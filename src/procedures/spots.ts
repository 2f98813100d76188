import { approachOf, circuitById, present, signalById, signalsLeaving } from '../line/graph';
import { extentOf, kmAt, kmSense, metresAtKm, signalMetres } from '../line/kilometres';
import type { Circuit, Signal, Station } from '../line/model';
import { liveMotion } from '../onboard/feed';
import { isNear } from '../onboard/plausibility';
import { frontOf, headingOf, isOnApproach } from '../onboard/whereabouts';
import type { Side } from '../protocol/names';
import type { Post } from '../protocol/onboard';
import { condition, type Citation, type Condition } from '../rules/condition';
import type { OnTrain } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { postAt, postOn } from './posts';

/** A driver reads the km from the nearest posts. */
const KM_POST_METRES = 1000;
/** A train that reports itself this near a signal is standing at it. */
const AT_SIGNAL_METRES = 100;

/** Where a train stands, in one of the three ways that a call gives it (IEAT 26.8.1). */
export type Spot = {
  readonly circuit: string;
  readonly heading?: Side;
  readonly signal?: string;
  /** As the driver or the feed gives it, if either does. */
  readonly km?: number;
  /** On the open line: the km posts behind and ahead of it. */
  readonly posts?: readonly [number, number];
};

export type Located = OnTrain & { readonly signal?: Signal; readonly km?: number };

export function spotOf(state: AreaState, { train, signal, km }: Located): Spot {
  if (signal) return { circuit: approachOf(signal).id, heading: signal.heading, signal: signal.id };
  const [front, heading] = [present(frontOf(state, train), 'the place of a train'), headingOf(state, train)];
  const spot = { circuit: front.id, heading, km: km ?? trustedKm(state, train, front) };
  return front.kind === 'section'
    ? { ...spot, posts: postsAround(state, front, heading ?? 'B', spot.km) }
    : spot;
}

export function signalStoodAt(state: AreaState, train: Train): Signal | undefined {
  const [front, km] = [frontOf(state, train), liveMotion(state, train)?.km];
  if (!front || km === undefined) return undefined;
  return signalsLeaving(front).find(
    (each) =>
      each.heading === headingOf(state, train) &&
      Math.abs(signalMetres(state.line, each) - metresAtKm(state.line, km)) <= AT_SIGNAL_METRES,
  );
}

function trustedKm(state: AreaState, train: Train, front: Circuit): number | undefined {
  const km = liveMotion(state, train)?.km;
  return km !== undefined && isNear(state.line, [front], km, KM_POST_METRES) ? km : undefined;
}

/** Without a km, those around its whole block section. */
function postsAround(
  { line }: AreaState,
  section: Circuit,
  heading: Side,
  km: number | undefined,
): [number, number] {
  const kms =
    km === undefined ? Object.values(extentOf(line, section)).map((metres) => kmAt(line, metres)) : [km];
  const [low, high] = [Math.floor(Math.min(...kms)), Math.floor(Math.max(...kms)) + 1];
  return (heading === 'B') === kmSense(line) > 0 ? [low, high] : [high, low];
}

export function postOfSpot(state: AreaState, { circuit, signal }: Spot): Post {
  return signal
    ? postAt(state, signalById(state.line, signal))
    : postOn(state, circuitById(state.line, circuit));
}

/** Their regimes decide who answers a call made there, wherever the train has gone since. */
export function stationsOfSpot({ line }: AreaState, spot: Spot | undefined): Station[] {
  return spot ? circuitById(line, spot.circuit).watchers : [];
}

export function isLocated(citation: Citation<OnTrain>): Condition<OnTrain> {
  return condition<OnTrain>(
    'train-not-described',
    citation,
    ({ state, train }) =>
      !frontOf(state, train) && {
        en: `The describer has no train ${train.number}: it must be identified first.`,
        it: `Il treno ${train.number} non risulta al train describer: va prima identificato.`,
      },
  );
}

export function onItsApproach(citation: Citation<Located>): Condition<Located> {
  return condition<Located>(
    'not-at-that-signal',
    citation,
    ({ state, train, signal }) =>
      signal &&
      !isOnApproach(state, train, signal) && {
        en: `Train ${train.number} is not described on the approach to signal ${signal.name} of ${signal.station.code}.`,
        it: `Il treno ${train.number} non risulta in precedenza al segnale ${signal.name} di ${signal.station.code}.`,
      },
  );
}

export const kmAgrees = condition<Located>('km-disagrees', 'IEAT 26.8.1', ({ state, train, km }) => {
  const front = frontOf(state, train);
  return (
    front &&
    km !== undefined &&
    !isNear(state.line, [front], km, KM_POST_METRES) && {
      en: `Km ${km} is not near ${front.name} of ${front.station.code}, where the describer has train ${train.number}.`,
      it: `Il km ${km} non è vicino al cdb ${front.name} di ${front.station.code}, dove risulta il treno ${train.number}.`,
    }
  );
});
