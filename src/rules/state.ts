import type { Line, Station, Subject } from '../line/model';

export type Stored =
  string | number | boolean | null | readonly Stored[] | { readonly [key: string]: Stored | undefined };

/** The inner state as the record keeps it, keyed `slot:subject`. In a set of changes, null removes a key. */
export type Inner = Record<string, Stored>;

/** What one feature adds to another's command or question, by its name. */
export interface Contribution {
  readonly to: string;
  readonly part: unknown;
}

/** All that the rules remember. It notes what is written, so that a step costs only what it changes. */
export class AreaState {
  /** The time of the input being applied, in milliseconds since the epoch. */
  now = 0;
  /** The PdS whose rules have not yet seen the latest writes. */
  readonly unsettled = new Set<Station>();
  /** When each PdS next has something due. The deadlines themselves are in slots; this only indexes them. */
  readonly wakeUps = new Map<Station, number>();
  /** For each PdS, the slots written on its subjects since its controls were last read. */
  readonly written = new Map<Station, Set<string>>();
  /** While set, it is told the name of every slot that is read. */
  reader?: Set<string>;
  private readonly tables = new Map<string, Map<string, Stored>>();
  private readonly overwritten = new Map<string, { slot: string; id: string; before: Stored | undefined }>();

  constructor(
    readonly line: Line,
    private readonly contributions: ReadonlyMap<string, readonly unknown[]>,
    saved: Inner = {},
  ) {
    for (const [key, value] of Object.entries(saved)) {
      const colon = key.indexOf(':');
      this.table(key.slice(0, colon)).set(key.slice(colon + 1), value);
    }
  }

  /** Only the command or question of that name makes its contributions, so it knows their type. */
  contributionsTo(name: string): readonly unknown[] {
    return this.contributions.get(name) ?? [];
  }

  table(slot: string): Map<string, Stored> {
    this.reader?.add(slot);
    let table = this.tables.get(slot);
    if (!table) this.tables.set(slot, (table = new Map<string, Stored>()));
    return table;
  }

  write(slot: string, { id, watchers }: Subject, value: Stored | undefined): void {
    const table = this.table(slot);
    const before = table.get(id);
    if (before === value) return;
    const key = `${slot}:${id}`;
    if (!this.overwritten.has(key)) this.overwritten.set(key, { slot, id, before });
    if (value === undefined) table.delete(id);
    else table.set(id, value);
    for (const station of watchers) {
      this.unsettled.add(station);
      this.written.set(station, (this.written.get(station) ?? new Set<string>()).add(slot));
    }
  }

  /** Asks for a PdS to be settled again at a later time. Each settling must ask anew. */
  wakeAt(station: Station, time: number): void {
    this.wakeUps.set(station, Math.min(time, this.wakeUps.get(station) ?? time));
  }

  takeChanges(): Inner {
    const changes: Inner = {};
    for (const [key, { slot, id, before }] of this.overwritten) {
      const value = this.table(slot).get(id);
      if (value !== before) changes[key] = value ?? null;
    }
    this.overwritten.clear();
    return changes;
  }
}

/** One fact about each subject of a kind. Values are never changed in place. */
export interface Slot<S extends Subject, V> {
  readonly get: (state: AreaState, subject: S) => V;
  readonly set: (state: AreaState, subject: S, value: V) => void;
  /** By subject id: those whose value is not the initial one. */
  readonly all: (state: AreaState) => ReadonlyMap<string, NonNullable<V>>;
}

/** A slot's name, its initial value and the shape of its values are part of the stored format. */
export function slot<S extends Subject, V extends Exclude<Stored, null> | undefined>(
  name: string,
  initial: V | ((subject: S) => V),
): Slot<S, V> {
  const initialOf = typeof initial === 'function' ? initial : (): V => initial;
  return {
    get: (state, subject) => (state.table(name).get(subject.id) as V | undefined) ?? initialOf(subject),
    set: (state, subject, value) =>
      state.write(name, subject, value === initialOf(subject) ? undefined : value),
    all: (state) => state.table(name) as Map<string, NonNullable<V>>,
  };
}

/** A subject that is not part of the line, such as a train or a pending confirmation. */
export function keyed(id: string): Subject {
  return { id, watchers: [] };
}
