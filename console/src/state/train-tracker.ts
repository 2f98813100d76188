import type { LineIndex } from '../line/line-index';
import { findTrains, type TrainOnLine } from '../line/trains';
import type { Side, TimetableView } from '../protocol';
import type { ControlStore } from './control-store';
import { Observable } from './observable';

/** Keeps the list of trains in step with the describer's controls. */
export class TrainTracker {
  readonly trains = new Observable<readonly TrainOnLine[]>([]);

  constructor(
    private readonly line: LineIndex,
    private readonly controls: ControlStore,
    private readonly timetable: Observable<TimetableView | null>,
  ) {}

  /** Returns the function that stops it. */
  start(): () => void {
    const stops = [this.controls.revision, this.timetable].map((source) =>
      source.subscribe(() => this.update()),
    );
    this.update();
    return () => stops.forEach((stop) => stop());
  }

  private update(): void {
    const before = new Map(this.trains.get().map((train) => [train.id, train]));
    const lastHeading = (id: string): Side | undefined =>
      before.get(id)?.heading ?? this.timetable.get()?.trains.find(({ number }) => number === id)?.heading;
    // A train that has not moved stays the same object, so that its label is not drawn again.
    const trains = findTrains(this.line, (code) => this.controls.of(code).get(), lastHeading).map((train) => {
      const old = before.get(train.id);
      return old?.front === train.front && old.heading === train.heading ? old : train;
    });
    if (trains.length !== before.size || trains.some((train) => before.get(train.id) !== train)) {
      this.trains.set(trains);
    }
  }
}
