import type { Entry } from '../protocol/record';
import { RecordedState } from './recorded-state';

/** Applies an entry of a record that may be damaged. Returns whether it followed on and could be read. */
export function applyAsFound(state: RecordedState, entry: Entry): boolean {
  const follows = entry.seq === state.head.seq + 1;
  state.head = { ...state.head, seq: entry.seq - 1 };
  try {
    state.apply(entry);
    return follows;
  } catch {
    return false;
  }
}

/** What the entries that remain add up to, with no trust in any snapshot. */
export async function salvage(archive: { select(): AsyncIterable<Entry> }): Promise<RecordedState> {
  const state = new RecordedState();
  for await (const entry of archive.select()) applyAsFound(state, entry);
  return state;
}
