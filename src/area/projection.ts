import type { Line, Station } from '../line/model';
import type { Controls } from '../protocol/controls';
import type { Feature, Reading } from '../rules/feature';
import type { AreaState } from '../rules/state';

interface Cell extends Reading {
  readonly isControl: boolean;
  readonly isOutput: boolean;
  /** Every slot that it has ever read. */
  readonly slots: Set<string>;
  /** The last refresh in which it was read. */
  round: number;
}

/** The cells of one PdS, by each slot that they read. */
type Readers = Map<string, Cell[]>;

export interface Refreshed {
  readonly changes: Controls;
  readonly outputs: Controls;
}

/** The controls and the field's outputs: flat maps of strings, each read again only when a slot behind it is written. */
export class Projection {
  readonly controls: Map<string, string>;
  readonly outputs = new Map<string, string>();
  private readonly readers = new Map<Station, Readers>();
  private round = 0;

  constructor(
    private readonly line: Line,
    private readonly features: readonly Feature[],
    saved: Controls = {},
  ) {
    this.controls = new Map(Object.entries(saved));
  }

  /** Returns what changed. The first call reads everything. */
  refresh(state: AreaState): Refreshed {
    const refreshed: Refreshed = { changes: {}, outputs: {} };
    if (++this.round === 1) this.readAll(state, refreshed);
    for (const [station, slots] of state.written) {
      const readers = this.readersAt(station);
      for (const slot of slots) {
        for (const cell of readers.get(slot) ?? []) this.read(state, cell, readers, refreshed);
      }
    }
    state.written.clear();
    return refreshed;
  }

  private readAll(state: AreaState, refreshed: Refreshed): void {
    for (const station of this.line.stations.values()) {
      for (const cell of cellsOf(this.features, station))
        this.read(state, cell, this.readersAt(station), refreshed);
    }
  }

  private readersAt(station: Station): Readers {
    const readers = this.readers.get(station) ?? new Map<string, Cell[]>();
    this.readers.set(station, readers);
    return readers;
  }

  private read(state: AreaState, cell: Cell, readers: Readers, { changes, outputs }: Refreshed): void {
    if (cell.round === this.round) return;
    cell.round = this.round;
    const { key, slots } = cell;
    const known = slots.size;
    state.reader = slots;
    const value = cell.read(state);
    state.reader = undefined;
    if (slots.size > known) {
      for (const slot of [...slots].slice(known)) readers.set(slot, [...(readers.get(slot) ?? []), cell]);
    }
    if (cell.isControl && this.controls.get(key) !== value) this.controls.set(key, (changes[key] = value));
    if (cell.isOutput && this.outputs.get(key) !== value) this.outputs.set(key, (outputs[key] = value));
  }
}

function cellsOf(features: readonly Feature[], station: Station): Cell[] {
  const cells = (readings: Reading[] | undefined, isControl: boolean, isOutput: boolean): Cell[] =>
    (readings ?? []).map(({ key, read }) => ({ key, read, isControl, isOutput, slots: new Set(), round: 0 }));
  return features.flatMap(({ controls, displays, outputs }) => [
    ...cells(controls?.(station), true, false),
    ...cells(displays?.(station), true, true),
    ...cells(outputs?.(station), false, true),
  ]);
}
