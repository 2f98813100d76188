/** A computation that pauses often, so that its caller can let other work in. */
export type Work<Result> = Generator<void, Result, void>;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function* mapped<From, To>(work: Work<From>, change: (result: From) => To): Work<To> {
  return change(yield* work);
}
