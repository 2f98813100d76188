import type { FaultList } from '../protocol';
import type { Method } from '../server/http';
import { useAction, type Action } from '../server/use-action';
import { useResource, type Resource } from '../server/use-resource';

const EVERY_MS = 1500;

export type Faults = Resource<FaultList>;

/** They are asked for and not pushed, since every console hears the pushes. */
export function useFaults(): Faults {
  return useResource<FaultList>('faults', { everyMs: EVERY_MS });
}

export interface Disturbing extends Pick<Action, 'disabled' | 'failure'> {
  send: (method: Exclude<Method, 'GET'>, path: string, body?: object) => void;
}

/** Sends a fault, a repair or a delay, and then reads the list again. */
export function useDisturbing({ reload }: Faults): Disturbing {
  const { send, disabled, isBusy, failure } = useAction();
  return {
    send: (...request) => void (isBusy || send(...request).then(reload)),
    // A button that was disabled for the moment of a request would lose the focus.
    disabled: disabled && !isBusy,
    failure,
  };
}
