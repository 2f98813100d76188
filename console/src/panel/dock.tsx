import type { ReactNode } from 'react';
import { subjectId } from '../line/subject';
import { Boundary } from '../shell/boundary';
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
      <Boundary key={selection ? subjectId(selection.subject) : train}>
        <WhyNotScope>
          {selection && <Inspector selection={selection} />}
          {train !== null && <TrainInspector train={train} />}
        </WhyNotScope>
        {!selection && train === null && <IdlePane />}
      </Boundary>
      <Boundary>
        <Queue />
      </Boundary>
      <div className="dock-stack">
        <Boundary>
          <TrainsPane />
        </Boundary>
        <Boundary>{!isReplay && <Outcomes isFoldable />}</Boundary>
      </div>
    </div>
  );
}
