import { alongLine, type Circuit, type LineIndex } from '../line/line-index';
import { findTrains, numberOn, type TrainOnLine } from '../line/trains';
import type { Side } from '../protocol';
import type { AreaSource } from './area-source';
import { DelayWatch } from './delay-watch';
import { Observable } from './observable';

/** Keeps the list of trains in step with the describer's controls. */
export class TrainTracker {
  readonly trains = new Observable<readonly TrainOnLine[]>([]);
  readonly delays: DelayWatch;
  private readonly circuitsAt = new Map<string, Circuit[]>();
  /** Those that have a number. A push has only the PdS that it names read again. */
  private readonly covered = new Set<Circuit>();

  constructor(
    private readonly line: LineIndex,
    private readonly link: AreaSource,
  ) {
    this.delays = new DelayWatch(line, link, this.trains);
    for (const { code } of line.layout.stations) this.circuitsAt.set(code, []);
    for (const circuit of line.circuits.values()) this.circuitsAt.get(circuit.station)?.push(circuit);
  }

  /** Returns the function that stops it. */
  start(): () => void {
    const { controls, timetable } = this.link;
    this.update(this.circuitsAt.keys());
    const stops = [
      controls.revision.subscribe(() => this.update(controls.revised)),
      timetable.subscribe(() => this.update([])),
      this.delays.start(),
    ];
    return () => stops.forEach((stop) => stop());
  }

  private update(stations: Iterable<string>): void {
    const { controls, timetable } = this.link;
    for (const code of stations) {
      for (const circuit of this.circuitsAt.get(code) ?? []) {
        if (numberOn(circuit, controls.of(code).get()) === undefined) this.covered.delete(circuit);
        else this.covered.add(circuit);
      }
    }
    const before = new Map(this.trains.get().map((train) => [train.id, train]));
    const lastHeading = (id: string): Side | undefined =>
      before.get(id)?.heading ?? timetable.get()?.trains.find(({ number }) => number === id)?.heading;
    const covered = [...this.covered].sort(alongLine);
    // A train that has not moved stays the same object, so that its label is not drawn again.
    const trains = findTrains(this.line, (code) => controls.of(code).get(), lastHeading, covered).map(
      (train) => {
        const old = before.get(train.id);
        return old?.front === train.front && old.heading === train.heading ? old : train;
      },
    );
    if (trains.length !== before.size || trains.some((train) => before.get(train.id) !== train)) {
      this.trains.set(trains);
    }
  }
}
