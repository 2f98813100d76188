import type { Place } from '../line/model';

/** Where a stopping train is expected to call: not at a crossover post, nor at a TP/NC place. */
export function isPassengerPlace({ station }: Place): boolean {
  if (!station) return true;
  return (
    station.control !== 'unconnected' && [...station.circuits.values()].some(({ kind }) => kind === 'track')
  );
}
