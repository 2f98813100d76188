import { along, wayIn } from '../line/geography';
import { metresAtKm } from '../line/kilometres';
import { liveMotion, status } from '../onboard/feed';
import { ownLimits } from '../onboard/limits';
import { isMisplaced } from '../onboard/plausibility';
import { origin } from '../onboard/whereabouts';
import type { Side } from '../protocol/names';
import { trainOf, type AreaState, type Train } from '../rules/state';
import { notifiedKmh } from '../running/notes';
import { slowdownsInForce } from '../running/slowdowns';
import type { Stop } from '../timetable/journey';
import { LEAST_DWELL_MS, runningMs, slowingMs, STOCK, type Stock } from '../timetable/running';
import type { Sighting } from './roster';

export interface ForecastCall {
  readonly stop: Stop;
  /** Absent where the train already stands. */
  readonly arrival?: number;
  readonly departure: number;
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

/** What the slowdowns in force on its normal line add between two distances, as `along` counts them. */
function slowdownLossMs(state: AreaState, heading: Side, stock: Stock, from: number, to: number): number {
  const { line } = state;
  const normalLine = wayIn(line, heading).section.lineTrack?.line;
  return slowdownsInForce(state)
    .filter((slowdown) => (slowdown.line ?? normalLine) === normalLine)
    .reduce((lossMs, { fromKm, toKm, speedKmh }) => {
      const ends = [fromKm, toKm].map((km) => along(heading, metresAtKm(line, km)));
      const [start, end] = [
        Math.max(from, Math.min(...ends)),
        Math.min(to, Math.max(...ends) + stock.lengthMetres),
      ];
      return start < end
        ? lossMs + slowingMs(line, stock, along(heading, start), along(heading, end), speedKmh)
        : lossMs;
    }, 0);
}

/** When a train would make its remaining calls with the line to itself. It never leaves early. */
export function forecastOf(
  state: AreaState,
  { journey, front, metres: described }: Sighting,
  now: number,
): ForecastCall[] {
  const [{ line }, { heading, kind, stops }, train] = [state, journey, trainOf(journey.number)];
  const stock = {
    ...STOCK[kind],
    maxSpeedKmh: Math.min(STOCK[kind].maxSpeedKmh, lastingCeilingKmh(state, train)),
  };
  const { km, speedKmh } = (isMisplaced(state, train) ? undefined : liveMotion(state, train)) ?? {};
  const middle = km === undefined ? described : along(heading, metresAtKm(line, km)) - stock.lengthMetres / 2;
  const isAt = ({ place, metres }: Stop): boolean =>
    !speedKmh &&
    (front.kind === 'track'
      ? front.station.code === place
      : speedKmh === 0 && Math.abs(metres - middle) < stock.lengthMetres);

  const calls: ForecastCall[] = [];
  let from = { metres: middle, time: now, kmh: speedKmh ?? (front.kind === 'track' ? 0 : Infinity) };
  for (const stop of stops.filter((each) => isAt(each) || each.metres > middle)) {
    const arrival = isAt(stop)
      ? undefined
      : from.time +
        runningMs(line, stock, along(heading, from.metres), along(heading, stop.metres), from.kmh) +
        slowdownLossMs(state, journey.heading, stock, from.metres, stop.metres);
    const departure = Math.max(stop.departure, arrival === undefined ? now : arrival + LEAST_DWELL_MS);
    calls.push({ stop, arrival, departure });
    from = { metres: stop.metres, time: departure, kmh: 0 };
  }
  return calls;
}
