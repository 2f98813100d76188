import { setImmediate as nextTurn } from 'node:timers/promises';

const TURN_MILLISECONDS = 5;

/** A loop that lets the event loop in, as an import shares its process with the live line. */
export async function paced<Item>(items: Iterable<Item>, visit: (item: Item) => void): Promise<void> {
  let turnStart = performance.now();
  for (const item of items) {
    visit(item);
    if (performance.now() - turnStart < TURN_MILLISECONDS) continue;
    await nextTurn();
    turnStart = performance.now();
  }
}
