import { TRAIN_PREFIX, type Controls } from '../protocol';
import { Observable } from './observable';
import { TrainStore } from './train-store';

/** What changes with every train that passes. */
const MOVEMENT =
  /^(circuit|train|locking|code|point|crossing|crossing-lock|route|signal|aspect|letter|announcement|stretch|arrivals|departures|handed-over)\//;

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

/** An area's controls, split by PdS and by train so that a push wakes only those it names. It knows no socket. */
export class ControlStore {
  /** Counts the updates of any PdS, for views that span the whole line. */
  readonly revision = new Observable(0);
  /** Counts the same, but for those that only move trains, routes and signals: for alarms, trays and requests. */
  readonly notices = new Observable(0);
  /** The PdS that the latest revision changed. */
  revised: readonly string[] = [];
  readonly trains = new TrainStore();
  private readonly stations = new Map<string, Observable<StationControls>>();

  of(code: string): Observable<StationControls> {
    const station = this.stations.get(code) ?? new Observable(new StationControls());
    this.stations.set(code, station);
    return station;
  }

  replace(controls: Controls): void {
    const { stations, trains } = split(controls);
    for (const code of new Set([...this.stations.keys(), ...stations.keys()])) {
      this.of(code).set(new StationControls(stations.get(code)));
    }
    this.trains.replace(trains);
    this.revise([...this.stations.keys()], true);
  }

  apply(changes: Controls): void {
    const { stations, trains } = split(changes);
    for (const [code, values] of stations) {
      const station = this.of(code);
      station.set(new StationControls({ ...station.get().values, ...values }));
    }
    this.trains.apply(trains);
    const isNotice = [...stations.values()].some((values) =>
      Object.keys(values).some((key) => !MOVEMENT.test(key)),
    );
    if (stations.size > 0) this.revise([...stations.keys()], isNotice);
  }

  private revise(stations: readonly string[], isNotice: boolean): void {
    this.revised = stations;
    this.revision.set(this.revision.get() + 1);
    if (isNotice) this.notices.set(this.notices.get() + 1);
  }
}

function split(controls: Controls): Record<'stations' | 'trains', Map<string, Controls>> {
  const stations = byOwner(controls);
  const trains = byOwner(stations.get(TRAIN_PREFIX) ?? {});
  stations.delete(TRAIN_PREFIX);
  return { stations, trains };
}

/** Groups by the first part of each key, and takes that part off. */
function byOwner(controls: Controls): Map<string, Controls> {
  const groups = new Map<string, Controls>();
  for (const [key, value] of Object.entries(controls)) {
    const slash = key.indexOf('/');
    const owner = key.slice(0, slash);
    const group = groups.get(owner) ?? {};
    group[key.slice(slash + 1)] = value;
    groups.set(owner, group);
  }
  return groups;
}
