import type { Prospect } from '../../src/protocol/traffic';
import { trainListSchema, type TrainList } from '../../src/protocol/train-list';
import { runningChanges } from '../../src/running/changes';
import type { Bench } from '../../src/simulator/bench';
import { trainListOf } from '../../src/train-lists/train-list';

/** A post's list, given what is forecast. */
export function listOn({ area, line, now }: Bench, code: string, paths: Prospect['paths'] = []): TrainList {
  const { state, controls } = area;
  return trainListSchema.parse(
    trainListOf({
      state,
      controls,
      station: line.stations.get(code)!,
      prospect: { time: now, paths, conflicts: [], lateMs: 0 },
      journeys: state.schedule?.journeysAround(now, runningChanges(state)) ?? [],
      offsetMs: state.schedule?.offsetMs ?? 0,
    }),
  );
}
