import type { Controls } from './controls';
import { TRAIN_PREFIX, trainKey } from './onboard';

// A train's keys stay after it has gone, so on a busy line most keys say the same of hundreds of trains.

/** Trains that have the same value for each kind of control. */
export interface AlikeTrains {
  trains: string[];
  /** By kind. */
  controls: Controls;
}

/** A key in `controls` comes before what `alike` says of it. */
export interface FoldedControls {
  controls: Controls;
  alike: AlikeTrains[];
}

const PREFIX = `${TRAIN_PREFIX}/`;

export function fold(all: Controls): FoldedControls {
  const controls: Controls = {};
  const byTrain = new Map<string, Controls>();
  for (const [key, value] of Object.entries(all)) {
    const slash = key.startsWith(PREFIX) ? key.indexOf('/', PREFIX.length) : -1;
    if (slash === -1) {
      controls[key] = value;
      continue;
    }
    const train = key.slice(PREFIX.length, slash);
    const own = byTrain.get(train) ?? {};
    own[key.slice(slash + 1)] = value;
    byTrain.set(train, own);
  }
  const groups = new Map<string, AlikeTrains>();
  for (const [train, own] of byTrain) {
    const likeness = JSON.stringify(own);
    const group = groups.get(likeness) ?? { trains: [], controls: own };
    group.trains.push(train);
    groups.set(likeness, group);
  }
  return { controls, alike: [...groups.values()] };
}

export function unfold({ controls, alike }: FoldedControls): Controls {
  const all = { ...controls };
  for (const group of alike) {
    const kinds = Object.entries(group.controls);
    for (const train of group.trains) for (const [kind, value] of kinds) all[trainKey(train, kind)] ??= value;
  }
  return all;
}
