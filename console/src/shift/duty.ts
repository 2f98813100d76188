import { useMemo } from 'react';
import { CENTRE_PREFIX, isWatching, parseDuty, SHIFT, type Actor, type Duty } from '../protocol';
import type { AreaSource } from '../state/area-source';
import type { ControlStore } from '../state/control-store';
import { Observable, usePart } from '../state/observable';

/** Whether the handover sheet is open. */
export const isSheetOpen = new Observable(false);

export function dutyIn(controls: ControlStore): Duty {
  return parseDuty(controls.of(CENTRE_PREFIX).get().read(SHIFT));
}

/** Undefined until the server has told us. */
export function useDuty({ controls }: AreaSource): Duty | undefined {
  const control = usePart(controls.of(CENTRE_PREFIX), ({ values }) => values[SHIFT]);
  return useMemo(() => (control === undefined ? undefined : parseDuty(control)), [control]);
}

export function useIsWatching(actor: Actor, { controls }: AreaSource): boolean {
  return usePart(controls.of(CENTRE_PREFIX), (centre) => isWatching(actor, parseDuty(centre.read(SHIFT))));
}
