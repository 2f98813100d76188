import type { Role } from './actor';

// No zod here, so that the console can share these values.

export const TRIAL_ROLES = ['dco', 'instructor'] as const satisfies Role[];

/** The longest day, with room on either side. */
export const MAX_GRAPH_HOURS = 30;
