import type { Subject } from '../line/model';
import type { WireCommand } from './command';
import { keyed, slot, type AreaState } from './state';

/** The table of the DCO's commands, which this clause makes binding, classes them as protected or safe. */
export const COMMAND_TABLE = '2.2.3.1';

/** A protected or safe command that waits for its confirmation. */
export type Pending = {
  readonly wire: WireCommand;
  readonly by: string;
  readonly expires: number;
  /** In English: what its giver was told would happen. */
  readonly consequence: string;
  readonly code?: string;
  /** While it waits, its PdS takes no other remote command. */
  readonly exclusive?: true;
};

/** By token. */
export const pending = slot<Subject, Pending | undefined>('pending-confirmation', undefined);

export function isLive(state: AreaState, { expires }: Pending): boolean {
  return state.now <= expires;
}

export function dropPending(state: AreaState, isVoid: (waiting: Pending) => boolean): void {
  for (const [token, waiting] of pending.all(state)) {
    if (isVoid(waiting)) pending.set(state, keyed(token), undefined);
  }
}
