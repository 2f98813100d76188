import type { Station } from '../../line/model';

/** One control or output, with as much of its past as the invariants need. */
export class Control {
  /** What it read at the last moment. */
  before: string;
  /** What it read until its last change, and for how long. */
  previous = '';
  lastedMs = Infinity;
  changedAt = -Infinity;
  /** The moment of its last change: several moments may have the same time. */
  changedIn = -1;
  /** The command that took effect at that moment, if one did. */
  changedBy?: string;

  constructor(
    /** As a scenario's `expect` names it. */
    readonly key: string,
    readonly kind: string,
    readonly station: Station,
    /** Of its element. Empty when it is the PdS's own. */
    readonly name: string,
    public value: string,
  ) {
    this.before = value;
  }

  get hasChanged(): boolean {
    return this.value !== this.before;
  }

  change(value: string, now: number, moment: number, command: string | undefined): void {
    this.previous = this.value;
    this.value = value;
    this.lastedMs = now - this.changedAt;
    this.changedAt = now;
    this.changedIn = moment;
    this.changedBy = command;
  }

  /** At the last moment and at this one. */
  stays(values: readonly string[]): boolean {
    return values.includes(this.before) && values.includes(this.value);
  }
}
