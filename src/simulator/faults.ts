import type { Injection, TrainFault } from '../protocol/cab';
import { metresAt } from '../timetable/journey';
import type { Motion } from './motion';

/** A place is being approached from this far off, or from the signal before its own. */
const APPROACH_METRES = 1000;

export type PendingFault = Omit<Injection, 'train'>;

/** What has been injected into a train and has yet to strike. Its SSB and its driver each take their own. */
export class Faults {
  constructor(public pending: readonly PendingFault[] = []) {}

  add({ fault, place }: PendingFault): void {
    if (this.pending.some((each) => each.fault === fault && each.place === place)) return;
    this.pending = [...this.pending, { fault, place }];
  }

  /** Arms those whose place the train has come to. */
  arm({ line, heading, frontMetres, outlook }: Motion): void {
    if (this.pending.every(({ place }) => place === undefined)) return;
    const next = outlook.signals[0]?.signal;
    const isNear = (place: string): boolean =>
      (next?.kind !== 'block' && next?.station.code === place) ||
      frontMetres >= metresAt(line, heading, place) - APPROACH_METRES;
    this.pending = this.pending.map((each) =>
      each.place && isNear(each.place) ? { fault: each.fault } : each,
    );
  }

  isArmed(fault: TrainFault): boolean {
    return this.pending.some((each) => each.fault === fault && each.place === undefined);
  }

  /** Whether it was armed. It strikes only once. */
  strike(fault: TrainFault): boolean {
    const index = this.pending.findIndex((each) => each.fault === fault && each.place === undefined);
    if (index >= 0) this.pending = this.pending.toSpliced(index, 1);
    return index >= 0;
  }
}
