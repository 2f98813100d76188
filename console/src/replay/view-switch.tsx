import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Actor } from '../protocol';
import { Waiting } from '../shell/waiting';
import type { AreaSource } from '../state/area-source';
import { mayReplay, showView } from './address';
import { REPLAY } from './words';

interface Props {
  actor: Actor;
  live: AreaSource;
  isPast: boolean;
}

export function ViewSwitch({ actor, live, isPast }: Props): ReactNode {
  const say = useSay();
  if (!mayReplay(actor)) return null;
  return (
    <div className="switch view-switch" role="group" aria-label={say(REPLAY.view)}>
      <button type="button" aria-pressed={!isPast} onClick={() => isPast && showView(live.area, 'live')}>
        {say(REPLAY.live)} {isPast && <Waiting actor={actor} live={live} />}
      </button>
      <button type="button" aria-pressed={isPast} onClick={() => isPast || showView(live.area, 'replay')}>
        {say(REPLAY.replay)}
      </button>
    </div>
  );
}
