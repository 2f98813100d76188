// No zod here, so that the console can share this.

/** The most commands that one check may ask about. */
export const MAX_CHECKED = 200;
