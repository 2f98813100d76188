import type { Block, Circuit, Route } from '../../line/model';
import { opposite, type Side } from '../../protocol/names';
import type { Obstacle, Passage, Runner } from './runner';
import type { Scene } from './scene';

/** For a block to be asked for, consented to and turned. */
const INVERSION_MS = 10_000;

interface Use {
  readonly runner: Runner;
  until: number;
}

interface Direction {
  heading: Side;
  /** The trains on it. */
  count: number;
  last?: Use;
  /** The first opposing train to wait for it. */
  awaitedBy?: Runner;
}

/** Who has each circuit and block in a rehearsal, and until when. */
export class Occupancy {
  private readonly uses = new Map<Circuit, Use>();
  private readonly bookings = new Map<Circuit, Runner>();
  private readonly directions = new Map<Block, Direction>();

  constructor(private readonly scene: Scene) {}

  /** Keeps others off a route that is already set for a train. */
  book(runner: Runner, { sections, destination, exit }: Route): void {
    for (const { circuit } of sections) this.bookings.set(circuit, runner);
    this.bookings.set(destination, runner);
    if (exit) this.directionOf(exit.lineTrack.block).awaitedBy = runner;
  }

  keep(runner: Runner, track: Circuit): void {
    this.bookings.set(track, runner);
  }

  /** The last thing to come out of a train's way. Its time is when the signal could clear. */
  obstacleTo(runner: Runner, circuit: Circuit, route?: Route): Obstacle | undefined {
    let last = this.obstacleOn(runner, circuit, circuit.kind === 'track' ? 'track' : 'following');
    if (!route) return last;
    for (const section of route.sections)
      last = later(last, this.obstacleOn(runner, section.circuit, 'route'));
    return route.exit ? later(this.opposing(runner, route.exit.lineTrack.block), last) : last;
  }

  /** The first to wait for a block that is turned against it has it next. */
  queue(runner: Runner, { exit }: Route): void {
    const direction = exit && this.directionOf(exit.lineTrack.block);
    if (direction && direction.heading !== runner.player.journey.heading) direction.awaitedBy ??= runner;
  }

  /** To be called before the runner runs the stage. */
  take(runner: Runner, { circuit, route }: Passage, throatClear: number, signalClear: number): void {
    const before = runner.last?.circuit;
    if (before) this.release(runner, before, signalClear);
    this.uses.set(circuit, { runner, until: Infinity });
    if (this.bookings.get(circuit) === runner) this.bookings.delete(circuit);
    for (const section of route?.sections ?? []) {
      this.uses.set(section.circuit, { runner, until: throatClear });
      if (this.bookings.get(section.circuit) === runner) this.bookings.delete(section.circuit);
    }
    const [from, to] = [before && blockOf(before), blockOf(circuit)];
    if (from === to) return;
    if (from) this.leave(runner, from, throatClear);
    if (!to) return;
    const direction = this.directionOf(to);
    direction.heading = runner.player.journey.heading;
    direction.count++;
    direction.last = { runner, until: Infinity };
    if (direction.awaitedBy === runner) direction.awaitedBy = undefined;
  }

  /** For a train whose run is over. */
  vacate(runner: Runner, time: number): void {
    const circuit = runner.last?.circuit;
    const block = circuit && blockOf(circuit);
    if (circuit) this.release(runner, circuit, time);
    if (block) this.leave(runner, block, time);
  }

  headingOn(track: Circuit): Side | undefined {
    const use = this.uses.get(track);
    return use?.until === Infinity ? use.runner.player.journey.heading : undefined;
  }

  private release(runner: Runner, circuit: Circuit, time: number): void {
    const use = this.uses.get(circuit);
    if (use?.runner === runner) use.until = time;
  }

  private leave(runner: Runner, block: Block, until: number): void {
    const direction = this.directionOf(block);
    if (--direction.count === 0) direction.last = { runner, until };
  }

  private obstacleOn(runner: Runner, circuit: Circuit, kind: Obstacle['kind']): Obstacle | undefined {
    const use = this.uses.get(circuit);
    if (use?.until === Infinity && use.runner !== runner) return { kind, ...use };
    const booker = this.bookings.get(circuit);
    if (booker && booker !== runner) return { kind, runner: booker, until: Infinity };
    return use && use.runner !== runner ? { kind, ...use } : undefined;
  }

  private opposing(runner: Runner, block: Block): Obstacle | undefined {
    const { heading, last, awaitedBy } = this.directionOf(block);
    const { journey, booked } = runner.player;
    if (booked.has(runner.next)) return undefined;
    // The train that waited may have gone by the other line, if that has reopened.
    const farEnd = block.ends[journey.heading]?.station;
    if (
      farEnd &&
      awaitedBy?.player.journey.heading === opposite(journey.heading) &&
      awaitedBy.isStillToLeave(farEnd)
    )
      return { kind: 'opposing', runner: awaitedBy, until: Infinity };
    if (heading === journey.heading || !last) return undefined;
    return { kind: 'opposing', runner: last.runner, until: last.until + INVERSION_MS };
  }

  private directionOf(block: Block): Direction {
    let direction = this.directions.get(block);
    if (!direction) {
      direction = { heading: this.scene.turned.get(block)?.heading ?? block.normalHeading, count: 0 };
      this.directions.set(block, direction);
    }
    return direction;
  }
}

function later(one: Obstacle | undefined, other: Obstacle | undefined): Obstacle | undefined {
  return one && (!other || one.until >= other.until) ? one : other;
}

/** The main track of a TP/NC place is part of the block around it. */
function blockOf(circuit: Circuit): Block | undefined {
  if (circuit.lineTrack) return circuit.lineTrack.block;
  if (circuit.station.control !== 'unconnected') return undefined;
  return circuit.station.runningLines.find(({ track }) => track === circuit)?.ends.A.lineTrack.block;
}
