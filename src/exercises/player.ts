import type { Move } from './model';
import type { Progress } from './progress';
import { dueTime } from './script';
import { holds } from './triggers';

/** A person takes a moment over each command, and a solution that needs them quicker is none. */
const THINKING_MS = 5000;

/** Plays the trainee by a list of moves, each in its turn. */
export class Player {
  private played = 0;
  private armedAt?: number;

  constructor(private readonly moves: readonly Move[]) {}

  /** The first move that has not been made. */
  get pending(): Move | undefined {
    return this.moves[this.played];
  }

  /** The move to make now, if one is due. */
  next(progress: Progress, now: number): Move | undefined {
    const move = this.pending;
    if (!move || progress.end) return undefined;
    if (holds(move, progress)) this.armedAt ??= now;
    if (now < dueTime({ waitMs: THINKING_MS, ...move }, this.armedAt, progress)) return undefined;
    this.played++;
    this.armedAt = undefined;
    return move;
  }
}
