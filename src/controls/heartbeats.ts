import { MAX_UNHEARD_PULSES } from '../protocol/events';

/**
 * Tells which consoles have stopped answering the pulse. Over a dead network TCP would keep a command for minutes,
 * and deliver it long after its operator was told that the link was lost; a closed socket takes nothing.
 * It counts pulses and not time, so that a server that was itself held up blames nobody.
 */
export class Heartbeats<Console extends object> {
  /** One that has never answered has promised nothing, and is not here. */
  private readonly unheard = new WeakMap<Console, number>();

  heard(console: Console): void {
    this.unheard.set(console, 0);
  }

  /** To be asked once for each pulse. */
  isLost(console: Console): boolean {
    const count = this.unheard.get(console);
    if (count === undefined) return false;
    this.unheard.set(console, count + 1);
    return count >= MAX_UNHEARD_PULSES;
  }
}
