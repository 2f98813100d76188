import type { ReactNode } from 'react';
import { subjectId } from '../line/subject';
import { useValue } from '../state/observable';
import { useIsReplay, useWorkstation } from '../state/workstation';
import { TrainInspector } from '../trains/train-inspector';
import { Inspector } from './inspector';
import { Legend } from './legend/legend';
import { Lists } from './lists';
import { Outcomes } from './outcomes';

/** The panes under the diagram. Its height is fixed, so that the tracks never move under the pointer. */
export function Dock(): ReactNode {
  const { selector } = useWorkstation();
  const selection = useValue(selector.selection);
  const train = useValue(selector.train);
  const isReplay = useIsReplay();
  return (
    <div className="dock">
      {selection && <Inspector key={subjectId(selection.subject)} selection={selection} />}
      {train !== null && <TrainInspector key={train} train={train} />}
      {!selection && train === null && <Legend />}
      {!isReplay && <Outcomes />}
      <Lists />
    </div>
  );
}
