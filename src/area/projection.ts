import type { Line, Station } from '../line/model';
import type { Controls } from '../protocol/controls';
import type { Reading } from '../rules/feature';
import type { AreaState } from '../rules/state';

/** A flat map of strings read off the state, kept up to date one PdS at a time. */
export class Projection {
  readonly values: Map<string, string>;
  private readonly readings: Map<Station, Reading[]>;

  constructor(line: Line, readingsOf: (station: Station) => Reading[], saved: Controls = {}) {
    this.values = new Map(Object.entries(saved));
    this.readings = new Map([...line.stations.values()].map((station) => [station, readingsOf(station)]));
  }

  /** Returns what changed. */
  refresh(state: AreaState, stations: Iterable<Station>): Controls {
    const changes: Controls = {};
    for (const station of stations) {
      for (const { key, read } of this.readings.get(station) ?? []) {
        const value = read(state);
        if (this.values.get(key) === value) continue;
        this.values.set(key, value);
        changes[key] = value;
      }
    }
    return changes;
  }
}
