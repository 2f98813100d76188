import { admit, isOrder } from '../../src/area/admission';
import { Area, type Input } from '../../src/area/area';
import { Dispatcher } from '../../src/dispatch/dispatcher';
import type { Line } from '../../src/line/model';
import type { Actor } from '../../src/protocol/actor';
import type { Inner } from '../../src/rules/state';
import type { Bench } from '../../src/simulator/bench';
import { radioTo, type Rejection } from '../../src/simulator/bench-radio';
import { faultsInForce, setFault } from '../../src/simulator/field-faults';
import { StandIn } from '../../src/simulator/stand-in';
import { dispatchOn } from '../../src/simulator/stand-in-dispatch';
import { World, type WorldState } from '../../src/simulator/world';
import { demoTimetable } from '../../src/timetable/demo';
import { Schedule } from '../../src/timetable/schedule';
import { forkedState } from '../../src/training/forked-state';
import { worldFrom } from '../../src/training/forked-world';
import { exampleLine } from '../support/trains';

const line = exampleLine('demo');
const schedule = new Schedule(line, demoTimetable(line), 0, 'demo');
const START = Date.parse('2026-05-13T06:10:00Z');
const PICTURE = /^[A-Z]+\/(circuit|train|route|signal|block|regime|link)(\/|$)/;

/** An area with its world, joined as the server joins them, in virtual time. */
class Served {
  readonly area: Area;
  readonly world: World;
  readonly troubles: unknown[] = [];
  readonly rejected: Rejection[] = [];
  private readonly dispatcher = new Dispatcher({ mode: 'fcfs', standIn: new StandIn().actorAt });
  private serial = 0;

  constructor(
    line: Line,
    public now: number,
    readonly inner: Inner = {},
    world?: WorldState,
  ) {
    this.area = new Area(line, { controls: {}, inner });
    this.area.state.schedule = schedule;
    this.world = new World(line, world, radioTo(this as unknown as Bench, this.rejected));
    this.dispatcher.roster.resume(this.world.journeysUnderWay());
    this.event({ type: 'area.start' });
    this.world.advanceTo(now, schedule);
    this.world.transmit();
    this.event({ type: 'field.report', ...this.world.links.everything() });
    this.exchange([]);
  }

  event(input: Input) {
    const { inner, outputs, changes, verdict } = this.area.step(input, this.now);
    for (const [key, value] of Object.entries(inner)) {
      if (value === null) delete this.inner[key];
      else this.inner[key] = value;
    }
    for (const [key, value] of Object.entries(changes))
      if ((key.includes('/alarm/') && value === 'raised') || value === '?') this.troubles.push(key);
    this.world.links.receive(outputs, this.now);
    return verdict;
  }

  command(actor: Actor, message: object) {
    const order = admit(line, actor, { id: String(++this.serial), ...message });
    return isOrder(order) ? this.event({ type: 'command', order, nonce: { token: 't', code: '1' } }) : order;
  }

  run(seconds: number) {
    for (let second = 0; second < seconds; second++) {
      this.now += 1000;
      if (this.area.nextDeadline <= this.now) this.event({ type: 'clock.due' });
      const { announcements, violations } = this.world.advanceTo(this.now, schedule);
      this.troubles.push(...violations);
      this.exchange(announcements);
      this.world.transmit();
      dispatchOn(this as unknown as Bench, this.dispatcher, schedule.journeysAround(this.now), false);
      this.exchange([]);
    }
  }

  fork() {
    const [inner, now] = [forkedState(this.inner), this.now];
    const past = new Area(line, { controls: {}, inner });
    past.step({ type: 'clock.due' }, now);
    return new Served(
      line,
      now,
      inner,
      worldFrom(past, schedule, () => false, now),
    );
  }

  picture = () => Object.fromEntries([...this.area.controls].filter(([key]) => PICTURE.test(key)));
  trains = () => this.world.traffic.trains;
  train = (number: string) => this.trains().find(({ journey }) => journey.number === number);

  private exchange(announcements: Parameters<World['links']['takeNews']>[0]) {
    for (let news = this.world.links.takeNews(announcements); ; news = this.world.links.takeNews([])) {
      if (news.lost?.length) this.event({ type: 'field.lost', stations: news.lost });
      if (Object.keys(news.indications).length + news.trains.length === 0) return;
      this.event({ type: 'field.report', ...news });
    }
  }
}

const MOMENTS = 8;

test('a fork of any moment shows what the original did, and its trains go on without an alarm', () => {
  const original = new Served(line, START);
  const kinds = new Set<string>();
  for (let moment = 0; moment < MOMENTS; moment++) {
    original.run(53);
    // A point or a barrier that is under way gets there at once.
    while (original.world.yard.nextChange < Infinity) original.run(1);
    const fork = original.fork();
    expect(fork.picture()).toEqual(original.picture());
    for (const { journey, motion, itinerary } of original.trains()) {
      const twin = fork.train(journey.number)!;
      kinds.add(motion.head.circuit.kind);
      expect(twin.motion.head.circuit.id).toBe(motion.head.circuit.id);
      // As far as it can gain or lose between two reports.
      expect(Math.abs(twin.motion.frontMetres - motion.frontMetres)).toBeLessThan(50);
      const { nextStop } = itinerary;
      if (!nextStop || itinerary.markOf(nextStop) - motion.frontMetres > 150)
        expect(twin.itinerary.nextStop?.place).toBe(nextStop?.place);
    }
    const before = new Map(fork.trains().map(({ journey, motion }) => [journey.number, motion.frontMetres]));
    fork.run(300);
    const standing = fork
      .trains()
      .filter(({ journey, motion, itinerary }) => {
        return before.get(journey.number) === motion.frontMetres && itinerary.standsUntil < fork.now - 60_000;
      })
      .map(({ journey }) => journey.number);
    expect({ moment, standing, troubles: fork.troubles, rejected: fork.rejected }).toEqual({
      moment,
      standing: [],
      troubles: [],
      rejected: [],
    });
  }
  expect([...kinds].sort()).toEqual(['section', 'throat', 'track']);
});

test('what had failed has failed in the fork, where it can be repaired', () => {
  const original = new Served(line, START);
  const faults = [
    { fault: 'link.cut', station: 'VIG' },
    { fault: 'point.fail', station: 'RUP', element: '5' },
    { fault: 'circuit.fail', station: 'SAL', element: '1' },
    { fault: 'circuit.occupy', station: 'SAL', element: '4' },
  ] as const;
  for (const fault of faults) setFault(original.world, fault, true);
  original.run(20);
  const fork = original.fork();
  expect(faultsInForce(fork.world)).toEqual(expect.arrayContaining(faults));
  expect(faultsInForce(fork.world)).toHaveLength(faults.length);
  expect(fork.picture()).toEqual(original.picture());

  for (const fault of faults) setFault(fork.world, fault, false);
  fork.run(10);
  expect(
    ['VIG/point/5', 'RUP/point/5', 'SAL/circuit/1', 'SAL/circuit/4'].map((key) =>
      fork.area.controls.get(key),
    ),
  ).toEqual(['normal', 'normal', 'free', 'free']);
});

test('a train that was tripped stands in the fork until it is told to restart', () => {
  const original = new Served(line, START);
  original.run(60);
  const { number } = original.trains().find(({ motion }) => motion.speed > 0)!.journey;
  original.world.cabs.inject({ train: number, fault: 'false-trip' });
  for (let second = 0; original.area.controls.get(`train/${number}/restart`) !== 'requested'; second++) {
    expect(second).toBeLessThan(900);
    original.run(1);
  }
  const fork = original.fork();
  const { frontMetres } = fork.train(number)!.motion;
  fork.run(120);
  expect(fork.train(number)!.motion.frontMetres).toBe(frontMetres);
  expect(fork.train(number)!.ssb.state.error).toBe('trip');
  expect(fork.area.controls.get(`train/${number}/restart`)).toBe('requested');
});
