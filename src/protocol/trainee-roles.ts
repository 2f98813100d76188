import type { Actor, Role } from './actor';
import { isTraining } from './training-code';

// No zod here, so that the console can share these values.

/** The roles that an instructor may hand out. None of them can hand out another. */
export const TRAINEE_ROLES = ['dco', 'dm', 'roc', 'maintainer', 'escort', 'driver'] as const satisfies Role[];
export type TraineeRole = (typeof TRAINEE_ROLES)[number];

export const TRAINEE_HOURS = { usual: 8, most: 168 };

/** Whoever has one of those roles in one training area, and nowhere else. */
export function isTrainee({ role, areas = [] }: Actor): boolean {
  return areas.length === 1 && areas.every(isTraining) && TRAINEE_ROLES.some((each) => each === role);
}
