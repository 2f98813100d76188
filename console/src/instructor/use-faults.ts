import { formatTime } from '../language/time';
import type { FaultList } from '../protocol';
import type { Method } from '../server/http';
import { useAction, type Action } from '../server/use-action';
import { useResource, type Resource } from '../server/use-resource';
import { usePart } from '../state/observable';
import { useWorkstation } from '../state/workstation';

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

/** Writes an instant of the record as the area's clock showed it. */
export function useAreaTime(): (timeMs: number, style?: 'minutes' | 'seconds') => string {
  const { link, line } = useWorkstation();
  const offsetMs = usePart(link.timetable, (timetable) => timetable?.clockOffsetMs ?? 0);
  return (timeMs, style = 'minutes') => formatTime(timeMs + offsetMs, line.layout.timezone, style);
}
