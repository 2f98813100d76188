import type { Prospect, Trial } from '../protocol/traffic';
import type { AreaState } from '../rules/state';
import { along } from '../line/geography';
import { lastStop, type Journey } from '../timetable/journey';
import { forecastOf } from './forecast';
import type { Roster } from './roster';

export function prospectOf(
  state: AreaState,
  roster: Roster,
  journeys: readonly Journey[],
  now: number,
  _trial?: Trial,
): Prospect {
  const running = roster.sightings(state, journeys, now).map((sighting) => {
    const { id, number, kind, heading } = sighting.journey;
    const points = forecastOf(state, sighting, now).map(({ stop, arrival, departure }) => ({
      place: stop.place,
      arrival,
      departure,
      planned: { arrival: stop.arrival, departure: stop.departure },
    }));
    const lateMs = Math.max(0, (points.at(-1)?.arrival ?? 0) - lastStop(sighting.journey).arrival);
    return {
      journey: id,
      number,
      kind,
      heading,
      state: 'running' as const,
      metres: along(heading, sighting.metres),
      points,
      lateMs,
    };
  });
  const expected = journeys
    .filter(({ startsAt }) => now < startsAt && startsAt < now + 3_600_000)
    .map(({ id, number, kind, heading, stops }) => ({
      journey: id,
      number,
      kind,
      heading,
      state: 'expected' as const,
      lateMs: 0,
      points: stops.map(({ place, arrival, departure }) => ({
        place,
        arrival,
        departure,
        planned: { arrival, departure },
      })),
    }));
  return {
    time: now,
    paths: [...running, ...expected],
    conflicts: [],
    lateMs: running.reduce((sum, { lateMs }) => sum + lateMs, 0),
  };
}
