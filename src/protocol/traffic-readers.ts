import type { Role } from './actor';

// No zod here, so that the console can share this.

/** Those who may see how the whole line runs: its timetable screen, train graph and punctuality. */
export const TRAFFIC_READERS = [
  'dco',
  'dm',
  'roc',
  'dci',
  'instructor',
  'auditor',
  'admin',
] as const satisfies Role[];
