import type { TrainOnLine } from '../line/trains';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import type { TrainScene } from './train-scene';

export function useDescribed(train: string): TrainOnLine | undefined {
  return usePart(useWorkstation().tracker.trains, (trains) => trains.find(({ id }) => id === train));
}

export function useTrainScene(train: string): TrainScene {
  const { line, actor, commands, link } = useWorkstation();
  const controls = useValue(link.controls.trains.of(train));
  return { line, actor, commands, controls, described: useDescribed(train) };
}
