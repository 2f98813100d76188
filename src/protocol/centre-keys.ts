/** Begins the keys that belong to the whole area. */
export const CENTRE_PREFIX = 'centre';

export function centreKey(kind: string): string {
  return `${CENTRE_PREFIX}/${kind}`;
}
