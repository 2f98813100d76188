import type { Area } from '../area/area';
import { Roster } from '../dispatch/roster';
import type { Station } from '../line/model';
import { motion, status } from '../onboard/feed';
import { origin } from '../onboard/whereabouts';
import { keyOf } from '../rules/feature';
import { MONITORS, monitorsOf } from '../rules/monitors';
import { trainOf, type AreaState } from '../rules/state';
import { runningChanges } from '../running/changes';
import { scheduleKey, type WorldState } from '../simulator/world';
import { Yard } from '../simulator/yard';
import { circuitReading, crossingReading, linked, pointReading, shoeReading } from '../stations/equipment';
import { monitorReading } from '../stations/monitored';
import type { Journey } from '../timetable/journey';
import type { Schedule } from '../timetable/schedule';
import { circuitsOf } from '../trains/describer';
import { trainFrom } from './forked-train';

/**
 * A simulated field that would have told the centre what it knew. The record is all that it goes by, so the moment
 * may be a real railway's. `isAwaited` picks the journeys that are late in coming on to the line.
 */
export function worldFrom(
  { line, state, outputs }: Area,
  schedule: Schedule,
  isAwaited: (journey: Journey) => boolean,
  now: number,
): WorldState {
  const yard = new Yard(line, {
    outputs: Object.fromEntries(outputs),
    movements: {},
    occupied: {},
    failed: {},
  });
  const changes = runningChanges(state);
  const journeys = schedule.journeysAround(now, changes);
  const trains = new Roster().sightings(state, journeys, now).map(({ journey }) => {
    const train = trainOf(journey.number);
    const circuits = circuitsOf(state, journey.number);
    const sighted = {
      journey,
      circuits,
      status: status.get(state, train),
      reported: motion.get(state, train),
      isAtOrigin: origin.get(state, train) !== undefined,
    };
    return trainFrom(line, yard, sighted, now);
  });
  for (const train of trains) for (const { circuit } of train.motion.path) yard.setOccupied(circuit, true);

  const stations = [...line.stations.values()];
  const heard = stations.filter((station) => linked.get(state, station));
  for (const station of heard) copyFaults(state, station, yard);
  // With none heard, it was the centre that had been away.
  const cut = heard.length === 0 ? [] : stations.filter((station) => !heard.includes(station));

  const running = new Set(trains.map(({ journey }) => journey.number));
  const entries = journeys
    .filter((journey) => journey.startsAt <= now && !running.has(journey.number) && isAwaited(journey))
    .map((journey) => ({ journey, at: now, delayMs: 0 }));
  return {
    yard: yard.save(),
    traffic: { trains: trains.map((train) => train.save()), entries },
    time: now,
    schedule: scheduleKey(schedule),
    amendedTo: Math.max(0, ...changes.map(({ serial }) => serial)),
    cutLinks: cut.map(({ code }) => code),
  };
}

/** What could not be read has failed, and what is occupied by no train of the timetable is falsely so. */
function copyFaults(state: AreaState, station: Station, yard: Yard): void {
  const fail = (key: string, hasFailed: boolean): void => {
    if (hasFailed) yard.setFailed(key, true);
  };
  for (const circuit of station.circuits.values()) {
    const [key, reading] = [keyOf('circuit', circuit), circuitReading.get(state, circuit)];
    fail(key, reading === 'unknown');
    if (reading === 'occupied' && !yard.detects(circuit)) yard.setPhantom(key, true);
  }
  for (const point of station.points.values())
    fail(keyOf('point', point), pointReading.get(state, point) === 'unknown');
  for (const crossing of station.crossings.values())
    fail(keyOf('crossing', crossing), crossingReading.get(state, crossing) === 'unknown');
  for (const shoe of station.shoes.values())
    fail(keyOf('shoe', shoe), shoeReading.get(state, shoe) === 'unknown');
  for (const { key, kind, subject } of monitorsOf(station))
    fail(key, monitorReading[kind].get(state, subject) === MONITORS[kind].fault);
}
