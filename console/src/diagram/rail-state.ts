import type { StationLayout } from '../protocol';
import type { StationControls } from '../state/control-store';

export type RailState = 'free' | 'registered' | 'locked' | 'occupied' | 'unknown' | 'closed';

/** An occupation is narrowed to one path only when a train is known to have entered that route. */
export function segmentState(
  { routes }: StationLayout,
  { id, circuit }: StationLayout['segments'][number],
  controls: StationControls,
): RailState {
  const reading = controls.read('circuit', circuit);
  const holder = routes.find(({ name }) => name === controls.read('locking', circuit));
  const phase = holder && controls.read('route', holder.name);
  const onRoute = holder?.segments.includes(id) ?? false;
  if (reading === 'occupied') return phase === 'occupied' && !onRoute ? 'free' : 'occupied';
  if (reading !== 'free') return 'unknown';
  if (!onRoute) return 'free';
  return phase === 'registered' ? 'registered' : 'locked';
}

export function sectionState(reading: string, closed: boolean): RailState {
  if (reading === 'occupied') return 'occupied';
  if (reading !== 'free') return 'unknown';
  return closed ? 'closed' : 'free';
}
