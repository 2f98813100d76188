import { hasTracks } from '../line/geography';
import { stationByCode } from '../line/graph';
import type { Line, Station } from '../line/model';
import type { HoldRequest } from '../protocol/succession';
import { slot, type AreaState, type Watched } from '../rules/state';
import { hasPermanentRoute } from '../stations/regime';
import { courseOf, headingTo, isAt, isPast, stationsUpTo, type Course } from './course';
import { detain, lift } from './detentions';
import { callOf, callsIn } from './lists';

// A DM's request to delay or hold an arriving train, and where the train waits for the answer (All. 3, 2.3).

export const holdRequests = slot<Watched, Omit<HoldRequest, 'train'> | undefined>('hold-request', undefined);

export function requestAt(state: AreaState, post: Station, train: string): HoldRequest | undefined {
  const request = holdRequests.get(state, callOf(post, train));
  return request && { ...request, train };
}

export function requestsFor(state: AreaState, number: string): { post: Station; request: HoldRequest }[] {
  return callsIn(state, holdRequests)
    .filter(({ train }) => train === number)
    .map(({ station, train, value }) => ({ post: station, request: { ...value, train } }));
}

/** The detention comes and goes with an open request. */
export function setRequest(
  state: AreaState,
  post: Station,
  train: string,
  next?: Omit<HoldRequest, 'train'>,
): void {
  const grounds = { cause: 'hold-request', post: post.code } as const;
  const former = requestAt(state, post, train)?.heldAt;
  if (former !== undefined) lift(state, stationByCode(state.line, former), train, grounds);
  holdRequests.set(
    state,
    callOf(post, train),
    next && { state: next.state, minutes: next.minutes, heldAt: next.heldAt },
  );
  if (next?.state === 'open' && next.heldAt !== undefined)
    detain(state, stationByCode(state.line, next.heldAt), train, grounds, next.minutes);
}

/** It is on the stretch that leads to the post, or has got further. */
export function isBeyondHolding(line: Line, course: Course, post: Station): boolean {
  const { front, heading } = course;
  const isAdjoining = heading !== undefined && front?.lineTrack?.stretch.ends[heading] === post;
  return isAdjoining || isAt(course, post) || isPast(line, course, post);
}

/** The PdS before a post that a train has yet to leave. None while it cannot be told which way the train comes. */
export function stationsBefore(line: Line, course: Course, post: Station): Station[] {
  const heading = headingTo(line, course, post);
  return heading ? stationsUpTo(line, course, heading, post).slice(0, -1) : [];
}

/** A permanent route would let the train through, so such a PdS is only the last resort. */
export function holdingPlace(state: AreaState, course: Course, post: Station): string | undefined {
  const places = stationsBefore(state.line, course, post).filter(
    (each) => hasTracks(each) && each.control !== 'unconnected',
  );
  return (places.findLast((each) => !hasPermanentRoute(state, each)) ?? places.at(-1))?.code;
}

export function followRequests(state: AreaState, number: string): void {
  for (const { post, request } of requestsFor(state, number)) {
    const course = courseOf(state, number);
    if (isBeyondHolding(state.line, course, post)) setRequest(state, post, number);
    else if (request.state === 'open') {
      const heldAt = holdingPlace(state, course, post);
      if (heldAt !== request.heldAt) setRequest(state, post, number, { ...request, heldAt });
    } else if (
      request.heldAt !== undefined &&
      isPast(state.line, course, stationByCode(state.line, request.heldAt))
    )
      setRequest(state, post, number);
  }
}
