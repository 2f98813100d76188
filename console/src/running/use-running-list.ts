import { useMemo } from 'react';
import { CENTRE_PREFIX, parseRunningList, type RunningLists } from '../protocol';
import { useControl } from '../state/workstation';

export function useRunningList<Kind extends keyof RunningLists>(kind: Kind): RunningLists[Kind][] {
  const control = useControl(CENTRE_PREFIX, kind);
  return useMemo(() => parseRunningList(kind, control), [kind, control]);
}
