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
  const { forecast, conflicts } = scene;
  const isTrial = forecast !== null && conflicts !== forecast.conflicts;
  const overdue = forecast?.paths.filter(({ state }) => state === 'overdue') ?? [];
  return (
    <>
      <section aria-label={say(GRAPH.conflicts)}>
        <h2>{say(isTrial ? GRAPH.conflictsInTrial : GRAPH.conflicts)}</h2>
        {conflicts.length === 0 && (
          <p className="muted">{say(forecast ? GRAPH.noConflicts : GRAPH.noForecast)}</p>
        )}
        <ConflictList conflicts={conflicts} scene={scene} actions={actions} />
        {forecast && !isTrial && (
          <p>
            {say(GRAPH.totalDelay)}: {say(minutesText(forecast.lateMs))}
          </p>
        )}
        {overdue.length > 0 && (
          <p className="notice">
            {say(GRAPH.overdue)}: {overdue.map(({ number }) => number).join(', ')}
          </p>
        )}
      </section>
      <BindingList />
      <RestrictionList scene={scene} />
    </>
  );
}
