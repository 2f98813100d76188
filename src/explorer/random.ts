import { present } from '../line/graph';

/** Mulberry32: the same seed gives the same run on every machine. */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to, but without, `limit`. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return present(this.pickAny(choices), 'something to choose');
  }

  pickAny<T>(choices: Iterable<T>): T | undefined {
    const list = Array.isArray(choices) ? (choices as T[]) : [...choices];
    return list[this.below(list.length)];
  }

  /** Of a few picks, the one that has been had least often. */
  pickRare<T>(choices: readonly T[], picks: number, timesHad: (choice: T) => number): T {
    const first = this.pick(choices);
    if (picks <= 1) return first;
    const other = this.pickRare(choices, picks - 1, timesHad);
    return timesHad(other) < timesHad(first) ? other : first;
  }

  private fraction(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }
}
