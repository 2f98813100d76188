// No zod here, so that the console can share these values.

/** The kind of the centre's control that says how fast the area's clock runs. `0` is a pause. */
export const CLOCK_RATE = 'clock-rate';
export const MAX_CLOCK_RATE = 20;
