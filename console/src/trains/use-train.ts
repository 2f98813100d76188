import type { Mark } from '../language/trains';
import type { Service } from '../line/next-call';
import type { TrainOnLine } from '../line/trains';
import type { Actor } from '../protocol';
import { enteredMarks } from '../running/train-data';
import { usePart, useValue } from '../state/observable';
import type { TrainControls } from '../state/train-store';
import { useWorkstation } from '../state/workstation';
import { alarmMark } from './alarms';
import { ownSteps } from './steps';
import type { TrainScene } from './train-scene';

const BY_NUMBER = new Intl.Collator('en', { numeric: true });

export function useDescribed(train: string): TrainOnLine | undefined {
  return usePart(useWorkstation().tracker.trains, (trains) => trains.find(({ id }) => id === train));
}

export function useService(train: string): Service | undefined {
  const { timetable } = useWorkstation().link;
  return usePart(timetable, (view) => view?.trains.find(({ number }) => number === train));
}

export function useTrainScene(train: string): TrainScene {
  const { line, actor, commands, link } = useWorkstation();
  const controls = useValue(link.controls.trains.of(train));
  return { line, actor, commands, controls, described: useDescribed(train) };
}

export function marksOf(controls: TrainControls, actor: Actor): Mark[] {
  const alarm = alarmMark(controls);
  return [
    ...(ownSteps(controls, actor).length > 0 ? (['call'] as const) : []),
    ...(alarm ? [alarm] : []),
    ...enteredMarks(controls),
  ];
}

/** It renders again only when a mark changes, and so not for a routine report. */
export function useMarks(train: string): Mark[] {
  const { link, actor, isWatching } = useWorkstation();
  const marks = usePart(link.controls.trains.of(train), (now) => marksOf(now, actor).join(' '));
  return marks ? (marks.split(' ') as Mark[]).filter((mark) => !isWatching || mark !== 'call') : [];
}

/** The ids of those that are described or have an open file. By number, so that rows stay under the pointer. */
export function useListedTrains(): string[] {
  const { tracker, link } = useWorkstation();
  const described = useValue(tracker.trains).map(({ id }) => id);
  const filed = useValue(link.controls.trains.open).map(({ number }) => number);
  return [...new Set([...described, ...filed])].sort(BY_NUMBER.compare);
}

/** In minutes, and 0 unless it is late. */
export function useDelay(train: string): number {
  return usePart(useWorkstation().tracker.delays.minutes, (minutes) => minutes.get(train) ?? 0);
}
