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

/** A day leaves hundreds of numbers behind. Only those that a push names, or that are open, are ever looked at. */
export class TrainStore {
  /** The trains whose files are open. A routine report leaves it be, so read speed and km through `of`. */
  readonly open = new Observable<readonly TrainControls[]>([]);
  private readonly trains = new Map<string, Observable<TrainControls>>();

  of(number: string): Observable<TrainControls> {
    const train = this.trains.get(number) ?? new Observable(new TrainControls(number));
    this.trains.set(number, train);
    return train;
  }

  replace(controls: ReadonlyMap<string, Controls>): void {
    for (const number of new Set([...this.trains.keys(), ...controls.keys()])) {
      this.of(number).set(new TrainControls(number, controls.get(number)));
    }
    this.list(controls.keys());
  }

  apply(changes: ReadonlyMap<string, Controls>): void {
    let isNews = false;
    for (const [number, values] of changes) {
      const train = this.of(number);
      const before = train.get();
      train.set(new TrainControls(number, { ...before.values, ...values }));
      isNews ||=
        before.isOpen !== train.get().isOpen ||
        Object.keys(values).some((kind) => !ROUTINE_KINDS.includes(kind));
    }
    if (isNews) this.list([...this.open.get().map(({ number }) => number), ...changes.keys()]);
  }

  private list(numbers: Iterable<string>): void {
    this.open.set(
      [...new Set(numbers)].map((number) => this.of(number).get()).filter(({ isOpen }) => isOpen),
    );
  }
}
