import type { Line, Station, Subject } from '../line/model';
import type { Side } from '../protocol/names';
import type { Schedule } from '../timetable/schedule';

export type Stored =
  string | number | boolean | null | readonly Stored[] | { readonly [key: string]: Stored | undefined };

/** The inner state as the record keeps it, keyed `slot:subject`. In a set of changes, null removes a key. */
export type Inner = Record<string, Stored>;

/** What one feature adds to another's command or question, by its name. */
export interface Contribution {
  readonly to: string;
  readonly part: unknown;
}

export const CENTRE = Symbol('the centre');

/** What is settled and projected as one: a PdS, a train by its number, or the centre. */
export type Watcher = Station | string | typeof CENTRE;

/** A subject of the line, or a train. */
export interface Watched {
  readonly id: string;
  readonly watchers: readonly Watcher[];
}

export interface Train extends Watched {
  readonly number: string;
}

/** A slot's name, which is stored, and its number, which is only for speed. */
interface SlotId {
  readonly name: string;
  readonly index: number;
}

let slotCount = 0;
const NONE: readonly Watcher[] = [];

/** The slots that some part of the rules has ever read: nothing else can change what it does. */
export class Reads {
  readonly flags = new Uint8Array(slotCount);

  /** Whether it has one of these slots, from a place in the list onwards. */
  includesAny(indexes: readonly number[], from: number): boolean {
    for (let at = from; at < indexes.length; at++) if (this.flags[indexes[at] ?? 0] === 1) return true;
    return false;
  }
}

/** All that the rules remember. It notes what is read and written, so that a step costs only what it changes. */
export class AreaState {
  /** The time of the input being applied, in milliseconds since the epoch. */
  now = 0;
  /** The timetable in force, which comes in with the input as the time does. */
  schedule?: Schedule;
  /** The controls as the last step left them. Only for a command that must tell what operators see. */
  controls: ReadonlyMap<string, string> = new Map();
  /** Those whose rules have not yet seen the latest writes. */
  readonly unsettled = new Set<Watcher>();
  /** When each next has something due. The deadlines themselves are in slots; this only indexes them. */
  readonly wakeUps = new Map<Watcher, number>();
  /** For each, the slot of every write in this step to something that it watches, in order. */
  readonly written = new Map<Watcher, number[]>();
  /** Where reads are being noted. */
  reader = new Reads();
  /** A train's PdS, and a PdS's trains. */
  private readonly companions = new Map<Watcher, Watcher[]>();
  private readonly saved = new Map<string, Map<string, Stored>>();
  private readonly tables = Array.from<Map<string, Stored> | undefined>({ length: slotCount });
  private isReadOnly = false;
  private readonly overwritten: { slot: SlotId; id: string; before: Stored | undefined }[] = [];

  constructor(
    readonly line: Line,
    private readonly contributions: ReadonlyMap<string, readonly unknown[]>,
    saved: Inner = {},
  ) {
    for (const [key, value] of Object.entries(saved)) {
      const colon = key.indexOf(':');
      const name = key.slice(0, colon);
      this.saved.set(
        name,
        (this.saved.get(name) ?? new Map<string, Stored>()).set(key.slice(colon + 1), value),
      );
    }
  }

  /** Only the command or question of that name makes its contributions, so it knows their type. */
  contributionsTo(name: string): readonly unknown[] {
    return this.contributions.get(name) ?? [];
  }

  table({ name, index }: SlotId): Map<string, Stored> {
    this.reader.flags[index] = 1;
    return (this.tables[index] ??= this.saved.get(name) ?? new Map<string, Stored>());
  }

  /** Reads as an input at that time would, between steps. It leaves no mark, and a write throws. */
  readAside<Value>(now: number, read: () => Value): Value {
    const before = { now: this.now, reader: this.reader, isReadOnly: this.isReadOnly };
    Object.assign(this, { now, reader: new Reads(), isReadOnly: true });
    try {
      return read();
    } finally {
      Object.assign(this, before);
    }
  }

  write(slot: SlotId, { id, watchers }: Watched, value: Stored | undefined): void {
    if (this.isReadOnly) throw new Error(`Invariant broken: ${slot.name} is written outside a step`);
    const table = this.table(slot);
    const before = table.get(id);
    if (before === value) return;
    this.overwritten.push({ slot, id, before });
    if (value === undefined) table.delete(id);
    else table.set(id, value);
    for (const watcher of watchers) {
      this.tell(watcher, slot);
      for (const companion of this.companions.get(watcher) ?? NONE) this.tell(companion, slot);
    }
  }

  /** From now on the train and these PdS, and no others, see what is written about each other. */
  accompany({ number }: Train, stations: readonly Station[]): void {
    for (const former of this.companions.get(number) ?? NONE) {
      this.companions.set(former, this.companions.get(former)?.filter((each) => each !== number) ?? []);
    }
    const distinct = [...new Set(stations)];
    for (const station of distinct)
      this.companions.set(station, [...(this.companions.get(station) ?? []), number]);
    if (distinct.length > 0) this.companions.set(number, distinct);
    else this.companions.delete(number);
  }

  writesAt(watcher: Watcher): number[] {
    let writes = this.written.get(watcher);
    if (!writes) this.written.set(watcher, (writes = []));
    return writes;
  }

  /** Asks to be settled again at a later time. Each settling must ask anew. */
  wakeAt(watcher: Watcher, time: number): void {
    this.wakeUps.set(watcher, Math.min(time, this.wakeUps.get(watcher) ?? time));
  }

  takeChanges(): Inner {
    const changes: Inner = {};
    if (this.overwritten.length === 0) return changes;
    const seen = new Set<string>();
    for (const { slot, id, before } of this.overwritten.splice(0)) {
      const key = `${slot.name}:${id}`;
      const value = this.table(slot).get(id);
      if (!seen.has(key) && value !== before) changes[key] = value ?? null;
      seen.add(key);
    }
    return changes;
  }

  private tell(watcher: Watcher, { index }: SlotId): void {
    this.unsettled.add(watcher);
    this.writesAt(watcher).push(index);
  }
}

/** One fact about each subject of a kind. Values are never changed in place. */
export interface Slot<S extends Watched, V> {
  readonly get: (state: AreaState, subject: S) => V;
  readonly set: (state: AreaState, subject: S, value: V) => void;
  /** By subject id: those whose value is not the initial one. */
  readonly all: (state: AreaState) => ReadonlyMap<string, NonNullable<V>>;
}

/** A slot's name, its initial value and the shape of its values are part of the stored format. */
export function slot<S extends Watched, V extends Exclude<Stored, null> | undefined>(
  name: string,
  initial: V | ((subject: S) => V),
): Slot<S, V> {
  const id = { name, index: slotCount++ };
  const initialOf = typeof initial === 'function' ? initial : (): V => initial;
  return {
    get: (state, subject) => (state.table(id).get(subject.id) as V | undefined) ?? initialOf(subject),
    set: (state, subject, value) =>
      state.write(id, subject, value === initialOf(subject) ? undefined : value),
    all: (state) => state.table(id) as Map<string, NonNullable<V>>,
  };
}

/** What a slot's values outlast: a change of the line file, or a change of the kind of field as well. */
const outlasting = new Map<string, 'line' | 'field'>();

/** A slot that is kept when the rest of the area starts afresh. Its values may name what the new line lacks. */
export function lastingSlot<S extends Watched, V extends Exclude<Stored, null> | undefined>(
  name: string,
  initial: V,
  outlasts: 'line' | 'field',
): Slot<S, V> {
  outlasting.set(name, outlasts);
  return slot<S, V>(name, initial);
}

/** What an area keeps of its state when it starts afresh. */
export function carriedOver(inner: Inner, isSameField: boolean): Inner {
  return Object.fromEntries(
    Object.entries(inner).filter(([key]) => {
      const outlasts = outlasting.get(key.slice(0, key.indexOf(':')));
      return outlasts === 'field' || (outlasts === 'line' && isSameField);
    }),
  );
}

/** A subject that is not part of the line, such as a pending confirmation. */
export function keyed(id: string): Subject {
  return { id, watchers: [] };
}

/** A subject that belongs to the whole area. */
export function atCentre(id: string): Watched {
  return { id, watchers: [CENTRE] };
}

/** What a PdS keeps about the trains that leave it by one side. */
export function stationSide(station: Station, side: Side): Watched {
  return { id: `${station.code}/${side}`, watchers: [station] };
}

export function trainOf(number: string): Train {
  return { id: number, number, watchers: [number] };
}
