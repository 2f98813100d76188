import { useMemo, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { Queue } from '../panel/queue/queue';
import { useSelectionKeys } from '../shell/use-selection-keys';
import { Selector } from '../state/selection';
import { useScene, useWorkstation, WorkstationContext, type Workstation } from '../state/workstation';
import { KeyPanel } from './key-panel';
import { LowerPane } from './lower-pane';
import { RegimeDesk } from './regime-desk';
import { SideDesk } from './side-desk';
import { TrackPanel } from './track-panel';
import { usePost, type PostChoice } from './use-post';
import { STATION } from './words';
import './station.css';

/** The banco is the DM's. Anyone else sees it as it stands, and can work nothing from it. */
function atTheBanco(workstation: Workstation): Workstation {
  if (workstation.actor.role === 'dm') return workstation;
  const selector = new Selector(
    () => [],
    () => undefined,
  );
  return { ...workstation, selector, commands: [], commandsAt: () => [] };
}

/** The DM's workstation: the quadro luminoso, the banco and the key board (Disp. 52/2001 All. 1, 2.2.3). */
export function StationScreen(): ReactNode {
  const own = useWorkstation();
  const workstation = useMemo(() => atTheBanco(own), [own]);
  const choice = usePost();
  const say = useSay();
  if (!choice.post) return <p className="no-post">{say(STATION.noPost)}</p>;
  return (
    <WorkstationContext value={workstation}>
      <Banco choice={choice} code={choice.post.code} />
    </WorkstationContext>
  );
}

function Banco({ choice, code }: { choice: PostChoice; code: string }): ReactNode {
  const scene = useScene(code);
  useSelectionKeys();
  return (
    <div className="banco">
      <TrackPanel scene={scene} choice={choice} />
      <div className="banco-desk">
        <SideDesk scene={scene} side="A" />
        <RegimeDesk scene={scene} />
        <SideDesk scene={scene} side="B" />
      </div>
      <LowerPane scene={scene} />
      <div className="banco-wall">
        <Queue station={code} />
        <KeyPanel scene={scene} />
      </div>
    </div>
  );
}
