import type { Place } from '../line/model';
import { hasTracks } from '../line/geography';

/** Where a stopping train is expected to call: not at a crossover post, nor at a TP/NC place. */
export function isPassengerPlace({ station }: Place): boolean {
  return !station || (station.control !== 'unconnected' && hasTracks(station));
}
