import type { Graph, GraphActualPath, GraphForecast, GraphForecastPath, GraphPath } from '../protocol';

/** All that the graph has of one run. */
export interface Train extends Omit<GraphPath, 'points'> {
  planned?: GraphPath;
  actual?: GraphActualPath;
  forecast?: GraphForecastPath;
}

export function trainsOf({ planned, actual }: Graph, forecast: GraphForecast | null): Train[] {
  const trains = new Map<string, Train>();
  const trainOf = ({ journey, number, kind, heading }: GraphPath): Train => {
    const train = trains.get(journey) ?? { journey, number, kind, heading };
    trains.set(journey, train);
    return train;
  };
  for (const path of planned) trainOf(path).planned = path;
  for (const path of actual) trainOf(path).actual = path;
  for (const path of forecast?.paths ?? []) trainOf(path).forecast = path;
  return [...trains.values()];
}

/** The run of that number which is foreseen at a PdS. */
export function foreseenAt(trains: readonly Train[], number: string, station: string): Train | undefined {
  const runs = trains.filter((train) => train.number === number && train.forecast);
  return runs.find(({ forecast }) => forecast?.points.some(({ place }) => place === station)) ?? runs[0];
}

/** The numbers of the trains that are foreseen to leave a PdS towards one side, in their order. */
export function departures(
  { paths }: GraphForecast,
  station: string,
  side: GraphPath['heading'],
): { number: string; time: number }[] {
  const leaving = paths.flatMap(({ number, heading, points, lateMs }) => {
    const point = points.find(({ place }) => place === station);
    if (!point || heading !== side) return [];
    // Without a departure it either ends here, or is held with no end in sight.
    if (point.departure === undefined) return lateMs === undefined ? { number, time: Infinity } : [];
    return { number, time: point.departure };
  });
  return leaving
    .sort((first, second) => (first.time === second.time ? 0 : first.time - second.time))
    .filter(({ number }, index, all) => all.findIndex((each) => each.number === number) === index);
}
