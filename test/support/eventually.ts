import { setTimeout as sleep } from 'node:timers/promises';

/** Tries a check until it holds. The limit only ends a test that has failed: it asserts no speed. */
export async function eventually<Value>(
  check: () => Value | Promise<Value>,
  limitMs = 30_000,
): Promise<Value> {
  const deadline = Date.now() + limitMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}
