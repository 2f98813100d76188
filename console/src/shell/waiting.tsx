import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { alarmsAt, isUnacknowledged } from '../line/alarms';
import { isAlarming, tasksOf } from '../messages/tasks';
import type { Actor } from '../protocol';
import { useIsWatching } from '../shift/duty';
import type { AreaSource } from '../state/area-source';
import { useValue } from '../state/observable';
import { alarmsOf } from '../trains/alarms';
import { ownSteps } from '../trains/steps';
import { REPLAY } from '../replay/words';
import { SHELL } from './words';

/** Someone who works the line must know that it wants them, even while they look at its past or at another screen. */
export function Waiting({ actor, live }: { actor: Actor; live: AreaSource }): ReactNode {
  const say = useSay();
  const { controls } = live;
  useValue(controls.notices);
  const isLost = useValue(live.status) === 'lost';
  const trains = useValue(controls.trains.open);
  const isWatching = useIsWatching(actor, live);
  const stations = useValue(live.description)?.layout.stations ?? [];
  const alarms = [
    ...stations.flatMap(({ code }) => alarmsAt(code, controls.of(code).get())),
    ...trains.flatMap(alarmsOf),
  ].filter(isUnacknowledged);
  const count =
    (actor.role === 'dco' ? alarms.length : 0) +
    tasksOf(actor, stations, controls).filter(isAlarming).length +
    trains.flatMap((train) => ownSteps(train, actor)).length;
  if (isLost) return <span className="muted">{say(SHELL.waitingUnknown)}</span>;
  return count > 0 && !isWatching && <mark className="waiting-now">{say(REPLAY.waitingLive(count))}</mark>;
}
