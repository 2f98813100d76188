import { language } from '../language/language';
import type { AreaEntry } from '../server/areas';
import { useAction, type Action } from '../server/use-action';
import { openArea } from '../shell/open-area';

/** A new area takes a few seconds to start. */
const TIMEOUT_MS = 60_000;

/** Launches an exercise, and goes to its area. */
export function useLaunch(): Action & { launch: (id: string) => void } {
  const action = useAction({ timeoutMs: TIMEOUT_MS });
  const launch = async (id: string): Promise<void> => {
    const path = `exercises/${encodeURIComponent(id)}/attempts`;
    const done = await action.send<AreaEntry>('POST', path, { language: language.get() });
    if (done) await openArea(done.value.area);
  };
  return { ...action, launch: (id) => void launch(id) };
}
