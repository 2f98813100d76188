import type { Graph, GraphConflict, GraphForecast, GraphForecastPath } from '../protocol';
import type { Draft } from './drafts';
import type { Span } from './time-axis';
import type { Train } from './trains';

/** What the sheet and the panel both show. */
export interface Scene {
  graph: Graph;
  span: Span;
  now: number;
  forecast: GraphForecast | null;
  trains: readonly Train[];
  /** The paths that a trial would change, by journey. */
  tried: ReadonlyMap<string, GraphForecastPath>;
  /** The trial's while there is one. */
  conflicts: readonly GraphConflict[];
  /** A journey. */
  selected?: string;
  /** As `conflictKey` gives it. */
  selectedConflict?: string;
}

export interface Actions {
  select: (journey: string | undefined) => void;
  selectConflict: (conflict: GraphConflict) => void;
  /** Absent for a role that tries nothing. */
  draft?: (draft: Draft) => void;
}

/** The same from one forecast to the next. */
export function conflictKey({ kind, train, other, station }: GraphConflict): string {
  return [kind, train, other, station].join(' ');
}

/** A smaller one would only hide the forecast under the trial. */
const LEAST_SHIFT_MS = 45_000;

export function changedPaths(present: GraphForecast, trial: GraphForecast): Map<string, GraphForecastPath> {
  const before = new Map(present.paths.map(({ journey, points }) => [journey, points]));
  const differ = (first = 0, second = 0): boolean => Math.abs(first - second) >= LEAST_SHIFT_MS;
  const changed = trial.paths.filter(({ journey, points }) => {
    const old = before.get(journey) ?? [];
    return (
      old.length !== points.length ||
      points.some(({ arrival, departure, track, otherLine }, index) => {
        const was = old[index];
        const isElsewhere = track !== was?.track || otherLine !== was?.otherLine;
        return isElsewhere || differ(arrival, was?.arrival) || differ(departure, was?.departure);
      })
    );
  });
  return new Map(changed.map((path) => [path.journey, path]));
}
