import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { BindingList } from './binding-list';
import { ConflictList } from './conflict-list';
import { RestrictionList } from './restrictions';
import type { Actions, Scene } from './scene';
import { GRAPH, minutesText } from './words';

/** The panel while no train is selected. */
export function Overview({ scene, actions }: { scene: Scene; actions: Actions }): ReactNode {
  const say = useSay();
  const { forecast, conflicts, span } = scene;
  const isTrial = forecast !== null && conflicts !== forecast.conflicts;
  const overdue = forecast?.paths.filter(({ state }) => state === 'overdue') ?? [];
  const inSight = conflicts.filter(({ time }) => span.from <= time && time <= span.to);
  return (
    <>
      {forecast && !isTrial && (
        <section>
          <p>
            {say(GRAPH.totalDelay)}: <strong>{say(minutesText(forecast.lateMs))}</strong>
          </p>
          {overdue.length > 0 && (
            <p className="notice">
              {say(GRAPH.overdue)}: {overdue.map(({ number }) => number).join(', ')}
            </p>
          )}
        </section>
      )}
      <BindingList />
      <RestrictionList scene={scene} />
      <section aria-label={say(GRAPH.conflicts)}>
        <h2>{say(isTrial ? GRAPH.conflictsInTrial : GRAPH.conflicts)}</h2>
        {inSight.length === 0 && (
          <p className="muted">{say(forecast ? GRAPH.noConflicts : GRAPH.noForecast)}</p>
        )}
        <ConflictList conflicts={inSight} scene={scene} actions={actions} />
        {conflicts.length > inSight.length && (
          <p className="muted">{say(GRAPH.outOfSight(conflicts.length - inSight.length))}</p>
        )}
      </section>
    </>
  );
}
