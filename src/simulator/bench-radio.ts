import { trainKey } from '../protocol/onboard';
import type { Verdict } from '../protocol/outcome';
import type { Bench } from './bench';
import type { Radio, TrainCommand } from './radio';

export interface Rejection {
  readonly command: TrainCommand;
  readonly verdict: Verdict;
}

/** Joins trains straight to a bench's rules, and lists what those do not accept. */
export function radioTo(bench: Bench, rejected: Rejection[]): Radio {
  // A driver listens every second, so each key is built only once.
  const keys = new Map<string, Record<string, string>>();
  return {
    isUp: () => true,
    control(train, kind) {
      let ofTrain = keys.get(train);
      if (!ofTrain) keys.set(train, (ofTrain = {}));
      return bench.area.controls.get((ofTrain[kind] ??= trainKey(train, kind)));
    },
    send(role, command) {
      const { train } = command;
      const verdict = bench.command(
        { id: `${role}-${train}`, name: `${role} ${train}`, role, train },
        command,
      );
      if (verdict.status !== 'accepted') rejected.push({ command, verdict });
    },
  };
}
