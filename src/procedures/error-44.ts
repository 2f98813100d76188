import { circuitById } from '../line/graph';
import { extentOf, metresAtKm } from '../line/kilometres';
import { atAStand } from '../onboard/feed';
import { km } from '../onboard/report';
import { opposite, SIDES } from '../protocol/names';
import { SLOWDOWN_PROGRESS, type SlowdownProgress } from '../protocol/onboard';
import { command } from '../rules/command';
import { oneOf, optional, train } from '../rules/params';
import type { AreaState } from '../rules/state';
import { makeCall } from './calls';
import { lastSaid, say, word } from './communications';
import { requestMaintenance } from './maintenance';
import { isLocated, kmAgrees, postOfSpot, spotOf, type Spot } from './spots';
import { markUnmanaged, meetingsOn, metresToClear, type Meeting } from './unmanaged';
import { lineTracksTo } from './way-ahead';
import { spotText } from './wording';

export const ERROR_44 = ['IEAT 26.8.4', 'IEAT 45.9.1.4'];

/** The nearest slowdown that the train has yet to clear, and the nearest behind it. */
function slowdownsAround(state: AreaState, spot: Spot): Partial<Record<'ahead' | 'behind', Meeting>> {
  const [circuit, { km }] = [circuitById(state.line, spot.circuit), spot];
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
): { meeting?: Meeting; isAhead: boolean } {
  const { ahead, behind } = slowdownsAround(state, spot);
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
    const { state, train, progress } = request;
    const spot = spotOf(state, request);
    const post = postOfSpot(state, spot);
    const { meeting, isAhead } = meetingAtFault(state, spot, progress);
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
