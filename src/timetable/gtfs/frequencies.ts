import type { Trip } from '../model';
import type { Feed } from './feed';
import { TIME, timeText, WHOLE_NUMBER } from './formats';
import { limitCount, MAX_TRIPS } from './limits';
import { validNumber } from './train-number';

/** For each of the given trips that is a pattern, the times at which a train leaves its first stop. */
export async function readFrequencies(
  feed: Feed,
  trips: ReadonlyMap<string, unknown>,
): Promise<Map<string, number[]>> {
  const starts = new Map<string, number[]>();
  let count = 0;
  const columns = { required: ['trip_id', 'start_time', 'end_time', 'headway_secs'] } as const;
  await feed.eachRow('frequencies', columns, (row) => {
    const tripId = row.text('trip_id');
    if (!trips.has(tripId)) return;
    const startSeconds = row.required('start_time', TIME);
    const endSeconds = row.required('end_time', TIME);
    const headwaySeconds = row.required('headway_secs', WHOLE_NUMBER);
    if (startSeconds === undefined || endSeconds === undefined || headwaySeconds === undefined) return;
    if (headwaySeconds === 0 || endSeconds < startSeconds) {
      row.problem(
        headwaySeconds === 0 ? 'headway_secs must be more than 0' : 'end_time is before start_time',
      );
      return;
    }
    const times = starts.get(tripId) ?? [];
    starts.set(tripId, times);
    for (let seconds = startSeconds; seconds < endSeconds; seconds += headwaySeconds) {
      limitCount(feed.name, ++count, MAX_TRIPS, 'trips that call on the line');
      times.push(seconds);
    }
  });
  return starts;
}

/** One train of a pattern. The feed gives them all one number, so each takes its start time too. */
export function repeatTrip(
  { gtfs, ...pattern }: Trip,
  patternStartSeconds: number,
  startSeconds: number,
): Trip {
  const shiftSeconds = startSeconds - patternStartSeconds;
  const start = timeText(startSeconds).replace(/:00$/, '').replaceAll(':', '');
  return {
    ...pattern,
    // Its trains are on the line together, so no one set of stock works them all.
    block: undefined,
    gtfs: gtfs && { ...gtfs, startTime: timeText(startSeconds) },
    number: validNumber(`${pattern.number}-${start}`),
    calls: pattern.calls.map(({ place, arrivalSeconds, departureSeconds }) => ({
      place,
      arrivalSeconds: arrivalSeconds + shiftSeconds,
      departureSeconds: departureSeconds + shiftSeconds,
    })),
  };
}
