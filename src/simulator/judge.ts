import { settingsOf } from '../line/graph';
import type { Circuit, Crossing, Line, Segment } from '../line/model';
import { opposite } from '../protocol/names';
import { along, placeOf } from '../line/geography';
import type { Train } from './train';
import type { Yard } from './yard';

export interface Violation {
  readonly kind: 'two-trains' | 'point-under-train' | 'signal-passed-at-stop' | 'crossing-not-closed';
  readonly time: number;
  readonly train: string;
  /** The circuit, point, signal or crossing, as `CAS/5`. */
  readonly element: string;
}

type Finding = Pick<Violation, 'kind' | 'element'>;

/** Judges safety from where the trains are and how the yard stands. It never looks at the rules' state. */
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

  private wrongPoints({ path }: Train): Finding[] {
    return path
      .flatMap(settingsOf)
      .filter(({ point, position }) => this.yard.lie(point) !== position)
      .map(({ point }) => ({ kind: 'point-under-train', element: point.id }));
  }

  private signalsPassed(train: Train): Finding[] {
    const { path, head, journey } = train;
    const entered = path.slice(path.indexOf(this.heads.get(train) ?? head) + 1);
    this.heads.set(train, head);
    return entered
      .flatMap(({ ends }) => ends[opposite(journey.heading)].signals[journey.heading] ?? [])
      .filter((signal) => this.yard.isAtStop(signal))
      .map(({ id }) => ({ kind: 'signal-passed-at-stop', element: id }));
  }

  private openCrossings({ path, frontMetres, stock, journey, speed, head }: Train): Finding[] {
    // A train is put on its first track by the simulation, across any road there, and not let in by the centre.
    if (speed === 0 && head.circuit.kind === 'track' && head.circuit.station.code === journey.origin)
      return [];
    return path
      .flatMap(crossingsOn)
      .filter((crossing) => {
        const metres = along(
          journey.heading,
          placeOf(this.line, crossing.station.code).metres + crossing.metres,
        );
        const isOnIt = frontMetres - stock.lengthMetres <= metres && metres <= frontMetres;
        return isOnIt && this.yard.barriers(crossing) !== 'closed';
      })
      .map(({ id }) => ({ kind: 'crossing-not-closed', element: id }));
  }
}

/** Those of its circuit that lie on this very rail. A block section has but one. */
function crossingsOn({ circuit, ends }: Segment): Crossing[] {
  if (circuit.kind === 'section') return circuit.lineEquipment.crossings;
  return [...circuit.station.crossings.values()].filter(
    ({ circuits, metres }) =>
      circuits.includes(circuit) && ends.A.metres <= metres && metres <= ends.B.metres,
  );
}

function sharedCircuits(train: Train, occupants: Map<Circuit, Train>): Finding[] {
  return train.path.flatMap(({ circuit }): Finding[] => {
    const first = occupants.get(circuit) ?? train;
    occupants.set(circuit, first);
    return first === train ? [] : [{ kind: 'two-trains', element: circuit.id }];
  });
}
