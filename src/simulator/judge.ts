import { settingsOf } from '../line/graph';
import type { Circuit, Line, Segment } from '../line/model';
import { metresPerSecond } from '../timetable/running';
import type { Train } from './train';
import { crossingMetres, crossingsOn, signalInto } from './way';
import type { Yard } from './yard';

/** A train that has been let on at sight may take an open crossing at this speed. */
const CAUTIOUS_KMH = 10;

export interface Violation {
  readonly kind: 'two-trains' | 'point-under-train' | 'signal-passed-at-stop' | 'crossing-not-closed';
  readonly time: number;
  readonly train: string;
  /** The circuit, point, signal or crossing, as `CAS/5`. */
  readonly element: string;
}

type Finding = Pick<Violation, 'kind' | 'element'>;

/** Judges safety from where the trains are, what they were told, and how the yard stands. It never looks at the rules' state. */
export class Judge {
  private readonly heads = new WeakMap<Train, Segment>();
  private readonly counted = new WeakMap<Train, Set<string>>();

  constructor(
    private readonly line: Line,
    private readonly yard: Yard,
  ) {}

  /** To be called after every movement, before the centre hears of it. Each violation is given once. */
  observe(trains: readonly Train[], time: number): Violation[] {
    const occupants = new Map<Circuit, Train>();
    return trains.flatMap((train) => {
      const findings = [
        ...sharedCircuits(train, occupants),
        ...this.wrongPoints(train),
        ...this.signalsPassed(train),
        ...this.openCrossings(train),
      ];
      return findings
        .filter((finding) => this.isNew(train, finding))
        .map((finding) => ({ ...finding, time, train: train.journey.number }));
    });
  }

  private isNew(train: Train, { kind, element }: Finding): boolean {
    const counted = this.counted.get(train) ?? new Set<string>();
    const key = `${kind} ${element}`;
    if (counted.has(key)) return false;
    this.counted.set(train, counted.add(key));
    return true;
  }

  private wrongPoints({ motion }: Train): Finding[] {
    return motion.path
      .flatMap(settingsOf)
      .filter(({ point, position }) => this.yard.lie(point) !== position)
      .map(({ point }) => ({ kind: 'point-under-train', element: point.id }));
  }

  private signalsPassed(train: Train): Finding[] {
    const { path, head, heading } = train.motion;
    const before = path.indexOf(this.heads.get(train) ?? head);
    this.heads.set(train, head);
    // A train that has set back no longer has its old head under it.
    const entered = before === -1 ? [] : path.slice(before + 1);
    return entered
      .flatMap((segment) => signalInto(segment, heading) ?? [])
      .filter((signal) => this.yard.isAtStop(signal) && !train.isLetPast(signal))
      .map(({ id }) => ({ kind: 'signal-passed-at-stop', element: id }));
  }

  private openCrossings(train: Train): Finding[] {
    const { path, frontMetres, rearMetres, heading, speed, head } = train.motion;
    // A train is put on its first track by the simulation, across any road there, and not let in by the centre.
    if (speed === 0 && head.circuit.kind === 'track' && head.circuit.station.code === train.journey.origin)
      return [];
    const findings = path
      .flatMap(crossingsOn)
      .filter((crossing) => {
        const metres = crossingMetres(this.line, crossing, heading);
        return rearMetres <= metres && metres <= frontMetres && this.yard.barriers(crossing) !== 'closed';
      })
      .map(({ id }): Finding => ({ kind: 'crossing-not-closed', element: id }));
    if (!train.isOnSight || speed > metresPerSecond(CAUTIOUS_KMH)) return findings;
    // Having taken it properly, the train may gather speed while it is still on it.
    for (const finding of findings) this.isNew(train, finding);
    return [];
  }
}

function sharedCircuits(train: Train, occupants: Map<Circuit, Train>): Finding[] {
  return train.motion.path.flatMap(({ circuit }): Finding[] => {
    const first = occupants.get(circuit) ?? train;
    occupants.set(circuit, first);
    return first === train ? [] : [{ kind: 'two-trains', element: circuit.id }];
  });
}
