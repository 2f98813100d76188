import { circuitById } from '../line/graph';
import { opposite, SIDES } from '../protocol/names';
import type { Post } from '../protocol/onboard';
import { holderOf } from '../routes/settings';
import type { AreaState, Train } from '../rules/state';
import type { Call } from './calls';
import { word, type Saying } from './communications';
import { postOf } from './posts';
import { restrictions } from './restrictions';
import { postOfSpot } from './spots';
import { onSight, saying, type Terms } from './terms';
import { hasBeenTold, meetingsOn, termsOf, type Meeting } from './unmanaged';
import { lineTracksTo, nextSignalFrom } from './way-ahead';
import { endsText } from './wording';

// What follows from a call about error 44 (IEAT 26.8.4).

function meetingOfCall(state: AreaState, { spot, slowdown: id }: Call): Meeting | undefined {
  const circuit = circuitById(state.line, spot.circuit);
  return (spot.heading ? [spot.heading] : SIDES)
    .flatMap((heading) =>
      lineTracksTo(state, circuit, heading).flatMap((lineTrack) => meetingsOn(lineTrack, heading)),
    )
    .find(({ slowdown }) => slowdown.id === id);
}

export function termsAfterError44(state: AreaState, train: Train, made: Call): Terms {
  const meeting = meetingOfCall(state, made);
  if (meeting)
    return hasBeenTold(state, train, meeting)
      ? saying(word(state, 'term.as-prescribed'))
      : termsOf(state, meeting);
  const circuit = circuitById(state.line, made.spot.circuit);
  const next = nextSignalFrom(state, circuit, made.spot.heading);
  // The driver holds a slowdown of which the centre knows nothing.
  if (made.slowdown !== undefined || made.progress === 'ahead' || made.progress === 'partly')
    return onSight(state, next, false);
  const route = holderOf(state, circuit)?.route;
  const isHeldToOne = restrictions.get(state, train).some(({ cause }) => cause === 'slowdown');
  if (!route?.diverging) return saying(word(state, isHeldToOne ? 'term.as-prescribed' : 'term.no-limit'));
  const kmh = Math.min(...route.segments.map(({ speedKmh }) => speedKmh));
  return {
    sentences: [word(state, 'term.diverging', { kmh, place: route.station.name })],
    restrictions: [{ cause: 'diverging', kmh, until: route.station.code }],
  };
}

/** Whoever answers a call of case a tells the post that sends the trains on to that line, if it is another. */
export function noticeAfterError44(state: AreaState, made: Call): { to: Post; saying: Saying } | undefined {
  const meeting = meetingOfCall(state, made);
  const behind = meeting?.lineTrack.stretch.ends[opposite(meeting.heading)];
  if (!meeting || !behind || postOf(state, behind) === postOfSpot(state, made.spot)) return undefined;
  const fields = {
    name: meeting.slowdown.name,
    ...endsText(state, meeting.lineTrack.stretch, meeting.heading),
  };
  return { to: postOf(state, behind), saying: { formula: 'slowdown.notice', fields } };
}
