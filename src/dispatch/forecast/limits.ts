import { along, wayIn } from '../../line/geography';
import { metresAtKm } from '../../line/kilometres';
import type { Side } from '../../protocol/names';
import { status } from '../../onboard/feed';
import { ownLimits } from '../../onboard/limits';
import { origin } from '../../onboard/whereabouts';
import { trainOf, type AreaState, type Train } from '../../rules/state';
import { notifiedKmh } from '../../running/notes';
import { slowdownsInForce } from '../../running/slowdowns';
import type { Journey } from '../../timetable/journey';
import { STOCK } from '../../timetable/running';
import { courseOf, type Course } from './course';
import type { SpeedLimit } from './speed-profile';

// What has been reported and entered about a train and the line, as a forecast needs it (All. 2, 3.5).

const courses = new WeakMap<Journey, { readonly key: string; readonly course: Course }>();

/** Worked out afresh only when its limits change. */
export function courseFor(state: AreaState, journey: Journey): Course {
  const stock = STOCK[journey.kind];
  const maxSpeedKmh = Math.min(stock.maxSpeedKmh, lastingCeilingKmh(state, trainOf(journey.number)));
  const slowdowns = slowdownsFor(state, journey.heading);
  const key = JSON.stringify([maxSpeedKmh, slowdowns]);
  const known = courses.get(journey);
  if (known?.key === key) return known.course;
  const course = courseOf(state.line, journey, { ...stock, maxSpeedKmh }, slowdowns);
  courses.set(journey, { key, course });
  return course;
}

/** The speed that a train is taken to be held to for the rest of its run. Infinity if none. */
export function lastingCeilingKmh(state: AreaState, train: Train): number {
  const { mode, faults = [] } = status.get(state, train) ?? {};
  // A sound SSB leaves Predisposizione at the starting signal, and a wrong level is put right at a stand.
  const isPassing = origin.get(state, train) !== undefined && mode !== 'ISOLATED' && faults.length === 0;
  const lasting = ownLimits(state, train).filter(
    ({ cause }) => cause !== 'level' && !(isPassing && cause === 'mode'),
  );
  return Math.min(notifiedKmh(state, train), ...lasting.map(({ kmh }) => kmh));
}

/** Those of its normal line: the line file's, and the entered ones that are in force. */
function slowdownsFor(state: AreaState, heading: Side): SpeedLimit[] {
  const { line } = state;
  const normalLine = wayIn(line, heading).section.lineTrack?.line;
  const permanent = line.stretches
    .flatMap(({ slowdowns }) => slowdowns)
    .filter(({ lineTracks }) => lineTracks.some((track) => track.line === normalLine))
    .map(({ km, speedKmh }) => ({ fromKm: km.A, toKm: km.B, speedKmh }));
  const entered = slowdownsInForce(state).filter((slowdown) => (slowdown.line ?? normalLine) === normalLine);
  return [...permanent, ...entered].map(({ fromKm, toKm, speedKmh }) => {
    const ends = [fromKm, toKm].map((km) => along(heading, metresAtKm(line, km)));
    return { from: Math.min(...ends), to: Math.max(...ends), kmh: speedKmh };
  });
}
