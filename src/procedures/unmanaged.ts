import { along } from '../line/geography';
import { signalsLeaving } from '../line/graph';
import { extentOf, kmSense, metresAtKm } from '../line/kilometres';
import type { LineTrack, Route, Slowdown } from '../line/model';
import { trainAt } from '../onboard/departure';
import { liveMotion } from '../onboard/feed';
import { frontOf, headingOf } from '../onboard/whereabouts';
import { opposite, type Side } from '../protocol/names';
import type { Wait } from '../protocol/waits';
import { holderOf, routeFrom } from '../routes/settings';
import { slot, type AreaState, type Train } from '../rules/state';
import { word } from './communications';
import { restrictions } from './restrictions';
import type { Terms } from './terms';

// A slowdown that SCMT may not be protecting, and the trains that must be told of it (IEAT 26.8.4).

/** A slowdown as the trains of one track and one direction meet it. */
export interface Meeting {
  readonly slowdown: Slowdown;
  readonly lineTrack: LineTrack;
  readonly heading: Side;
}

/** Each is a line and a heading, such as `1B`. */
export const unmanagedFor = slot<Slowdown, readonly string[] | undefined>('slowdown-unmanaged', undefined);

export function meetingsOn(lineTrack: LineTrack, heading: Side): Meeting[] {
  const { slowdowns } = lineTrack.stretch;
  return slowdowns
    .filter(({ lineTracks }) => lineTracks.includes(lineTrack))
    .map((slowdown) => ({ slowdown, lineTrack, heading }));
}

function isUnmanaged(state: AreaState, { slowdown, lineTrack, heading }: Meeting): boolean {
  return unmanagedFor.get(state, slowdown)?.includes(`${lineTrack.line}${heading}`) ?? false;
}

export function markUnmanaged(state: AreaState, meeting: Meeting): void {
  const { slowdown, lineTrack, heading } = meeting;
  if (!isUnmanaged(state, meeting))
    unmanagedFor.set(state, slowdown, [
      ...(unmanagedFor.get(state, slowdown) ?? []),
      `${lineTrack.line}${heading}`,
    ]);
}

/** From a point to the far end of the slowdown: negative once it is behind. */
export function metresToClear(
  { line }: AreaState,
  { slowdown, heading }: Meeting,
  fromMetres: number,
): number {
  return along(heading, metresAtKm(line, slowdown.km[heading]) - fromMetres);
}

export function hasBeenTold(state: AreaState, train: Train | undefined, { slowdown }: Meeting): boolean {
  return train !== undefined && restrictions.get(state, train).some((each) => each.slowdown === slowdown.id);
}

/** Its speed, from where the train is told to the first km post beyond it. */
export function termsOf(state: AreaState, { slowdown, heading }: Meeting): Terms {
  const { speedKmh: kmh, km: ends, id } = slowdown;
  const post =
    (heading === 'B') === kmSense(state.line) > 0
      ? Math.floor(ends[heading]) + 1
      : Math.ceil(ends[heading]) - 1;
  return {
    sentences: [word(state, 'term.speed', { kmh, km: post })],
    restrictions: [{ cause: 'slowdown', kmh, until: `km${post}`, km: { post, heading }, slowdown: id }],
  };
}

function unmanagedBeyond(state: AreaState, { exit, signal }: Route): Meeting[] {
  return exit ? meetingsOn(exit.lineTrack, signal.heading).filter((each) => isUnmanaged(state, each)) : [];
}

/** Those ahead of it on its line, or on the line that it is routed to. */
export function untold(state: AreaState, train: Train): Meeting[] {
  const [front, heading] =
    unmanagedFor.all(state).size > 0 ? [frontOf(state, train), headingOf(state, train)] : [];
  if (!front) return [];
  const routes = [
    holderOf(state, front),
    ...signalsLeaving(front).map((signal) => routeFrom(state, signal)),
  ].flatMap((set) => set?.route ?? []);
  const meetings = routes.flatMap((route) => unmanagedBeyond(state, route));
  if (front.lineTrack && heading) {
    const km = liveMotion(state, train)?.km;
    const metres =
      km === undefined ? extentOf(state.line, front)[opposite(heading)] : metresAtKm(state.line, km);
    meetings.push(
      ...meetingsOn(front.lineTrack, heading).filter(
        (each) => isUnmanaged(state, each) && metresToClear(state, each, metres) > 0,
      ),
    );
  }
  return meetings.filter((each) => !hasBeenTold(state, train, each));
}

/** No train is sent after the one that found it without being told. */
export function prescriptionWaits(state: AreaState, route: Route): Wait[] {
  return unmanagedBeyond(state, route)
    .filter((each) => !hasBeenTold(state, trainAt(state, route.signal), each))
    .map(({ slowdown }): Wait => `prescription:${slowdown.name}`);
}
