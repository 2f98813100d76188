import { circuitById, signalsLeaving } from '../line/graph';
import { extentOf, metresAtKm } from '../line/kilometres';
import type { Circuit, LineTrack, Station } from '../line/model';
import { atAStand, liveMotion } from '../onboard/feed';
import { km } from '../onboard/report';
import type { Fields } from '../protocol/formulas';
import { opposite, SIDES, type Side } from '../protocol/names';
import { SLOWDOWN_PROGRESS, type SlowdownProgress } from '../protocol/onboard';
import { holderOf, routeFrom } from '../routes/settings';
import { command } from '../rules/command';
import { oneOf, optional, train } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { makeCall, type Call } from './calls';
import { lastSaid, say, word } from './communications';
import { requestMaintenance } from './maintenance';
import { endsText, isLocated, kmAgrees, postOfSpot, spotOf, spotText, type Spot } from './spots';
import { onSight, saying, type Terms } from './terms';
import { hasBeenTold, markUnmanaged, meetingsOn, metresToClear, termsOf, type Meeting } from './unmanaged';
import { nextSignalFrom, signalName } from './way-ahead';

export const ERROR_44 = ['IEAT 26.8.4', 'IEAT 45.9.1.4'];

/** The train's own line track or, within a PdS, that of its route on one side; failing a route, all on that side. */
function lineTracksTo(state: AreaState, circuit: Circuit, side: Side): LineTrack[] {
  if (circuit.lineTrack) return [circuit.lineTrack];
  const sets = [
    holderOf(state, circuit),
    ...signalsLeaving(circuit).map((signal) => routeFrom(state, signal)),
  ];
  const routed = sets.flatMap((set) => [set?.route.entry, set?.route.exit]).find((end) => end?.side === side);
  const ends = routed
    ? [routed]
    : [...circuit.station.linePoints.values()].filter((end) => end.side === side);
  return ends.map(({ lineTrack }) => lineTrack);
}

/** The nearest slowdown that the train has yet to clear, and the nearest behind it. */
function slowdownsAround(
  state: AreaState,
  spot: Spot,
  km: number | undefined,
): Partial<Record<'ahead' | 'behind', Meeting>> {
  const circuit = circuitById(state.line, spot.circuit);
  const found = (spot.heading ? [spot.heading] : SIDES).flatMap((heading) => {
    const extent = extentOf(state.line, circuit);
    // Without a km, one that ends on the train's own section may be either.
    const [least, most] =
      km === undefined
        ? [extent[opposite(heading)], extent[heading]]
        : [metresAtKm(state.line, km), metresAtKm(state.line, km)];
    return [...new Set(SIDES.flatMap((side) => lineTracksTo(state, circuit, side)))]
      .flatMap((lineTrack) => meetingsOn(lineTrack, heading))
      .map((meeting) => ({
        meeting,
        ahead: metresToClear(state, meeting, least),
        behind: -metresToClear(state, meeting, most),
      }));
  });
  const nearest = (way: 'ahead' | 'behind'): Meeting | undefined =>
    found.filter((each) => each[way] > 0).sort((one, other) => one[way] - other[way])[0]?.meeting;
  return { ahead: nearest('ahead'), behind: nearest('behind') };
}

/** Case a warns the trains that follow, and case b those that will come the other way. */
function meetingAtFault(
  state: AreaState,
  spot: Spot,
  progress: SlowdownProgress,
  km: number | undefined,
): { meeting?: Meeting; isAhead: boolean } {
  const { ahead, behind } = slowdownsAround(state, spot, km);
  if (progress === 'passed' && behind)
    return { meeting: { ...behind, heading: opposite(behind.heading) }, isAhead: false };
  return { meeting: ahead, isAhead: ahead !== undefined };
}

export const reportError44 = command({
  type: 'slowdown.report',
  title: { en: 'Report an unmanaged slowdown', it: 'Notifica di probabile rallentamento non gestito' },
  clause: 'IEAT 26.8.4',
  roles: ['driver'],
  params: {
    train,
    progress: oneOf(SLOWDOWN_PROGRESS, { en: 'slowdown', it: 'rallentamento' }),
    km: optional(km),
  },
  requires: [isLocated(ERROR_44), atAStand(ERROR_44), kmAgrees],
  effect: (request) => {
    const { state, train, progress, km } = request;
    const spot = spotOf(state, request);
    const post = postOfSpot(state, spot);
    const { meeting, isAhead } = meetingAtFault(state, spot, progress, km ?? liveMotion(state, train)?.km);
    makeCall(state, train, {
      cause: '44',
      spot,
      progress,
      slowdown: isAhead ? meeting?.slowdown.id : undefined,
    });
    if (meeting) markUnmanaged(state, meeting);
    if (meeting) requestMaintenance(state, 'slowdown', meeting.slowdown);
    else requestMaintenance(state, 'pi', circuitById(state.line, spot.circuit));
    const fields = { place: spotText(state, spot), progress: word(state, `progress.${progress}`) };
    say(request, 'driver', [post], { formula: 'slowdown.report', fields });
  },
  notice: lastSaid,
});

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
  if (!route?.diverging) return saying(word(state, 'term.no-limit'));
  const kmh = Math.min(...route.segments.map(({ speedKmh }) => speedKmh));
  return {
    sentences: [word(state, 'term.diverging', { kmh, place: route.station.name })],
    restrictions: [{ cause: 'diverging', kmh, until: signalName(next) }],
  };
}

/** Whoever answers a call of case a tells the post that sends the trains on to that line. */
export function noticeAfterError44(
  state: AreaState,
  made: Call,
): { to: Station; fields: Fields } | undefined {
  const meeting = meetingOfCall(state, made);
  const to = meeting?.lineTrack.stretch.ends[opposite(meeting.heading)];
  return (
    meeting &&
    to && {
      to,
      fields: { name: meeting.slowdown.name, ...endsText(state, meeting.lineTrack.stretch, meeting.heading) },
    }
  );
}
