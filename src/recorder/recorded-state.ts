import type { Controls } from '../protocol/controls';
import type { Entry } from '../protocol/record';
import type { Inner, Stored } from '../rules/state';
import { EMPTY_RECORD, type Head } from './chain';

/** The entry that starts an area afresh on a line's definition. */
export const LINE_LOAD = 'line.load';

export class MissingEntry extends Error {
  constructor(readonly seq: number) {
    super(`The record is damaged: entry ${seq} is missing.`);
  }
}

/** An area as its record has it. Only stored changes are applied: today's rules never see yesterday's inputs. */
export class RecordedState {
  private readonly controlValues: Map<string, string>;
  private readonly innerValues: Map<string, Stored>;

  constructor(
    public head: Head = EMPTY_RECORD,
    snapshot: { controls: Controls; inner: Inner } = { controls: {}, inner: {} },
  ) {
    this.controlValues = new Map(Object.entries(snapshot.controls));
    this.innerValues = new Map(Object.entries(snapshot.inner));
  }

  control(key: string): string | undefined {
    return this.controlValues.get(key);
  }

  controls(): Controls {
    return Object.fromEntries(this.controlValues);
  }

  snapshot(): { controls: Controls; inner: Inner } {
    return { controls: this.controls(), inner: Object.fromEntries(this.innerValues) };
  }

  /** What would bring an earlier picture up to this one. */
  changesSince(earlier: RecordedState): Controls {
    return Object.fromEntries(
      [...this.controlValues].filter(([key, value]) => earlier.controlValues.get(key) !== value),
    );
  }

  apply({ seq, time, hash, command, changes, inner }: Entry): void {
    if (seq !== this.head.seq + 1) throw new MissingEntry(this.head.seq + 1);
    this.head = { seq, time, hash };
    if (command.type === LINE_LOAD) {
      this.controlValues.clear();
      this.innerValues.clear();
    }
    for (const [key, value] of Object.entries(changes)) this.controlValues.set(key, value);
    for (const [key, value] of Object.entries(inner as Inner)) {
      if (value === null) this.innerValues.delete(key);
      else this.innerValues.set(key, value);
    }
  }
}
