import type { Line, Station } from '../line/model';
import type { Controls } from '../protocol/controls';
import type { Feature, Reading } from '../rules/feature';
import type { AreaState } from '../rules/state';

/** A reading, where it goes, and what it last gave. */
interface Cell extends Reading {
  readonly isControl: boolean;
  readonly isOutput: boolean;
  value?: string;
}

/** The controls and the field's outputs: flat maps of strings read off the state, one PdS at a time. */
export class Projection {
  readonly controls: Map<string, string>;
  readonly outputs = new Map<string, string>();
  private readonly cells: Map<Station, Cell[]>;

  constructor(line: Line, features: readonly Feature[], saved: Controls = {}) {
    this.controls = new Map(Object.entries(saved));
    this.cells = new Map([...line.stations.values()].map((station) => [station, cellsOf(features, station)]));
  }

  /** Returns what changed. */
  refresh(state: AreaState, stations: Iterable<Station>): { changes: Controls; outputs: Controls } {
    const changes: Controls = {};
    const outputs: Controls = {};
    for (const station of stations) {
      for (const cell of this.cells.get(station) ?? []) {
        const value = cell.read(state);
        if (value === cell.value) continue;
        cell.value = value;
        const { key } = cell;
        if (cell.isControl && this.controls.get(key) !== value)
          this.controls.set(key, (changes[key] = value));
        if (cell.isOutput) this.outputs.set(key, (outputs[key] = value));
      }
    }
    return { changes, outputs };
  }
}

function cellsOf(features: readonly Feature[], station: Station): Cell[] {
  const cells = (readings: Reading[] | undefined, isControl: boolean, isOutput: boolean): Cell[] =>
    (readings ?? []).map(({ key, read }) => ({ key, read, isControl, isOutput, value: undefined }));
  return features.flatMap(({ controls, displays, outputs }) => [
    ...cells(controls?.(station), true, false),
    ...cells(displays?.(station), true, true),
    ...cells(outputs?.(station), false, true),
  ]);
}
