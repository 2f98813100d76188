// No zod here, so that the console can share these values.

/** No line file's code has a dot, so a training area can never be taken for one that a file describes. */
export const TRAINING_SUFFIX = /\.T[1-9]\d{0,8}$/;

export function trainingCode(origin: string, serial: number): string {
  return `${origin}.T${serial}`;
}

/** The area that a training area belongs to. Any other is its own origin. */
export function originOf(area: string): string {
  return area.replace(TRAINING_SUFFIX, '');
}

export function isTraining(area: string): boolean {
  return TRAINING_SUFFIX.test(area);
}
