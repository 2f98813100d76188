import type { Block, Station } from '../line/model';
import { opposite, SIDES } from '../protocol/names';
import { stationSide, type AreaState } from '../rules/state';
import { callOf, plannedOrder } from '../succession/lists';
import { leavingStage } from './forecast/course';
import type { Rehearsal } from './forecast/rehearsal';
import type { Passage, Runner } from './forecast/runner';
import { arrangements, type Arrangement, type PlanEvent } from './plan';

interface Departure extends Pick<Passage, 'stage' | 'route'> {
  readonly runner: Runner;
  readonly time: number;
}

/** What a rehearsal changes in the plan in force. Times are left out, so that the record grows only with decisions. */
export function planChanges(state: AreaState, rehearsal: Rehearsal): PlanEvent | undefined {
  // Lists go by number, so a run whose number is still in use stays out of them. Running trains come first.
  const listed = rehearsal.runners.filter(
    (runner, index, all) =>
      all.findIndex(({ player }) => player.journey.number === runner.player.journey.number) === index,
  );
  const departures = listed
    .flatMap((runner) =>
      runner.passages
        .filter(({ stage, time }) => stage.kind === 'leave' && time !== undefined)
        .map(({ stage, route, time = 0 }): Departure => ({ stage, route, runner, time })),
    )
    .sort((first, second) => first.time - second.time);
  const orders = new Map<string, Set<string>>();
  for (const { stage, runner } of departures) {
    const { id } = stationSide(stage.station, runner.player.journey.heading);
    orders.set(id, (orders.get(id) ?? new Set<string>()).add(runner.player.journey.number));
  }
  const lists = [...state.line.stations.values()].flatMap((station) =>
    SIDES.flatMap((side) => {
      const list = stationSide(station, side);
      const trains = [...(orders.get(list.id) ?? [])];
      // The rules themselves take a train off the list as it leaves.
      const inForce = plannedOrder
        .get(state, list)
        .filter((number) => !isLeaving(rehearsal, number, station));
      return trains.join() === inForce.join() ? [] : { station: station.code, side, trains };
    }),
  );

  const wanted = arrangementsOf(rehearsal, departures);
  const changed = [...new Set([...arrangements.all(state).keys(), ...wanted.keys()])].flatMap((id) => {
    const [before, after] = [arrangements.all(state).get(id), wanted.get(id)];
    const [station = '', train = ''] = id.split('/');
    return before?.track === after?.track && before?.meets === after?.meets
      ? []
      : { station, train, ...after };
  });
  return lists.length + changed.length > 0
    ? { type: 'dispatch.plan', lists, arrangements: changed }
    : undefined;
}

function isLeaving({ runners }: Rehearsal, number: string, station: Station): boolean {
  return runners.some(
    ({ player: { journey, position, course } }) =>
      journey.number === number && position?.stage === leavingStage(course, station),
  );
}

function arrangementsOf({ runners }: Rehearsal, departures: readonly Departure[]): Map<string, Arrangement> {
  const wanted = new Map<string, Arrangement>();
  for (const { yieldings, passages, player } of runners) {
    for (const { station } of yieldings.filter(({ standsAside }) => standsAside)) {
      const track = passages.find(({ stage }) => stage.kind === 'arrive' && stage.station === station)
        ?.circuit.name;
      if (track !== undefined) wanted.set(callOf(station, player.journey.number).id, { track });
    }
  }
  const lastOn = new Map<Block, Partial<Record<string, string>>>();
  for (const { route, runner, stage } of departures) {
    const block = route?.exit?.lineTrack.block;
    if (!block) continue;
    const { number, heading } = runner.player.journey;
    const meets = lastOn.get(block)?.[opposite(heading)];
    const { id } = callOf(stage.station, number);
    if (meets !== undefined) wanted.set(id, { ...wanted.get(id), meets });
    lastOn.set(block, { ...lastOn.get(block), [heading]: number });
  }
  return wanted;
}
