import { along } from '../line/geography';
import { metresAtKm } from '../line/kilometres';
import { liveMotion, status } from '../onboard/feed';
import { ownLimits } from '../onboard/limits';
import { isMisplaced } from '../onboard/plausibility';
import { origin } from '../onboard/whereabouts';
import { trainOf, type AreaState, type Train } from '../rules/state';
import { notifiedKmh } from '../running/notes';
import type { Stop } from '../timetable/journey';
import { LEAST_DWELL_MS, runningMs, STOCK } from '../timetable/running';
import { barriersFor, slowdownLossMs } from './hindrances';
import type { Sighting } from './roster';

export interface ForecastCall {
  readonly stop: Stop;
  /** Absent where the train already stands. */
  readonly arrival?: number;
  readonly departure: number;
}

interface Start {
  readonly metres: number;
  readonly time: number;
  readonly kmh: number;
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

  const barriers = barriersFor(state, heading);
  const reach = (from: Start, { metres }: Stop): number =>
    from.time +
    runningMs(line, stock, along(heading, from.metres), along(heading, metres), from.kmh) +
    slowdownLossMs(state, heading, stock, from.metres, metres);

  const calls: ForecastCall[] = [];
  let from: Start = { metres: middle, time: now, kmh: speedKmh ?? (front.kind === 'track' ? 0 : Infinity) };
  for (const stop of stops.filter((each) => isAt(each) || each.metres > middle)) {
    const restarts = barriers
      .filter(({ metres }) => from.metres - stock.lengthMetres <= metres && metres < stop.metres)
      .map(({ metres, until }): Start => ({ metres, time: until, kmh: 0 }));
    const arrival = isAt(stop)
      ? undefined
      : Math.max(...[from, ...restarts].map((start) => reach(start, stop)));
    const reopens = barriers.find(
      ({ metres }) => metres === stop.metres && stop.place !== journey.terminus,
    )?.until;
    const departure = Math.max(
      stop.departure,
      arrival === undefined ? now : arrival + LEAST_DWELL_MS,
      reopens ?? now,
    );
    calls.push({ stop, arrival, departure });
    from = { metres: stop.metres, time: departure, kmh: 0 };
  }
  return calls;
}
