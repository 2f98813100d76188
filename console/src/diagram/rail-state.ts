import { carrelloWay } from '../line/carrello-way';
import { isRequested, shuntingRoutes } from '../line/routes';
import type { StationLayout } from '../protocol';
import type { StationControls } from '../state/control-store';

/** Later ones are drawn over earlier ones. */
export const RAIL_STATES = [
  'free',
  'closed',
  'unknown',
  'requested',
  'carrello-commanded',
  'carrello',
  'shunting',
  'registered',
  'locked',
  'occupied',
] as const;
export type RailState = (typeof RAIL_STATES)[number];

/** An occupation is narrowed to one path only when a train is known to have entered that route. */
export function segmentState(
  station: StationLayout,
  { id, circuit }: StationLayout['segments'][number],
  controls: StationControls,
): RailState {
  const reading = controls.read('circuit', circuit);
  const holder = station.routes.find(({ name }) => name === controls.read('locking', circuit));
  const phase = holder && controls.read('route', holder.name);
  const onRoute = holder?.segments.includes(id) ?? false;
  if (reading === 'occupied') return phase === 'occupied' && !onRoute ? 'free' : 'occupied';
  if (reading !== 'free') return 'unknown';
  if (!onRoute) return otherWays(station, controls).get(id) ?? 'free';
  return phase === 'registered' ? 'registered' : 'locked';
}

const known = new WeakMap<StationControls, Map<string, RailState>>();

/** The ways that no train route holds, by segment. One that is locked shows over one that is only asked for. */
function otherWays(station: StationLayout, controls: StationControls): Map<string, RailState> {
  const found = known.get(controls);
  if (found) return found;
  const ways = new Map<string, RailState>();
  const mark = (segments: readonly string[], state: RailState): void =>
    segments.forEach((id) => ways.set(id, state));
  const paths = (...states: string[]): string[] =>
    station.linePoints
      .filter(({ name }) => states.includes(controls.read('carrello', name)))
      .flatMap((end) => carrelloWay(station, end, (point) => controls.read('point', point)))
      .map(({ id }) => id);
  for (const route of station.routes) if (isRequested(route, controls)) mark(route.segments, 'requested');
  mark(paths('commanded'), 'carrello-commanded');
  mark(paths('stabilised', 'releasable'), 'carrello');
  for (const { from, segments } of shuntingRoutes(station, controls)) {
    const track = station.tracks.find(({ name }) => name === from);
    const start = station.segments.filter(({ circuit }) => circuit === track?.name).map(({ id }) => id);
    mark([...start, ...segments], 'shunting');
  }
  known.set(controls, ways);
  return ways;
}

export function sectionState(reading: string, closed: boolean): RailState {
  if (reading === 'occupied') return 'occupied';
  if (reading !== 'free') return 'unknown';
  return closed ? 'closed' : 'free';
}
