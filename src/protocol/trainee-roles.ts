import type { Role } from './actor';

// No zod here, so that the console can share these values.

/** The roles that an instructor may hand out. None of them can hand out another. */
export const TRAINEE_ROLES = ['dco', 'dm', 'roc', 'maintainer', 'escort', 'driver'] as const satisfies Role[];
export type TraineeRole = (typeof TRAINEE_ROLES)[number];

export const TRAINEE_HOURS = { usual: 8, most: 168 };
