import { describeHeld, parseHeld } from '../protocol/held';
import { trainKey } from '../protocol/onboard';
import type { ListRow } from '../protocol/train-list';
import { headingTo, isAt, metresCome, routesAhead } from '../succession/course';
import { assignedTrack } from '../succession/lists';
import { stopAt } from '../timetable/journey';
import { isoTime } from '../timetable/service-day';
import { circuitsOf } from '../trains/describer';
import type { Sources, Visit } from './visits';

type Movement = 'arrival' | 'departure';

const MINUTE_MS = 60_000;

function onClock({ offsetMs }: Sources, time: number): number {
  return Math.round((time + offsetMs) / 1000) * 1000;
}

export function clockText(sources: Sources, time: number): string {
  return isoTime(onClock(sources, time), sources.state.line.timezone);
}

/** Where it stands, else where it is routed, bound, foreseen or timetabled. */
function trackOf({ state, station }: Sources, visit: Visit): string | undefined {
  const { number, point, journey } = visit;
  const heading = headingTo(state.line, visit, station);
  const routed =
    heading &&
    routesAhead(state, visit, heading).flatMap(({ approach, destination }) => [approach, destination]);
  const known = [...(visit.front ? circuitsOf(state, number) : []), ...(routed ?? [])].find(
    (circuit) => circuit.kind === 'track' && circuit.station === station,
  );
  return (
    (known ?? assignedTrack(state, station, number))?.name ??
    point?.track ??
    (journey && stopAt(journey, station.code)?.track)
  );
}

export function sharedColumns(sources: Sources, visit: Visit, movement: Movement): ListRow {
  const { state, station, controls } = sources;
  const { number, journey, path, point, front } = visit;
  const stop = journey && stopAt(journey, station.code);
  const [planned, forecast] = [stop?.added ? undefined : stop?.[movement], point?.[movement]];
  const minuteOf = (time: number): number => Math.floor(onClock(sources, time) / MINUTE_MS);
  const held = front && parseHeld(controls.get(trainKey(number, 'held')));
  const track = trackOf(sources, visit) ?? null;
  return {
    number,
    kind: path?.kind ?? journey?.kind ?? null,
    state: isAt(visit, station) ? 'here' : (path?.state ?? (front ? 'running' : 'expected')),
    planned: planned === undefined ? null : clockText(sources, planned),
    forecast: forecast === undefined ? null : clockText(sources, forecast),
    delayMinutes:
      planned === undefined || forecast === undefined ? null : minuteOf(forecast) - minuteOf(planned),
    track,
    trackBound: track === assignedTrack(state, station, number)?.name,
    linePoint: (movement === 'arrival' ? point?.entry : point?.exit) ?? null,
    held: held ? describeHeld(held) : null,
  };
}

/** By the forecast. Those that it has no time for come last, the nearest first. */
export function inTurn({ state, station }: Sources, visits: readonly Visit[], movement: Movement): Visit[] {
  const timeOf = ({ point }: Visit): number => point?.[movement] ?? Infinity;
  const metresOf = (visit: Visit): number =>
    (visit.front && metresCome(state.line, visit, headingTo(state.line, visit, station) ?? 'B')) ?? -Infinity;
  return visits.toSorted(
    (first, second) => timeOf(first) - timeOf(second) || metresOf(second) - metresOf(first) || 0,
  );
}

/** One list by time, in which each of these keeps its own order. */
export function merged<Row extends { forecast: string | null }>(lists: readonly (readonly Row[])[]): Row[] {
  const timed = lists.flatMap((rows) => {
    let time = Number.MAX_SAFE_INTEGER;
    // A row is no later than any that must follow it.
    return rows
      .toReversed()
      .map((row) => ({
        row,
        time: (time = Math.min(time, row.forecast === null ? time : Date.parse(row.forecast))),
      }))
      .reverse();
  });
  return timed.sort((first, second) => first.time - second.time).map(({ row }) => row);
}
