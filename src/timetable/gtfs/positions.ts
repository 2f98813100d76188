import type { Row } from './row';

const EARTH_RADIUS_METRES = 6_371_000;

/** In degrees. */
export interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

export const POSITION_COLUMNS = ['stop_lat', 'stop_lon'] as const;

/** No train needs a position to run, so one that cannot be read is only unknown. So is 0, 0, which feeds use for that. */
export function positionOf(row: Row<(typeof POSITION_COLUMNS)[number]>): Position | undefined {
  const [latitude, longitude] = [decimalOf(row.text('stop_lat')), decimalOf(row.text('stop_lon'))];
  const isOnEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return isOnEarth && (latitude !== 0 || longitude !== 0) ? { latitude, longitude } : undefined;
}

/** NaN unless it is a number, with a decimal point or comma. */
export function decimalOf(text: string): number {
  return text === '' ? NaN : Number(text.replace(',', '.'));
}

/** Along a great circle. NaN if either is unknown, so that no comparison holds. */
export function metresApart(from: Position | undefined, to: Position | undefined): number {
  if (!from || !to) return NaN;
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const narrowing = Math.cos(radians(from.latitude)) * Math.cos(radians(to.latitude));
  const chord = haversine(to.latitude - from.latitude) + narrowing * haversine(to.longitude - from.longitude);
  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.sqrt(Math.min(1, chord)));
}
