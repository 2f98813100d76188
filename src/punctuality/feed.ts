import type { Prospect } from '../protocol/traffic';
import { lastStop, type Journey } from '../timetable/journey';
import type { FeedMessage } from './feed-message';
import type { History } from './history';
import { AWAITED_MS, unseenWorking, workingOf, type Working } from './service';
import { tripUpdateOf } from './trip-update';

/** A train stays in the feed this long after it has gone, or was due to: on beyond the line, it is still as late. */
const KEPT_MS = 3_600_000;
/** What a message has changed is told this far ahead. */
const NOTICE_MS = 24 * 3_600_000;

/** The trains that there is something to say about, as GTFS-Realtime trip updates. */
export async function tripUpdatesOf(history: History, { paths }: Prospect): Promise<FeedMessage> {
  const reading = await history.read();
  const { now } = reading;
  const offsetMs = reading.eras.at(-1)?.offsetMs ?? 0;
  // A train that began under another `--date` belongs to a day that is not being run.
  const runs = (await reading.runs({ from: now - AWAITED_MS - KEPT_MS, until: now })).filter(
    (run) => run.offsetMs === offsetMs,
  );
  const workings = new Map<string, Working>();
  for (const plan of await reading.presentPlans())
    for (const original of plan.original) workings.set(original.id, unseenWorking(plan, original, reading));
  for (const run of runs) if (run.journey) workings.set(run.journey.id, workingOf(run));

  const entity = [...workings].flatMap(([id, working]) => {
    const { original } = working;
    const path = paths.find(({ journey }) => journey === id);
    if (!original || !isNews(working, original, path !== undefined, now)) return [];
    const tripUpdate = tripUpdateOf({ ...working, original }, path, now);
    return tripUpdate.stopTimeUpdate.length > 0 || !working.journey ? { id, tripUpdate } : [];
  });
  const timestamp = Math.round((now + offsetMs) / 1000);
  return { header: { gtfsRealtimeVersion: '2.0', incrementality: 'FULL_DATASET', timestamp }, entity };
}

function isNews(
  { plan, journey, run, status }: Working,
  original: Journey,
  isForecast: boolean,
  now: number,
): boolean {
  const isAdded = !plan.published.has(original.id);
  // Readers know nothing of an added train that was withdrawn, and a passenger feed has no place for goods.
  if (isAdded && (!journey || (journey.kind === 'freight' && plan.original.some(({ gtfs }) => gtfs))))
    return false;
  const isDue = now <= lastStop(original).departure + KEPT_MS;
  if (run) return run.isRunning || isDue || now <= run.until + KEPT_MS;
  if (isForecast || status === 'overdue') return true;
  const isChanged =
    isAdded ||
    !journey ||
    original.stops.some(({ place }) => !journey.stops.some((stop) => stop.place === place));
  return isChanged && isDue && original.startsAt <= now + NOTICE_MS;
}
