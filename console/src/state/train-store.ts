import { ROUTINE_KINDS, type Controls } from '../protocol';
import { Observable } from './observable';

/** What every control of a train goes back to when its file closes. */
const BLANK = ['none', 'unknown', '[]'];

/** The controls of one train at one moment. */
export class TrainControls {
  constructor(
    readonly number: string,
    readonly values: Readonly<Controls> = {},
  ) {}

  /** A number that the centre has never met has no controls. */
  read(kind: string): string {
    return this.values[kind] ?? 'none';
  }

  get isOpen(): boolean {
    return Object.values(this.values).some((value) => !BLANK.includes(value));
  }
}

/** A day leaves hundreds of numbers behind, so a closed file is kept only while some view still holds it. */
export class TrainStore {
  /** The trains whose files are open. A routine report leaves it be, so read speed and km through `of`. */
  readonly open = new Observable<readonly TrainControls[]>([]);
  private readonly held = new Map<string, Observable<TrainControls>>();
  private readonly known = new Map<string, WeakRef<Observable<TrainControls>>>();
  private readonly sweeper = new FinalizationRegistry<string>((number) => {
    if (!this.known.get(number)?.deref()) this.known.delete(number);
  });
  /** Every closed file reads alike. One that opens again is pushed only what differs from this. */
  private blank: Readonly<Controls> = {};

  of(number: string): Observable<TrainControls> {
    let train = this.known.get(number)?.deref();
    if (!train) {
      train = new Observable(new TrainControls(number));
      this.known.set(number, new WeakRef(train));
      this.sweeper.register(train, number);
    }
    return train;
  }

  replace(controls: ReadonlyMap<string, Controls>): void {
    for (const number of new Set([...this.known.keys(), ...controls.keys()])) {
      this.write(new TrainControls(number, controls.get(number)));
    }
    this.list();
  }

  apply(changes: ReadonlyMap<string, Controls>): void {
    let isNews = false;
    for (const [number, values] of changes) {
      const before = this.held.get(number)?.get();
      this.write(new TrainControls(number, { ...(before?.values ?? this.blank), ...values }));
      isNews ||=
        Boolean(before) !== this.held.has(number) ||
        Object.keys(values).some((kind) => !ROUTINE_KINDS.includes(kind));
    }
    if (isNews) this.list();
  }

  private write(controls: TrainControls): void {
    const { number, values, isOpen } = controls;
    if (isOpen) this.held.set(number, this.of(number));
    else {
      this.held.delete(number);
      this.blank = { ...this.blank, ...values };
    }
    this.known.get(number)?.deref()?.set(controls);
  }

  private list(): void {
    this.open.set([...this.held.values()].map((train) => train.get()));
  }
}
