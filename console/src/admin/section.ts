import type { LineSummary } from '../protocol';

/** How often the lists ask again, to show what other admins and the command line have changed. */
export const REFRESH_MS = 3000;

/** What each part of the screen is given. */
export interface SectionProps {
  lines: readonly LineSummary[];
  /** Counts the changes made from this screen, so that everything is read again after one. */
  revision: number;
  onChanged: () => void;
}

export const SAFETY_REFRESH_MS = 1000;

/** A large line takes a while to read, and its field to attach. */
export const SWITCH_TIMEOUT_MS = 60_000;
