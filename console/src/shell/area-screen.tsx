import { memo, useEffect, useMemo, useState, type ReactNode } from 'react';
import { CabPage } from '../cab/cab-page';
import { useOpenCab } from '../cab/cab-switch';
import { ExercisePanel } from '../exercises/exercise-panel';
import type { Actor } from '../protocol';
import { mayReplay, showView, useWantsReplay } from '../replay/address';
import { LinkNotice } from '../replay/link-notice';
import { ReplayScreen } from '../replay/replay-screen';
import { REPLAY } from '../replay/words';
import { AreaLink } from '../server/area-link';
import { LiveLinkContext } from '../server/live-link';
import { useIsWatching } from '../shift/duty';
import { ShiftDialog } from '../shift/shift-dialog';
import { CommandDesk } from '../state/command-desk';
import { useValue } from '../state/observable';
import { createWorkstation, WorkstationContext } from '../state/workstation';
import { UnsentElsewhere } from '../voice/unsent';
import { Boundary } from './boundary';
import { OtherScreen } from './other-screen';
import { useOpenScreen, type Screen } from './screens';
import { TopBar } from './top-bar';
import { Workspace } from './workspace';

interface Props {
  token: string;
  actor: Actor;
  area: string;
}

export function AreaScreen({ token, actor, area }: Props): ReactNode {
  const [link] = useState(() => new AreaLink(token, area));
  useEffect(() => {
    link.open();
    return () => link.close();
  }, [link]);
  return (
    <LiveLinkContext value={link}>
      <LinkedScreen actor={actor} link={link} />
      <UnsentElsewhere by={actor.id} />
    </LiveLinkContext>
  );
}

function LinkedScreen({ actor, link }: { actor: Actor; link: AreaLink }): ReactNode {
  const { token, area } = link;
  const [desk] = useState(
    () =>
      new CommandDesk(
        (command) => link.send(command),
        () => link.clockMs.get() ?? Date.now(),
      ),
  );
  const status = useValue(link.status);
  const description = useValue(link.description);
  const cab = useOpenCab({ actor, link });
  const screen = useOpenScreen(actor, link);
  const isWatching = useIsWatching(actor, link);
  const workstation = useMemo(
    () => description && createWorkstation(actor, link, desk, description, isWatching),
    [actor, link, desk, description, isWatching],
  );
  const wantsReplay = useWantsReplay(actor);
  // The live link stays open under a replay, which tells an operator when the line wants them.
  const bar = { token, actor, live: link };
  if (wantsReplay && mayReplay(actor)) return <ReplayScreen {...bar} />;
  return (
    <div className={`screen ${status}`}>
      <TopBar {...bar} link={link} />
      {wantsReplay && status === 'live' && (
        <LinkNotice text={REPLAY.notAllowed} onClose={() => showView(area, 'live')} />
      )}
      {workstation && (
        <WorkstationContext value={workstation}>
          <Content screen={screen} cab={cab} token={token} />
          <Boundary>
            <ExercisePanel />
            <ShiftDialog />
          </Boundary>
        </WorkstationContext>
      )}
    </div>
  );
}

interface ContentProps {
  screen: Screen | undefined;
  cab: string | undefined;
  token: string;
}

/** Not drawn again for a change in the link's status, so that the alert does not wait for a large diagram. */
const Content = memo(function Content({ screen, cab, token }: ContentProps): ReactNode {
  const line = cab === undefined ? <Workspace /> : <CabPage token={token} train={cab} />;
  return (
    <Boundary key={screen ? 'other' : (cab ?? 'line')}>
      {screen ? <OtherScreen screen={screen} /> : line}
    </Boundary>
  );
});
