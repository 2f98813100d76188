import type { Delay, SimulatedTrain, TrainDisturbance } from '../protocol/disturbances';
import type { Text } from '../protocol/text';
import { firstStop, lastStop, type Journey, type Stop } from '../timetable/journey';
import { objectionTo } from './cabs';
import { entryOf, type Entry } from './entry';
import { Faults } from './faults';
import type { Hold } from './holds';
import type { Traffic } from './traffic';
import { Train } from './train';

const MINUTE_MS = 60_000;
/** A number comes again the next day, and that train is not the one that is meant. */
const TO_COME_MS = 6 * 3_600_000;

/** In order of time. Those of the plan have no entry of their own until they are due, or are disturbed. */
function toCome({ entries, planned }: Traffic, now: number): Entry[] {
  const entered = new Set(entries.map(({ journey }) => journey.id));
  const later = planned.filter(
    ({ id, startsAt }) => startsAt > now && startsAt <= now + TO_COME_MS && !entered.has(id),
  );
  return [...entries, ...later.map((journey) => entryOf(journey))].sort(
    (one, other) => one.journey.startsAt - other.journey.startsAt,
  );
}

/** The train with that number on the line or, failing that, the next to come. */
export function findTrain(traffic: Traffic, number: string, now: number): Train | Entry | undefined {
  const hasNumber = ({ journey }: { journey: Journey }): boolean => journey.number === number;
  return traffic.trains.find(hasNumber) ?? toCome(traffic, now).find(hasNumber);
}

/** Where it stands or has yet to call, and will leave again. */
function stopsLeft(train: Train | Entry): string[] {
  const { stops, terminus } = train.journey;
  const left: readonly (Stop | undefined)[] =
    train instanceof Train
      ? [train.itinerary.standsAt, ...stops.slice(train.itinerary.arrivals.length)]
      : stops;
  return left.flatMap((stop) => (stop && stop.place !== terminus ? stop.place : []));
}

function objectionToDelay(train: Train | Entry, { train: number, place, here }: Delay): Text | undefined {
  if (here && place !== undefined)
    return {
      en: 'Give a stop or "here", not both.',
      it: 'Indicare una fermata oppure "here", non entrambi.',
    };
  if (place !== undefined && !stopsLeft(train).includes(place)) {
    return {
      en: `Train ${number} has no stop left at ${place}.`,
      it: `Il treno ${number} non deve più ripartire da una fermata a ${place}.`,
    };
  }
  if (!(train instanceof Train)) return undefined;
  if (train.desk)
    return {
      en: `A person is driving train ${number}.`,
      it: `Il treno ${number} è condotto da una persona.`,
    };
  return train.itinerary.hasEnded()
    ? { en: `Train ${number} has ended its run.`, it: `Il treno ${number} ha terminato la corsa.` }
    : undefined;
}

/** Why it cannot be done to that train, if it cannot. */
export function objectionFrom(
  traffic: Traffic,
  train: Train | Entry,
  disturbance: TrainDisturbance,
): Text | undefined {
  if (disturbance.type === 'fault.inject') return objectionTo(traffic.line, train.journey, disturbance);
  return disturbance.type === 'delay.inject' ? objectionToDelay(train, disturbance) : undefined;
}

export function disturbTrain(
  traffic: Traffic,
  train: Train | Entry,
  disturbance: TrainDisturbance,
  now: number,
): void {
  if (!(train instanceof Train)) {
    traffic.entries = traffic.entries.filter((entry) => entry !== train);
    traffic.expect([disturbed(train, disturbance, now)]);
  } else if (disturbance.type === 'fault.inject') {
    train.ssb.injected.add(disturbance);
  } else if (disturbance.type === 'delay.inject') {
    const { minutes, here, place = stopsLeft(train)[0] } = disturbance;
    train.holds.add({ ms: minutes * MINUTE_MS, place: here ? undefined : place });
  } else {
    train.ssb.injected.pending = [];
    train.holds.withdraw();
  }
}

function disturbed(entry: Entry, disturbance: TrainDisturbance, now: number): Entry {
  const { journey, delayMs, holds = [] } = entry;
  if (disturbance.type === 'fault.withdraw')
    return { journey, delayMs: 0, at: Math.max(journey.startsAt, Math.min(entry.at, now)) };
  if (disturbance.type === 'fault.inject') {
    const faults = new Faults(entry.faults);
    faults.add(disturbance);
    return { ...entry, faults: faults.pending };
  }
  const { minutes, place } = disturbance;
  const ms = minutes * MINUTE_MS;
  if (place !== undefined && place !== journey.origin) return { ...entry, holds: [...holds, { ms, place }] };
  // One that is waiting for room is late already, and loses this time on top.
  const waitedMs = Math.max(0, now - entry.at);
  return { ...entry, ...entryOf(journey, delayMs + waitedMs + ms) };
}

export function simulatedTrains(traffic: Traffic, now: number): SimulatedTrain[] {
  const view = (train: Train | Entry, holds: readonly Hold[] = []): Omit<SimulatedTrain, 'faults'> => ({
    train: train.journey.number,
    kind: train.journey.kind,
    from: firstStop(train.journey).place,
    to: lastStop(train.journey).place,
    stops: stopsLeft(train),
    holds: holds.map(({ ms, place }) => ({ minutes: ms / MINUTE_MS, place })),
  });
  return [
    ...traffic.trains.map((train) => ({
      ...view(train, train.holds.state.pending),
      faults: [...train.ssb.injected.pending],
      heldUntil: train.holds.heldUntil(now),
    })),
    ...toCome(traffic, now).map((entry) => ({
      ...view(entry, entry.holds),
      faults: [...(entry.faults ?? [])],
      dueAt: entry.journey.origin === undefined ? entry.journey.startsAt : firstStop(entry.journey).departure,
      lateMinutes: Math.round(entry.delayMs / MINUTE_MS),
    })),
  ];
}
