import { approachOf } from '../line/graph';
import type { Signal, Station } from '../line/model';
import type { Held } from '../protocol/held';
import { holderOf, isAwaitingTrain } from '../routes/settings';
import { stationSide, type AreaState } from '../rules/state';
import { isUndetermined } from '../running/holds';
import { nextNotified } from '../running/succession-notice';
import { isFree } from '../stations/equipment';
import { boundOrder, departureList } from '../succession/lists';
import { metresAt, type Journey } from '../timetable/journey';
import { ownTracks } from './choices';
import { dueToEnter } from './expectation';
import { departureOff } from './route-choice';
import { held, type Situation } from './situation';

/** The same number comes again tomorrow. */
const SOON_MS = 3_600_000;

/**
 * Whom a train at a starting signal must let go first: by the DCO's order and, if it is to be kept, by the plan's.
 * The plan holds a train only while a track is free for the next to come in, so a queue always has a head that can move.
 */
export function precedence(
  situation: Situation,
  journey: Journey,
  signal: Signal,
  keepsToPlan: boolean,
): Held | undefined {
  const { state, trains } = situation;
  const { station, heading } = signal;
  const canPass = (number: string): boolean => {
    const front = trains.find((other) => other.journey.number === number)?.front;
    return (front?.station === station && front.kind !== 'section') || hasRoomToPass(state, signal);
  };
  const [bound] = boundBefore(situation, journey, station);
  if (bound !== undefined) return held(canPass(bound) ? 'dco-order' : 'order-blocked', station, bound);
  const notified = nextNotified(state, station, heading);
  if (notified !== undefined)
    return notified === journey.number ? undefined : held('dco-order', station, notified);
  if (!keepsToPlan) return undefined;
  const planned = before(departureList(state, station, heading), journey).find(
    (number) =>
      isComing(situation, number, journey, station) === true &&
      !isUndetermined(state, number) &&
      canPass(number),
  );
  return planned === undefined ? undefined : held('order', station, planned);
}

/** The DCO's order holds even for a train that has not yet been heard of. */
export function boundBefore(situation: Situation, journey: Journey, station: Station): string[] {
  return before(boundOrder.get(situation.state, stationSide(station, journey.heading)), journey).filter(
    (number) => isComing(situation, number, journey, station) !== false,
  );
}

function before(order: readonly string[], { number }: Journey): readonly string[] {
  return order.slice(0, Math.max(0, order.indexOf(number)));
}

/** Whether a train has still to leave a PdS the same way as another. Undefined if it is neither seen nor expected. */
function isComing(
  situation: Situation,
  number: string,
  { heading }: Journey,
  { code }: Station,
): boolean | undefined {
  const { state, trains, journeys, now } = situation;
  const seen = trains.find(({ journey }) => journey.number === number);
  const isDueSoon = (each: Journey): boolean => (dueToEnter(situation, each) ?? Infinity) < now + SOON_MS;
  if (!seen) return journeys.some((each) => each.number === number && isDueSoon(each)) || undefined;
  const { journey, metres } = seen;
  const here = metresAt(state.line, heading, code);
  return (
    journey.heading === heading &&
    metres <= here &&
    (journey.terminus === undefined || metresAt(state.line, heading, journey.terminus) > here)
  );
}

function hasRoomToPass(state: AreaState, signal: Signal): boolean {
  const track = approachOf(signal);
  const arrival = holderOf(state, track);
  // The next train has been routed on to this very track.
  if (arrival && isAwaitingTrain(arrival) && !isFree(state, track)) return false;
  return ownTracks(signal.station, signal.heading).some(
    (other) => other !== track && (isFree(state, other) || departureOff(state, other, signal)),
  );
}
