import type { ServedArea } from '../centre/served-area';
import { SYSTEM, type Actor } from '../protocol/actor';
import type { CabInput, CabView } from '../protocol/cab';
import type { RunningTrain } from '../protocol/cab-events';
import type { Outcome } from '../protocol/outcome';
import type { World } from '../simulator/world';
import { alreadyDriven, drivesAnother, notDriving, notRunning, refused } from './rejections';

export const DONE: Outcome = { status: 'accepted', seq: null, reasons: [], result: {} };

/** One connection of a person. Two that share a token are two people. */
export interface Person {
  readonly actor: Actor;
}

interface Turn {
  readonly person: Person;
  /** False while the taking is being recorded. */
  hasBegun: boolean;
}

/** Hands an area's simulated trains to people, one to a cab, and takes them back. */
export class Depot {
  private readonly turns = new Map<string, Turn>();

  constructor(
    private readonly area: ServedArea,
    private readonly world: World,
  ) {
    this.recallAll();
    area.writer.on('stopped', () => this.recallAll());
  }

  trains(): RunningTrain[] {
    const { cabs } = this.world;
    return cabs
      .numbers()
      .flatMap((train) => cabs.view(train) ?? [])
      .map(({ train, kind, km, speedKmh, nextStop }) => ({
        train,
        kind,
        km,
        speedKmh,
        nextStop: nextStop?.place ?? null,
        driver: this.turns.get(train)?.person.actor.name ?? null,
      }));
  }

  view(train: string): CabView | undefined {
    return this.world.cabs.view(train);
  }

  drivenBy(person: Person): string | undefined {
    return [...this.turns].find(([, turn]) => turn.person === person && turn.hasBegun)?.[0];
  }

  async operate(person: Person, train: string, input: CabInput): Promise<Outcome> {
    if (!this.world.cabs.numbers().includes(train)) return notRunning(train);
    const turn = this.turns.get(train);
    if (turn && turn.person !== person) return alreadyDriven(train, turn.person.actor.name);
    if (input.type === 'take') return turn ? DONE : this.take(person, train);
    if (turn && input.type === 'release') return this.release(train, person.actor);
    if (!turn?.hasBegun) return notDriving();
    const objection = this.world.cabs.apply(train, input);
    return objection ? refused('no-effect', objection) : DONE;
  }

  /** For a person whose connection has gone. */
  dismiss(person: Person): void {
    for (const [train, turn] of this.turns)
      if (turn.person === person) void this.release(train, person.actor);
  }

  /** Ends the turns of the trains that have left the line. A number may already be another train's. */
  closeFinished(): void {
    for (const [train, { hasBegun }] of this.turns)
      if (hasBegun && this.view(train)?.drivenBy !== 'person') void this.release(train, SYSTEM);
  }

  private async take(person: Person, train: string): Promise<Outcome> {
    const other = [...this.turns].find(([, turn]) => turn.person === person);
    if (other) return drivesAnother(other[0]);
    const turn = { person, hasBegun: false };
    this.turns.set(train, turn);
    const outcome = await this.area.writer.event(person.actor, { type: 'cab.take', train });
    if (this.turns.get(train) !== turn) return outcome;
    turn.hasBegun = outcome.status === 'accepted';
    if (turn.hasBegun) this.world.cabs.apply(train, { type: 'take' });
    else this.turns.delete(train);
    return outcome;
  }

  /** It does not wait for the record: a train must never be left with nobody driving. */
  private release(train: string, actor: Actor): Promise<Outcome> {
    this.turns.delete(train);
    this.world.cabs.apply(train, { type: 'release' });
    return this.area.writer.event(actor, { type: 'cab.release', train });
  }

  /** When the area stops or starts. The `area.start` that the record then has stands for it. */
  private recallAll(): void {
    const { cabs } = this.world;
    this.turns.clear();
    for (const train of cabs.numbers()) cabs.apply(train, { type: 'release' });
  }
}
