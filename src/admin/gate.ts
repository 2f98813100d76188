import { kindOf } from '../centre/rest';
import type { ServedArea } from '../centre/served-area';
import { unavailable } from '../platform/http';
import type { Actor } from '../protocol/actor';
import type { Obstacle, Safety } from '../protocol/lines';
import { notAtRest, realField } from './rejections';
import { safetyOf } from './safety';

export interface Deciding {
  readonly admin: Actor;
  /** For a simulated field only: to go ahead although it is not at rest. */
  readonly discardSimulation: boolean;
}

/** A list that has trains in it is shown for this many times as long as it took to work out, within a limit. */
const SHOWN_AGAIN = { times: 20, mostMs: 10_000 };

const withTrains = new WeakMap<ServedArea, { safety: Safety; untilMs: number }>();

/** For a screen that keeps asking. Running trains change a long line faster than it could be judged. */
export function safetyToShow(area: ServedArea): Safety {
  const startMs = performance.now();
  const known = withTrains.get(area);
  if (known && startMs < known.untilMs) return known.safety;
  const safety = safetyNow(area);
  const endMs = performance.now();
  const untilMs = endMs + Math.min((endMs - startMs) * SHOWN_AGAIN.times, SHOWN_AGAIN.mostMs);
  if (safety.obstacles.some(({ key }) => kindOf(key) === 'train')) withTrains.set(area, { safety, untilMs });
  return safety;
}

function safetyNow({ writer, field, clock, line }: ServedArea): Safety {
  if (!writer.tenure) throw unavailable(line.area);
  return safetyOf(writer.tenure, field, clock.now());
}

/** The check that the host makes in the writer's turn. It remembers what it found, for the answer. */
export class Gate {
  private obstacles: readonly Obstacle[] = [];

  constructor(
    private readonly area: ServedArea,
    private readonly deciding: Deciding,
  ) {
    if (deciding.discardSimulation && area.field !== 'simulated') throw realField();
  }

  readonly isOpen = (): boolean => {
    if (!this.area.writer.tenure) return false;
    this.obstacles = safetyNow(this.area).obstacles;
    return this.obstacles.length === 0 || this.deciding.discardSimulation;
  };

  get discarded(): { discarded?: true } {
    return this.obstacles.length > 0 ? { discarded: true } : {};
  }

  refusal(): Error {
    const isBarred = this.obstacles.length > 0 && !this.deciding.discardSimulation;
    return isBarred ? notAtRest(this.obstacles) : unavailable(this.area.line.area);
  }
}
