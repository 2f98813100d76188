import type { Circuit } from '../line/model';
import { slot, type AreaState } from '../rules/state';

type Expected = { readonly train: string; readonly minutesLate?: number };

/** For each way into the area, the trains that the neighbour has announced, in the order in which they will come. */
const expected = slot<Circuit, readonly Expected[] | undefined>('trains-expected', undefined);

/** How late the neighbour says that a train will enter. Undefined if it has not said, and once the train is in. */
export function announcedDelayMs(state: AreaState, number: string): number | undefined {
  const minutes = [...expected.all(state).values()].flat().find(({ train }) => train === number)?.minutesLate;
  return minutes === undefined ? undefined : minutes * 60_000;
}
