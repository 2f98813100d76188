import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { alarmsAt, isUnacknowledged } from '../line/alarms';
import { isAlarming, tasksOf } from '../messages/tasks';
import type { Actor } from '../protocol';
import type { AreaSource } from '../state/area-source';
import { useValue } from '../state/observable';
import { alarmsOf } from '../trains/alarms';
import { ownSteps } from '../trains/steps';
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

/** Someone who works the line must know that it wants them, even while they look at its past. */
function Waiting({ actor, live }: Omit<Props, 'isPast'>): ReactNode {
  const say = useSay();
  const { controls } = live;
  useValue(controls.revision);
  const trains = useValue(controls.trains.open);
  const stations = useValue(live.description)?.layout.stations ?? [];
  const alarms = [
    ...stations.flatMap(({ code }) => alarmsAt(code, controls.of(code).get())),
    ...trains.flatMap(alarmsOf),
  ].filter(isUnacknowledged);
  const count =
    (actor.role === 'dco' ? alarms.length : 0) +
    tasksOf(actor, stations, controls).filter(isAlarming).length +
    trains.flatMap((train) => ownSteps(train, actor)).length;
  return count > 0 && <mark>{say(REPLAY.waitingLive(count))}</mark>;
}
