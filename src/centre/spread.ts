import { setImmediate } from 'node:timers/promises';
import type { Work } from '../dispatch/work';

const SLICE_MS = 2;

/** Does some work a slice at a time, so that commands and commits come in between. */
export async function spread<Result>(work: Work<Result>): Promise<Result> {
  for (;;) {
    await setImmediate();
    const until = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < until);
  }
}
