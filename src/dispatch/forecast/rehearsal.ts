import { circuitBeyond, signalAtEnd } from '../../line/graph';
import type { Circuit, Route } from '../../line/model';
import { STABLING_MS } from '../../timetable/running';
import { forms, turnsInto } from '../../timetable/stock-working';
import type { Work } from '../work';
import type { Stage } from './course';
import { Occupancy } from './occupancy';
import { Runner, type Obstacle } from './runner';
import type { Scene, Yielding } from './scene';
import { arrivalsFor, departureFor, tracksToStartOn } from './ways';

const ATTEMPTS_AT_ONCE = 250;

/** Time that a train lost at one signal. Infinity if it never got past. */
export interface Check {
  readonly runner: Runner;
  readonly obstacle: Obstacle;
  readonly stage: Stage;
  readonly time: number;
  readonly lossMs: number;
}

interface Way {
  readonly circuit: Circuit;
  readonly route?: Route;
}

/**
 * Runs a scene to its end by blocking times: a train passes a signal unchecked if the way beyond is clear by the time it
 * sights it. Trains are served as they come, except for the yieldings.
 */
export class Rehearsal {
  readonly runners: readonly Runner[];
  readonly checks: Check[] = [];
  private readonly occupancy: Occupancy;

  private constructor(
    readonly scene: Scene,
    readonly yieldings: readonly Yielding[],
  ) {
    this.occupancy = new Occupancy(scene);
    this.runners = scene.players.map((player) => new Runner(player));
    for (const yielding of [...scene.bound, ...yieldings])
      this.runnerOf(yielding.train)?.yieldings.push(yielding);
    for (const runner of this.runners) this.resume(runner);
  }

  static *of(scene: Scene, yieldings: readonly Yielding[]): Work<Rehearsal> {
    const rehearsal = new Rehearsal(scene, yieldings);
    do yield;
    while (rehearsal.goOn());
    return rehearsal;
  }

  runnerOf(journey: string): Runner | undefined {
    return this.runners.find(({ player }) => player.journey.id === journey);
  }

  /** Returns whether there is more to do. */
  private goOn(): boolean {
    for (let count = 0; count < ATTEMPTS_AT_ONCE; count++) {
      const runner = this.earliest();
      if (!runner) {
        for (const each of this.runners) if (each.state === 'blocked') this.noteCheck(each, Infinity);
        return false;
      }
      this.attempt(runner);
    }
    return true;
  }

  private resume(runner: Runner): void {
    const { position, course, booked } = runner.player;
    const stage = position && course.stages[position.stage];
    if (!stage) return;
    const { circuit, route, metres, time, callsAt } = position;
    const passage = { stage, circuit, route };
    const share = (stage.to - metres) / (stage.to - stage.from);
    const isDiverging = route?.diverging ?? (stage.kind === 'arrive' && circuit !== stage.circuit);
    const start = time + (isDiverging && callsAt === undefined ? (share * stage.divergingMs[0]) / 2 : 0);
    const throatClear =
      start + course.profile.msBetween(metres, Math.max(metres, stage.throatEnd + course.stock.lengthMetres));
    this.occupancy.take(runner, passage, throatClear, start);
    runner.run(passage, metres, start, callsAt);
    for (const each of booked.values()) this.occupancy.book(runner, each);
  }

  private earliest(): Runner | undefined {
    let earliest: Runner | undefined;
    for (const runner of this.runners)
      if (runner.state === 'running' && runner.time < (earliest?.time ?? Infinity)) earliest = runner;
    return earliest;
  }

  private attempt(runner: Runner): void {
    const { course, journey } = runner.player;
    const stage = runner.next <= course.last ? course.stages[runner.next] : undefined;
    if (!stage) {
      this.occupancy.vacate(runner, runner.time + (journey.terminus === undefined ? 0 : STABLING_MS));
      const formed = this.runners.find(
        ({ player }) => !player.position && turnsInto(journey, player.journey),
      );
      if (formed && runner.last) this.occupancy.keep(formed, (formed.stockOn = runner.last.circuit));
      runner.state = 'done';
      this.wakeBlocked(runner.time);
      return;
    }
    const found = this.precedent(runner, stage) ?? this.wayFor(runner, stage);
    if ('circuit' in found) {
      this.pass(runner, stage, found);
      return;
    }
    // What it loses to a closure is no other train's doing.
    if (found.runner) runner.obstacle = found;
    else if (found.until < Infinity) runner.wanted = found.until;
    if (found.until === Infinity) runner.state = 'blocked';
    else runner.time = found.until;
  }

  /** The train that must go before it, or bring its stock, and has not. */
  private precedent(runner: Runner, { kind, station }: Stage): Obstacle | undefined {
    const { journey, booked } = runner.player;
    if (!runner.last && journey.formedOf !== undefined) {
      const bringer = this.runners.find(({ player }) => forms(player.journey, journey));
      if (bringer && bringer.state !== 'done') return { kind: 'track', runner: bringer, until: Infinity };
    }
    if (kind !== 'leave' || booked.has(runner.next)) return undefined;
    for (const yielding of runner.yieldings) {
      const other = yielding.station === station ? this.runnerOf(yielding.other) : runner;
      if (other !== runner && (!other || other.isStillToLeave(yielding.otherStation)))
        return { kind: 'order', runner: other, until: Infinity };
    }
    return undefined;
  }

  /** A way that is clear now or, failing that, what is in the best one and until when. */
  private wayFor(runner: Runner, stage: Stage): Way | Obstacle {
    const ways = this.waysFor(runner, stage);
    if (typeof ways === 'number') return { kind: 'route', until: ways };
    const sightMs = runner.last ? stage.sightMs : 0;
    const onward = runner.player.course.stages[runner.next + 1];
    let best: { way: Way; obstacle?: Obstacle; time: number; cost: number } | undefined;
    for (const way of ways) {
      const obstacle = this.occupancy.obstacleTo(runner, way.circuit, way.route);
      const time = Math.max(runner.time, clearing(obstacle, runner, stage) + sightMs);
      // It waits for the track that it prefers as long as the next would cost it.
      const cost = time + (best ? stage.divergingMs[0] + (onward?.divergingMs[1] ?? 0) + 1 : 0);
      if (!best || cost < best.cost) best = { way, obstacle, time, cost };
    }
    if (!best) return { kind: 'route', until: Infinity };
    if (!best.obstacle || best.time <= runner.time) return best.way;
    if (best.way.route) this.occupancy.queue(runner, best.way.route);
    return { ...best.obstacle, until: best.time };
  }

  private waysFor(runner: Runner, stage: Stage): readonly Way[] | number {
    const { player, last, next, time } = runner;
    if (!last && runner.stockOn) return [{ circuit: runner.stockOn }];
    if (!last)
      return stage.kind === 'enter'
        ? [stage]
        : tracksToStartOn(player, stage.station).map((circuit) => ({ circuit }));
    const signal = signalAtEnd(last.circuit, player.journey.heading);
    if (!signal) return Infinity;
    if (stage.kind === 'block') return [{ circuit: circuitBeyond(signal) }];
    const booked = player.booked.get(next);
    const routes =
      booked ??
      (stage.kind === 'arrive'
        ? arrivalsFor(this.scene, this.occupancy, runner, signal)
        : departureFor(this.scene, signal, time));
    if (typeof routes === 'number') return routes;
    return (Array.isArray(routes) ? routes : [routes]).map((route) => ({
      circuit: route.destination,
      route,
    }));
  }

  private pass(runner: Runner, stage: Stage, { circuit, route }: Way): void {
    const { time, last, player } = runner;
    if (time > runner.wanted) this.noteCheck(runner, time - runner.wanted);
    const wasDiverging =
      last?.stage.kind === 'arrive' && (last.route?.diverging ?? last.circuit !== last.stage.circuit);
    const costMs = route?.diverging ? stage.divergingMs[wasDiverging ? 1 : 0] : 0;
    const passage = { stage, circuit, route, time };
    this.occupancy.take(
      runner,
      passage,
      time + stage.clearsThroatMs + costMs / 2,
      time + stage.clearsMs + costMs / 4,
    );
    if (last) runner.run(passage, stage.from, time + costMs);
    else if (stage.kind === 'enter') runner.run(passage, stage.from + player.course.stock.lengthMetres, time);
    else runner.run(passage, stage.from, time, stage.station.code);
    this.wakeBlocked(time);
  }

  private wakeBlocked(time: number): void {
    for (const runner of this.runners) {
      if (runner.state !== 'blocked') continue;
      runner.state = 'running';
      runner.time = Math.max(runner.time, time);
    }
  }

  private noteCheck(runner: Runner, lossMs: number): void {
    const { obstacle, wanted, next, player } = runner;
    const stage = player.course.stages[next];
    if (obstacle && stage) this.checks.push({ runner, obstacle, stage, time: wanted, lossMs });
  }
}

/** When an obstacle will be gone. A train on a track is expected to leave it when it is ready, unless it is to be passed. */
function clearing(obstacle: Obstacle | undefined, { player }: Runner, { station }: Stage): number {
  if (!obstacle) return -Infinity;
  const { kind, runner: ahead, until } = obstacle;
  const leaving = ahead?.player.course.stages[ahead.next];
  const isToLeave =
    kind === 'track' &&
    ahead?.state === 'running' &&
    ahead.player.journey.heading === player.journey.heading &&
    leaving?.kind === 'leave' &&
    leaving.station === station &&
    ahead.isStillToLeave(station) &&
    !ahead.yieldings.some((yielding) => yielding.station === station);
  return until === Infinity && isToLeave ? ahead.time + leaving.clearsMs : until;
}
