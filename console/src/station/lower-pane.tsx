import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { subjectId } from '../line/subject';
import { PostLists } from '../lists/list-screen';
import { PostDescriber } from '../lists/post-describer';
import type { Scene } from '../offers/scene';
import { Inspector } from '../panel/inspector';
import { WhyNotScope } from '../panel/why-not';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { TrainInspector } from '../trains/train-inspector';
import { LOWER_TABS } from './words';

type Tab = keyof typeof LOWER_TABS;

/** The trains of the post, or in their place whatever is selected. */
export function LowerPane({ scene }: { scene: Scene }): ReactNode {
  const { code } = scene.station;
  const { selector } = useWorkstation();
  const say = useSay();
  const [selection, train] = [useValue(selector.selection), useValue(selector.train)];
  const [shown, setShown] = useState<Tab>('lists');
  // As many as let the four tables be seen together.
  const firstRows = matchMedia('(min-height: 1000px)').matches ? 4 : 2;
  return (
    <div className="banco-lower">
      <WhyNotScope>
        {selection && <Inspector key={subjectId(selection.subject)} selection={selection} />}
        {train !== null && <TrainInspector key={train} train={train} />}
      </WhyNotScope>
      {/* Hidden and not removed, so that it is back at once and with what was typed in it. */}
      <section
        className="pane"
        aria-label={say(LOWER_TABS[shown])}
        hidden={selection !== null || train !== null}
      >
        <header className="tabs">
          {(Object.keys(LOWER_TABS) as Tab[]).map((tab) => (
            <button key={tab} type="button" aria-pressed={tab === shown} onClick={() => setShown(tab)}>
              {say(LOWER_TABS[tab])}
            </button>
          ))}
        </header>
        <div className="pane-body train-lists" tabIndex={0}>
          {shown === 'lists' ? (
            <PostLists key={code} post={code} firstRows={firstRows} />
          ) : (
            <PostDescriber scene={scene} />
          )}
        </div>
      </section>
    </div>
  );
}
