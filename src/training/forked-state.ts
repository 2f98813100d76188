import type { Inner } from '../rules/state';

/** The slots, by how their names begin, that belong to the original's record or to the people who worked it. */
const LEFT_BEHIND = ['pending-confirmation', 'record-', 'voice-recordings', 'clock-rate', 'shift-'];

/** What the rules of a fork begin with. */
export function forkedState(inner: Inner): Inner {
  return Object.fromEntries(
    Object.entries(inner).filter(([key]) => !LEFT_BEHIND.some((prefix) => key.startsWith(prefix))),
  );
}
