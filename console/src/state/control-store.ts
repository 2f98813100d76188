import type { Controls } from '../protocol';
import { Observable } from './observable';

/** The controls of one PdS at one moment. */
export class StationControls {
  constructor(readonly values: Readonly<Controls> = {}) {}

  /** What the server has not told us is unknown. */
  read(kind: string, name?: string): string {
    return this.values[keyOf(kind, name)] ?? 'unknown';
  }

  /** Every element that has a control of that kind, with its value. */
  all(kind: string): [name: string, value: string][] {
    const prefix = `${kind}/`;
    return Object.keys(this.values)
      .filter((key) => key.startsWith(prefix))
      .map((key) => [key.slice(prefix.length), this.read(key)]);
  }

  has(kind: string, name?: string): boolean {
    return Object.hasOwn(this.values, keyOf(kind, name));
  }
}

function keyOf(kind: string, name: string | undefined): string {
  return name === undefined ? kind : `${kind}/${name}`;
}

/** An area's controls, split by PdS so that a push wakes only the places it names. It knows no socket. */
export class ControlStore {
  /** Counts the updates, for views that span the whole line. */
  readonly revision = new Observable(0);
  private readonly stations = new Map<string, Observable<StationControls>>();

  of(code: string): Observable<StationControls> {
    const station = this.stations.get(code) ?? new Observable(new StationControls());
    this.stations.set(code, station);
    return station;
  }

  replace(controls: Controls): void {
    const groups = byStation(controls);
    for (const code of new Set([...this.stations.keys(), ...groups.keys()])) {
      this.of(code).set(new StationControls(groups.get(code)));
    }
    this.revision.set(this.revision.get() + 1);
  }

  apply(changes: Controls): void {
    for (const [code, values] of byStation(changes)) {
      const station = this.of(code);
      station.set(new StationControls({ ...station.get().values, ...values }));
    }
    this.revision.set(this.revision.get() + 1);
  }
}

function byStation(controls: Controls): Map<string, Controls> {
  const groups = new Map<string, Controls>();
  for (const [key, value] of Object.entries(controls)) {
    const slash = key.indexOf('/');
    const code = key.slice(0, slash);
    const group = groups.get(code) ?? {};
    group[key.slice(slash + 1)] = value;
    groups.set(code, group);
  }
  return groups;
}
