import type { ReactNode } from 'react';
import { subjectId } from '../line/subject';
import { useValue } from '../state/observable';
import { useIsReplay, useWorkstation } from '../state/workstation';
import { TrainInspector } from '../trains/train-inspector';
import { IdlePane } from './guide';
import { Inspector } from './inspector';
import { Outcomes } from './outcomes';
import { Queue } from './queue/queue';
import { TrainsPane } from './trains-pane';
import { WhyNotScope } from './why-not';

/** The panes under the diagram. Its height is fixed, so that the tracks never move under the pointer. */
export function Dock(): ReactNode {
  const { selector } = useWorkstation();
  const selection = useValue(selector.selection);
  const train = useValue(selector.train);
  const isReplay = useIsReplay();
  return (
    <div className="dock">
      <WhyNotScope>
        {selection && <Inspector key={subjectId(selection.subject)} selection={selection} />}
        {train !== null && <TrainInspector key={train} train={train} />}
      </WhyNotScope>
      {!selection && train === null && <IdlePane />}
      <Queue />
      <div className="dock-stack">
        <TrainsPane />
        {!isReplay && <Outcomes isFoldable />}
      </div>
    </div>
  );
}
