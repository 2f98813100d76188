import type { ControlsPush } from '../protocol/controls';

/** Sends an area's pushes in order. Routine ones are held, and go as one with the next that is not, or on a flush. */
export class Pusher {
  private held?: ControlsPush;

  constructor(private readonly send: (push: ControlsPush) => void) {}

  take(push: ControlsPush, isRoutine = false): void {
    const { held } = this;
    this.held = held ? { ...push, after: held.after, changes: { ...held.changes, ...push.changes } } : push;
    if (!isRoutine) this.flush();
  }

  flush(): void {
    const { held } = this;
    this.held = undefined;
    if (held) this.send(held);
  }
}
