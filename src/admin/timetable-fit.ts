import type { Line } from '../line/model';
import type { TimetableFit } from '../protocol/lines';
import type { Text } from '../protocol/text';
import { misfitOf } from '../timetable/misfit';
import type { Timetable, Trip } from '../timetable/model';

/** What would become of a timetable's trains on another line, with those that share a cause together. */
export function fitOf({ source, trips }: Timetable, line: Line): TimetableFit {
  const byCause = new Map<string, { cause: Text; trains: Set<string> }>();
  const leftOut = new Set<string>();
  for (const trip of trips) {
    const misfit = misfitOf(trip, line);
    if (misfit) leftOut.add(trip.number);
    const causes = misfit
      ? [{ en: `Left out: ${misfit.en}`, it: `Esclusi: ${misfit.it}` }]
      : lostTracks(trip, line);
    for (const cause of causes) {
      const group = byCause.get(cause.en) ?? { cause, trains: new Set() };
      byCause.set(cause.en, group);
      group.trains.add(trip.number);
    }
  }
  return {
    source,
    trains: new Set(trips.map(({ number }) => number)).size,
    leftOut: leftOut.size,
    misfits: [...byCause.values()].map(({ cause, trains }) => ({ cause, trains: [...trains] })),
  };
}

function lostTracks({ calls }: Trip, line: Line): Text[] {
  return calls.flatMap(({ place, track }) =>
    track === undefined || line.stations.get(place)?.circuits.get(track)?.kind === 'track'
      ? []
      : {
          en: `Given another track: ${place} has no track ${track}`,
          it: `Ricevuti su un altro binario: ${place} non ha il binario ${track}`,
        },
  );
}
