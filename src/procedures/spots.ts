import { approachOf, circuitById, present, signalById } from '../line/graph';
import { extentOf, kmAt, kmSense } from '../line/kilometres';
import type { Circuit, Signal, Station, Stretch } from '../line/model';
import { liveMotion } from '../onboard/feed';
import { isNear } from '../onboard/plausibility';
import { frontOf, headingOf, isOnApproach } from '../onboard/whereabouts';
import { opposite, type Side } from '../protocol/names';
import type { Post } from '../protocol/onboard';
import type { Text } from '../protocol/text';
import { condition, type Citation, type Condition } from '../rules/condition';
import type { OnTrain } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { word } from './communications';
import { postAt, postOn } from './posts';

/** A driver reads the km from the nearest posts. */
const KM_POST_METRES = 1000;

/** Where a train stands, in one of the three ways that a call gives it (IEAT 26.8.1). */
export type Spot = {
  readonly circuit: string;
  readonly heading?: Side;
  readonly signal?: string;
  /** On the open line: the km posts behind and ahead of it. */
  readonly posts?: readonly [number, number];
};

export type Located = OnTrain & { readonly signal?: Signal; readonly km?: number };

export function spotOf(state: AreaState, { train, signal, km }: Located): Spot {
  if (signal) return { circuit: approachOf(signal).id, heading: signal.heading, signal: signal.id };
  const [front, heading] = [present(frontOf(state, train), 'the place of a train'), headingOf(state, train)];
  if (front.kind !== 'section') return { circuit: front.id, heading };
  return {
    circuit: front.id,
    heading,
    posts: postsAround(state, front, heading ?? 'B', km ?? trustedKm(state, train, front)),
  };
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

export function endsText(
  state: AreaState,
  { ends }: Stretch,
  heading: Side,
): Record<'from' | 'to', string | Text> {
  const nameOf = (station?: Station): string | Text => station?.name ?? word(state, 'place.boundary');
  return { from: nameOf(ends[opposite(heading)]), to: nameOf(ends[heading]) };
}

export function signalText(state: AreaState, signal: Signal | undefined): Text {
  if (!signal) return word(state, 'signal.next');
  const { name, kind, station, heading } = signal;
  const stretch = kind === 'block' ? approachOf(signal).lineTrack?.stretch : undefined;
  if (stretch) return word(state, 'signal.block', { name, ...endsText(state, stretch, heading) });
  return word(state, kind.endsWith('home') ? 'signal.home' : 'signal.starting', {
    name,
    place: station.name,
  });
}

export function atSignalText(state: AreaState, signal: Signal): Text {
  return word(state, 'place.signal', { signal: signalText(state, signal) });
}

export function spotText(state: AreaState, { circuit: id, signal, posts, heading = 'B' }: Spot): Text {
  if (signal) return atSignalText(state, signalById(state.line, signal));
  const { lineTrack, station, name } = circuitById(state.line, id);
  if (!lineTrack || !posts) return word(state, 'place.station', { place: station.name, circuit: name });
  return word(state, 'place.line', {
    first: posts[0],
    second: posts[1],
    ...endsText(state, lineTrack.stretch, heading),
  });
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
