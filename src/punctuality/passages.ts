import { along, hasTracks, placeOf } from '../line/geography';
import type { Line, Place } from '../line/model';
import type { ActualTime, Passage } from '../protocol/actual-running';
import type { Side } from '../protocol/names';
import { MAX_SILENCE_MS, passingTime, type Stand } from './stands';
import type { Fix } from './trail';
import { linePointTo, type Step, type Visit } from './visits';

/** Where the front of a train that calls at a place comes to rest, from the place's km. */
const PLATFORM_METRES = { short: 100, beyond: 450 };

/** What a train reported while it ran one way. */
export interface Reports {
  readonly heading?: Side;
  readonly fixes: readonly Fix[];
  readonly stands: readonly Stand[];
}

/** With the stands that it accounts for. */
export interface Timed {
  readonly passage: Passage;
  readonly stands: readonly Stand[];
}

/** At a PdS where the describer had the train. */
export function timeVisit(line: Line, visit: Visit, reports: Reports, now: number): Timed {
  const { station, steps, before, after } = visit;
  const tracks = steps.filter(({ circuit }) => circuit.kind === 'track');
  const [first, last] = [tracks[0] ?? steps[0], tracks.at(-1) ?? steps.at(-1)];
  const next = (last && steps[steps.indexOf(last) + 1]) ?? after;
  const [from, until] = [first?.from ?? now, next?.from ?? last?.until ?? Infinity];
  const stands = reports.stands.filter((stand) => stand.from < until && (stand.until ?? Infinity) > from);
  const described = describedTimes(visit, tracks[0], next);
  const place = placeOf(line, station.code);
  const lastFix = reports.fixes.at(-1);
  const isStillRunningIn = until === Infinity && lastFix?.isMoving && now - lastFix.time <= MAX_SILENCE_MS;

  const lines = { entry: linePointTo(visit, before)?.name, exit: linePointTo(visit, after)?.name };
  // Its track did not show it, or it has yet to get there.
  if (tracks.length === 0 && hasTracks(station)) {
    const reported = timeByReports(place, reports);
    return { passage: { place: place.code, ...reported?.passage, ...lines }, stands: reported?.stands ?? [] };
  }
  let times: Partial<Passage> = described;
  if (stands.length > 0) times = { ...described, ...standingTimes(stands) };
  else if (next) times = passingTimes(place, reports) ?? described;
  else if (isStillRunningIn) times = {};
  const passage = { place: place.code, ...times, track: longest(tracks)?.circuit.name, ...lines };
  return { passage, stands };
}

/** At a halt, or at a PdS that it passed without its number. */
export function timeByReports(place: Place, reports: Reports): Timed | undefined {
  const { heading, fixes } = reports;
  if (!heading) return undefined;
  const beyond = (metres = NaN): number => along(heading, metres - place.metres);
  const stands = reports.stands.filter(
    ({ metres }) => -PLATFORM_METRES.short <= beyond(metres) && beyond(metres) <= PLATFORM_METRES.beyond,
  );
  const isClear = fixes.some(({ metres }) => beyond(metres) > PLATFORM_METRES.beyond);
  const times = stands.length > 0 ? standingTimes(stands) : isClear && passingTimes(place, reports);
  return times ? { passage: { place: place.code, ...times }, stands } : undefined;
}

/** It has arrived once its tail is clear of the throat, and left once its front is in the next. */
function describedTimes({ steps, before }: Visit, track?: Step, next?: Step): Partial<Passage> {
  const entered = (step?: Step): ActualTime | undefined =>
    step && !step.cameUnseen ? { time: step.from, source: 'describer' } : undefined;
  if (!track) return next ? { arrival: entered(steps[0]), departure: entered(steps[0]) } : {};
  const throat = steps[steps.indexOf(track) - 1] ?? before;
  const cleared = (track.cameUnseen ?? throat?.leftUnseen) ? undefined : throat?.until;
  const isWhollyIn = cleared !== undefined && track.from <= cleared && cleared <= (next?.from ?? Infinity);
  return {
    arrival: isWhollyIn ? { time: cleared, source: 'describer' } : entered(track),
    departure: entered(next),
  };
}

function standingTimes(stands: readonly Stand[]): Partial<Passage> {
  const [first, last] = [stands[0], stands.at(-1)];
  return {
    stopped: true,
    ...(first?.isStopTimed && { arrival: { time: first.from, source: 'report' } }),
    ...(last?.isStartTimed &&
      last.until !== undefined && { departure: { time: last.until, source: 'report' } }),
  };
}

function passingTimes({ metres }: Place, { heading, fixes }: Reports): Partial<Passage> | undefined {
  const time = heading && passingTime(fixes, heading, metres);
  if (time === undefined) return undefined;
  return { arrival: { time, source: 'report' }, departure: { time, source: 'report' }, stopped: false };
}

function longest(steps: readonly Step[]): Step | undefined {
  const lengthMs = ({ from, until = Number.MAX_SAFE_INTEGER }: Step): number => until - from;
  return steps.toSorted((one, other) => lengthMs(other) - lengthMs(one))[0];
}
