import { parseCommandText } from '../../src/area/command-text';
import { Dispatcher } from '../../src/dispatch/dispatcher';
import { finish } from '../../src/dispatch/work';
import type { Role } from '../../src/protocol/actor';
import { messageIn, type Message } from '../../src/protocol/messages';
import { runningChanges } from '../../src/running/changes';
import { Bench } from '../../src/simulator/bench';
import { radioTo, type Rejection } from '../../src/simulator/bench-radio';
import type { Radio } from '../../src/simulator/radio';
import { StandIn } from '../../src/simulator/stand-in';
import { dispatchOn } from '../../src/simulator/stand-in-dispatch';
import { kmOf } from '../../src/simulator/transmitter';
import { World } from '../../src/simulator/world';
import type { Timetable } from '../../src/timetable/model';
import { Schedule } from '../../src/timetable/schedule';
import { exampleLine } from '../support/trains';

// km 0    8    16   24   32   40   48   56   63   70
//   ALB--BOR--CAS--DOS--ELC--FAG--GEL--ISO--LAM--MON      ALB, FAG and MON are staffed
export const line = exampleLine('reference');

/** A Wednesday. */
export const at = (time: string) => Date.parse(`2026-05-13T${time}+02:00`);

/** Trains that run on weekdays, by number. A call is `CAS 08:10`, and `1#` a second train 1. */
export function scheduleOf(trains: Record<string, string[]>, offsetMs = 0): Schedule {
  const trips = Object.entries(trains).map(([number, calls]) => ({
    number: number.replace('#', ''),
    kind: 'stopping' as const,
    service: 'weekdays',
    comesFromBeyond: false,
    goesBeyond: false,
    calls: calls.map((call) => {
      const [place, hours, minutes] = call.split(/[ :]/);
      const seconds = (Number(hours) * 60 + Number(minutes)) * 60;
      return { place, arrivalSeconds: seconds, departureSeconds: seconds };
    }),
  }));
  const weekly = { weekdays: [1, 2, 3, 4, 5], from: '2026-01-01', to: '2026-12-31' };
  const timetable: Timetable = {
    source: 'test',
    trips,
    services: { weekdays: { weekly, added: [], removed: [] } },
    warnings: [],
  };
  return new Schedule(line, timetable, offsetMs, 'test');
}

/** The rules, route setting and simulated world of a served area, in virtual time from 07:55. */
export function centre(trains: Record<string, string[]>, offsetMs = 0) {
  const schedule = scheduleOf(trains, offsetMs);
  const messages = new Map<string, Message>();
  const faults: unknown[] = [];
  const radio = {} as Radio;
  const world = new World(line, undefined, radio);
  const bench = new Bench(
    line,
    at('07:55') - offsetMs,
    (_input, step) => {
      const message = messageIn(step);
      if (message) messages.set(message.id, message);
      faults.push(
        ...Object.keys(step.changes).filter(
          (key) => /^train\/.*\/alarm\//.test(key) && step.changes[key] === 'raised',
        ),
      );
    },
    world.yard,
  );
  Object.assign(radio, radioTo(bench, faults as Rejection[]));
  const { state } = bench.area;
  state.schedule = schedule;
  const dispatcher = new Dispatcher({ mode: 'auto', standIn: new StandIn().actorAt });
  const journeys = () => schedule.journeysAround(bench.now, runningChanges(state));
  /** Each train's km and speed, second by second. */
  const traces: Record<string, { km: number; kmh: number; time: number; circuit: string }[]> = {};
  const finished: string[] = [];

  function tick() {
    bench.advanceTo(bench.now + 1000);
    const events = world.advanceTo(bench.now, schedule, runningChanges(state));
    faults.push(...events.violations);
    finished.push(...events.finished.map(({ journey }) => journey.number));
    bench.exchange(events.announcements);
    world.transmit();
    dispatchOn(bench, dispatcher, journeys());
    for (const { journey, motion } of world.traffic.trains) {
      const point = {
        km: kmOf(motion),
        kmh: motion.speed * 3.6,
        time: bench.now + offsetMs,
        circuit: motion.head.circuit.id,
      };
      (traces[journey.number] ??= []).push(point);
    }
  }

  function until(done: () => unknown) {
    for (let second = 0; !done(); second++) {
      if (second > 2 * 3600) throw new Error(`Still waiting for ${done}`);
      tick();
    }
    expect(faults).toEqual([]);
  }

  function give(role: Role, text: string) {
    const { status, reasons, result } = bench.command({ id: role, name: role, role }, parseCommandText(text));
    expect({ status, reasons }).toEqual({ status: 'accepted', reasons: [] });
    return messages.get(result.message ?? '')!;
  }

  function confirm({ id, to }: Message) {
    for (const { post } of to) {
      if (line.stations.has(post)) give('dm', `message.confirm ${id} station=${post}`);
      else give(post as Role, `message.confirm ${id}`);
    }
  }

  return {
    bench,
    world,
    traces,
    finished,
    give,
    confirm,
    until,
    untilTime: (time: string) => until(() => bench.now + offsetMs >= at(time)),
    untilKm: (train: string, km: number) => until(() => (traces[train]?.at(-1)?.km ?? -Infinity) >= km),
    finish: (...numbers: string[]) => until(() => numbers.every((number) => finished.includes(number))),
    /** The places at which a train has stood, in order. */
    stands: (train: string) => [
      ...new Set(
        traces[train]
          .filter(({ kmh }) => kmh === 0)
          .map(
            ({ km }) =>
              line.definition.places.find((place) => Math.abs(place.km - km) < 0.5)?.code ?? `km ${km}`,
          ),
      ),
    ],
    /** When it passed the starting signal of its origin. */
    leftAt: (train: string) =>
      traces[train].find(({ circuit }) => circuit !== traces[train][0].circuit)?.time,
    numbersOn: (date: string) => schedule.journeysOn(date, runningChanges(state)).map(({ number }) => number),
    forecastArrival(train: string) {
      const { paths } = finish(dispatcher.prospect(state, journeys(), bench.now));
      const { points } = paths.find(({ number }) => number === train)!;
      return points.at(-1)!.arrival! + offsetMs;
    },
  };
}
