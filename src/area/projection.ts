import type { Line, Station } from '../line/model';
import { centreKey, type Controls } from '../protocol/controls';
import { trainKey } from '../protocol/onboard';
import type { Feature, Reading, TrainReadings } from '../rules/feature';
import { CENTRE, Reads, trainOf, type AreaState } from '../rules/state';

/** The keys of one kind at one PdS. What they read is noted for that kind throughout the line. */
interface Group {
  readonly readings: Reading[];
  /** What each last gave. */
  readonly values: string[];
  readonly reads: Reads;
  readonly isControl: boolean;
  readonly isOutput: boolean;
}

interface TrainReading {
  readonly kind: string;
  readonly read: TrainReadings[string];
  readonly reads: Reads;
}

export interface Refreshed {
  readonly changes: Controls;
  readonly outputs: Controls;
}

/** The controls and the field's outputs: flat maps of strings, read again only when a slot behind them is written. */
export class Projection {
  readonly controls: Map<string, string>;
  readonly outputs = new Map<string, string>();
  private readonly groups: Map<Station | typeof CENTRE, Group[]>;
  private readonly readsByKind = new Map<string, Reads>();
  private readonly trainReadings: readonly TrainReading[];
  private readonly trainsRead = new Set<string>();
  private isNew = true;

  constructor(line: Line, features: readonly Feature[], saved: Controls = {}) {
    this.controls = new Map(Object.entries(saved));
    this.trainReadings = features.flatMap(({ trainControls = {} }) =>
      Object.entries(trainControls).map(([kind, read]) => ({ kind, read, reads: new Reads() })),
    );
    this.groups = new Map(
      [...line.stations.values()].map((station) => [
        station,
        features.flatMap(({ controls, displays, outputs }) => [
          ...this.group(controls?.(station), true, false),
          ...this.group(displays?.(station), true, true),
          ...this.group(outputs?.(station), false, true),
        ]),
      ]),
    );
    const ofCentre = features.flatMap(({ centreControls = {} }) =>
      Object.entries(centreControls).map(([kind, read]) => ({ key: centreKey(kind), read })),
    );
    this.groups.set(CENTRE, this.group(ofCentre, true, false));
  }

  /** Returns what changed. The first call reads everything. */
  refresh(state: AreaState): Refreshed {
    const refreshed: Refreshed = { changes: {}, outputs: {} };
    const { reader } = state;
    for (const watcher of this.isNew
      ? new Set([...this.groups.keys(), ...state.written.keys()])
      : state.written.keys()) {
      if (typeof watcher === 'string') this.readTrain(state, watcher, refreshed);
      else this.readGroups(state, watcher, refreshed);
    }
    this.isNew = false;
    state.reader = reader;
    if (state.written.size > 0) state.written.clear();
    return refreshed;
  }

  private readGroups(state: AreaState, owner: Station | typeof CENTRE, refreshed: Refreshed): void {
    const written = state.writesAt(owner);
    for (const group of this.groups.get(owner) ?? []) {
      if (this.isNew || group.reads.includesAny(written, 0)) this.read(state, group, refreshed);
    }
  }

  /** A train's keys come with the first news of it, and stay. */
  private readTrain(state: AreaState, number: string, { changes }: Refreshed): void {
    const [train, written, isNew] = [trainOf(number), state.writesAt(number), !this.trainsRead.has(number)];
    this.trainsRead.add(number);
    for (const { kind, read, reads } of this.trainReadings) {
      if (!isNew && !reads.includesAny(written, 0)) continue;
      state.reader = reads;
      const [key, value] = [trainKey(number, kind), read(state, train)];
      if (this.controls.get(key) !== value) this.controls.set(key, (changes[key] = value));
    }
  }

  private read(
    state: AreaState,
    { readings, values, reads, isControl, isOutput }: Group,
    refreshed: Refreshed,
  ): void {
    const { changes, outputs } = refreshed;
    state.reader = reads;
    readings.forEach(({ key, read }, index) => {
      const value = read(state);
      if (value === values[index]) return;
      values[index] = value;
      if (isControl && this.controls.get(key) !== value) this.controls.set(key, (changes[key] = value));
      if (isOutput) this.outputs.set(key, (outputs[key] = value));
    });
  }

  private group(readings: readonly Reading[] = [], isControl: boolean, isOutput: boolean): Group[] {
    const groups = new Map<string, Group>();
    for (const reading of readings) {
      const kind = `${isControl ? 'control' : 'output'} ${reading.key.split('/')[1] ?? ''}`;
      const reads = this.readsByKind.get(kind) ?? new Reads();
      const group = groups.get(kind) ?? { readings: [], values: [], reads, isControl, isOutput };
      group.readings.push(reading);
      groups.set(kind, group);
      this.readsByKind.set(kind, reads);
    }
    return [...groups.values()];
  }
}
