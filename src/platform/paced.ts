import { setImmediate as nextTurn } from 'node:timers/promises';

const TURN_MS = 4;

/** Lets the event loop in, however long the reader takes: an export or a report shares its process with the live line. */
export async function* paced<Item>(items: AsyncIterable<Item> | Iterable<Item>): AsyncGenerator<Item> {
  let turnStartMs = performance.now();
  for await (const item of items) {
    yield item;
    if (performance.now() - turnStartMs < TURN_MS) continue;
    await nextTurn();
    turnStartMs = performance.now();
  }
}
