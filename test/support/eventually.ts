import { setTimeout as sleep } from 'node:timers/promises';

/** Each try costs the server and the browser work, so a long wait is polled less often than a short one. */
const PAUSE_MS = { least: 50, most: 500, shareOfWait: 0.2 };

/** Tries a check until it holds. The limit only ends a test that has failed: it asserts no speed. */
export async function eventually<Value>(
  check: () => Value | Promise<Value>,
  limitMs = 30_000,
): Promise<Value> {
  const startedAt = Date.now();
  for (;;) {
    try {
      return await check();
    } catch (error) {
      const waitedMs = Date.now() - startedAt;
      if (waitedMs > limitMs) throw error;
      await sleep(Math.min(Math.max(waitedMs * PAUSE_MS.shareOfWait, PAUSE_MS.least), PAUSE_MS.most));
    }
  }
}
