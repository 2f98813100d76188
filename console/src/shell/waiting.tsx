import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { countWaiting, useQueue } from '../panel/queue/queue-store';
import type { Actor } from '../protocol';
import { REPLAY } from '../replay/words';
import type { AreaSource } from '../state/area-source';
import { useValue } from '../state/observable';
import { SHELL } from './words';

/** Someone who works the line must know that it wants them, even while they look at its past or at another screen. */
export function Waiting({ actor, live }: { actor: Actor; live: AreaSource }): ReactNode {
  const say = useSay();
  const count = countWaiting(useQueue(actor, live));
  const isLost = useValue(live.status) === 'lost';
  if (isLost) return <span className="muted">{say(SHELL.waitingUnknown)}</span>;
  return count > 0 && <mark className="waiting-now">{say(REPLAY.waitingLive(count))}</mark>;
}
