import type { Station } from '../line/model';
import { headingOf, isDescribed } from '../onboard/whereabouts';
import type { Side } from '../protocol/names';
import { stationSide, trainOf, type AreaState, type Train, type Watched } from '../rules/state';
import { runningChanges } from '../running/changes';
import { isOnWay } from '../timetable/amendments';
import { circuitsOf } from '../trains/describer';
import { courseOf, isPast } from './course';
import { detentions, detentionsAt, noteArrival, setDetentions } from './detentions';
import { keptUntil } from './keeping';
import { boundOrder, boundTrack, callOf, callsIn, partsOf, plannedOrder, setOrder } from './lists';
import { followRequests, holdRequests, requestAt, requestsFor, setRequest } from './requests';

// The lists follow each train: past the posts, off the describer, and to a corrected number.

/** Long enough to give a train back a number that the describer has lost. */
const LOST_MS = 10 * 60_000;

type Filter = (station: Station, side?: Side) => boolean;

interface Listing {
  readonly order: typeof boundOrder;
  readonly subject: Watched;
  readonly trains: readonly string[];
}

const EVERYWHERE: Filter = () => true;

function ordersWith(state: AreaState, number: string, isWanted: Filter): Listing[] {
  const found: Listing[] = [];
  for (const order of [plannedOrder, boundOrder]) {
    for (const [id, trains] of order.all(state)) {
      if (!trains.includes(number)) continue;
      const [station, side] = partsOf(state, id) as [Station, Side];
      if (isWanted(station, side)) found.push({ order, subject: stationSide(station, side), trains });
    }
  }
  return found;
}

/** The PdS that have a track or a detention for it. */
function callsOf(state: AreaState, number: string): Station[] {
  if (boundTrack.all(state).size + detentions.all(state).size === 0) return [];
  const calls = [...callsIn(state, boundTrack), ...callsIn(state, detentions)];
  return [...new Set(calls.filter(({ train }) => train === number).map(({ station }) => station))];
}

/** One train alone is in no order that the DCO bound. */
function rewrite(state: AreaState, { order, subject }: Listing, trains: readonly string[]): void {
  setOrder(state, order, subject, order === boundOrder && trains.length < 2 ? [] : trains);
}

function drop(state: AreaState, number: string, isGone: Filter): void {
  for (const listing of ordersWith(state, number, isGone))
    rewrite(
      state,
      listing,
      listing.trains.filter((each) => each !== number),
    );
  for (const station of callsOf(state, number).filter((each) => isGone(each))) {
    boundTrack.set(state, callOf(station, number), undefined);
    setDetentions(state, station, number, []);
  }
}

function forget(state: AreaState, train: Train): void {
  for (const { post } of requestsFor(state, train.number)) setRequest(state, post, train.number);
  drop(state, train.number, EVERYWHERE);
  keptUntil.set(state, train, undefined);
}

/** It has left only once it is on the line: a throat that flickers takes its number and gives it back. */
export function followMoves(state: AreaState, train: Train): void {
  const { number } = train;
  const front = circuitsOf(state, number).at(-1);
  if (!front) return;
  if (holdRequests.all(state).size > 0) followRequests(state, number);
  if (front.kind === 'section') {
    const course = { number, front, heading: headingOf(state, train) };
    drop(
      state,
      number,
      (station, side = course.heading) => side === course.heading && isPast(state.line, course, station),
    );
  } else if (detentions.all(state).size > 0) noteArrival(state, front.station, number);
}

function isListed(state: AreaState, { number }: Train): boolean {
  const entries = [ordersWith(state, number, EVERYWHERE), callsOf(state, number), requestsFor(state, number)];
  return entries.some(({ length }) => length > 0);
}

export function followAbsence(state: AreaState, train: Train): void {
  const until = keptUntil.get(state, train);
  if (isDescribed(state, train)) keptUntil.set(state, train, 'on-line');
  else if (until === 'on-line')
    keptUntil.set(state, train, isListed(state, train) ? state.now + LOST_MS : undefined);
  else if (until !== undefined && state.now < until) state.wakeAt(train.number, until);
  else if (until !== undefined) forget(state, train);
}

/** A train that a message cancels, or ends short, must not keep others waiting where it no longer comes. */
export function followCancellations(state: AreaState): void {
  for (const { change, train: number } of runningChanges(state)) {
    if (change !== 'cancelled' || !isListed(state, trainOf(number))) continue;
    const { front, journey } = courseOf(state, number);
    if (!journey) {
      if (!front) forget(state, trainOf(number));
      continue;
    }
    const isSkipped = ({ code }: Station): boolean => !isOnWay(state.line, journey, code);
    for (const { post } of requestsFor(state, number)) if (isSkipped(post)) setRequest(state, post, number);
    drop(
      state,
      number,
      (station, side) => isSkipped(station) || (side !== undefined && station.code === journey.terminus),
    );
  }
}

/** What was already entered under the right number stands. */
export function followRenumbering(state: AreaState, { from, to }: { from: Train; to: Train }): void {
  for (const listing of ordersWith(state, from.number, EVERYWHERE)) {
    const heir = listing.trains.includes(to.number) ? [] : [to.number];
    rewrite(
      state,
      listing,
      listing.trains.flatMap((each) => (each === from.number ? heir : each)),
    );
  }
  const requests = requestsFor(state, from.number).filter(({ post }) => !requestAt(state, post, to.number));
  for (const { post } of requests) {
    const request = holdRequests.get(state, callOf(post, from.number));
    holdRequests.set(state, callOf(post, to.number), request);
    holdRequests.set(state, callOf(post, from.number), undefined);
  }
  // The other requests go first, and take their detentions with them.
  for (const { post } of requestsFor(state, from.number)) setRequest(state, post, from.number);
  for (const station of callsOf(state, from.number)) {
    const [old, call] = [callOf(station, from.number), callOf(station, to.number)];
    boundTrack.set(state, call, boundTrack.get(state, call) ?? boundTrack.get(state, old));
    const own = detentionsAt(state, station, to.number);
    const inherited = detentionsAt(state, station, from.number).filter(
      ({ cause, post }) => !own.some((each) => each.cause === cause && each.post === post),
    );
    setDetentions(state, station, to.number, [...own, ...inherited]);
  }
  forget(state, from);
}
