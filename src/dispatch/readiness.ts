import type { Station } from '../line/model';
import type { Held } from '../protocol/held';
import { isUndetermined } from '../running/holds';
import { detainedUntil, detentionsAt } from '../succession/detentions';
import { leavesAt, stopAt, type Journey } from '../timetable/journey';
import { forms } from '../timetable/stock-working';
import { held, type Situation } from './situation';

/** A departure is set this long before it is due, so that points and barriers do not delay it. */
const DEPARTURE_LEAD_MS = 45_000;

export function isDueToLeave(journey: Journey, { code }: Station, now: number): boolean {
  return now >= (stopAt(journey, code)?.departure ?? now) - DEPARTURE_LEAD_MS;
}

/** What keeps a train at a PdS whatever the other trains do. */
export function detention(situation: Situation, journey: Journey, station: Station): Held | undefined {
  const { state, now } = situation;
  if (isUndetermined(state, journey.number)) return held('undetermined', station);
  const entered = detentionsAt(state, station, journey.number).find(
    (each) => now < detainedUntil(each, leavesAt(state.line, journey, station.code)),
  );
  if (entered) return held(entered.cause, station);
  return station.code === journey.origin && awaitsStock(situation, journey)
    ? held('stock', station, journey.formedOf)
    : undefined;
}

/** The train that brings its stock is still to come, is on its way, or no longer comes here at all. */
function awaitsStock({ trains, journeys, roster }: Situation, journey: Journey): boolean {
  if (journey.formedOf === undefined) return false;
  const running = trains.find((other) => forms(other.journey, journey));
  if (running) return running.front.kind !== 'track' || running.front.station.code !== journey.origin;
  const planned = journeys.find((other) => forms(other, journey));
  return !planned || roster.isStillToCome(planned);
}
