/** One way in which a step did not go as its scenario says. */
export interface Mismatch {
  readonly expected: string;
  readonly found: string;
}
