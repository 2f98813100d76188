/** Runs tasks one at a time, in the order given. One that fails does not stop the next. */
export class Serial {
  private last: Promise<unknown> = Promise.resolve();

  run<Value>(task: () => Promise<Value>): Promise<Value> {
    const done = this.last.then(task);
    this.last = done.catch(() => undefined);
    return done;
  }

  /** Resolves once those given so far have ended. */
  async drained(): Promise<void> {
    await this.last;
  }
}
