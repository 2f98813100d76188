import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { CabPage } from '../cab/cab-page';
import { useOpenCab } from '../cab/cab-switch';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { mayReplay, showView, useWantsReplay } from '../replay/address';
import { LinkNotice } from '../replay/link-notice';
import { ReplayScreen } from '../replay/replay-screen';
import { REPLAY } from '../replay/words';
import { AreaLink } from '../server/area-link';
import type { Identity } from '../server/use-identity';
import { CommandDesk } from '../state/command-desk';
import { useValue } from '../state/observable';
import { createWorkstation, WorkstationContext } from '../state/workstation';
import { OtherScreen } from './other-screen';
import { useOpenScreen } from './screens';
import { TopBar } from './top-bar';
import { Workspace } from './workspace';

interface Props {
  token: string;
  identity: Identity;
  area: string;
  chooseArea: (area: string) => void;
}

export function AreaScreen({ token, identity, area, chooseArea }: Props): ReactNode {
  const say = useSay();
  const [link] = useState(() => new AreaLink(token, area));
  const [desk] = useState(
    () =>
      new CommandDesk(
        (command) => link.send(command),
        () => link.clockMs.get() ?? Date.now(),
      ),
  );
  const status = useValue(link.status);
  const description = useValue(link.description);
  const cab = useOpenCab({ actor: identity.actor, link });
  const screen = useOpenScreen(identity.actor);
  const workstation = useMemo(
    () => description && createWorkstation(identity.actor, link, desk, description),
    [identity, link, desk, description],
  );
  useEffect(() => {
    link.open();
    return () => link.close();
  }, [link]);
  const wantsReplay = useWantsReplay(identity.actor);
  // The live link stays open under a replay, which tells an operator when the line wants them.
  const bar = { token, identity, live: link, chooseArea };
  if (wantsReplay && mayReplay(identity.actor)) return <ReplayScreen {...bar} />;
  const line = cab === undefined ? <Workspace /> : <CabPage key={cab} token={token} train={cab} />;
  return (
    <div className={`screen ${status}`}>
      <TopBar {...bar} link={link} />
      {wantsReplay && status === 'live' && (
        <LinkNotice text={REPLAY.notAllowed} onClose={() => showView(area, 'live')} />
      )}
      {status === 'lost' && (
        <p className="lost-alert" role="alert">
          {say(WORDS.lostAlert)}
        </p>
      )}
      {workstation && (
        <WorkstationContext value={workstation}>
          {screen ? <OtherScreen screen={screen} /> : line}
        </WorkstationContext>
      )}
    </div>
  );
}
