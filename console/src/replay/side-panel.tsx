import type { ReactNode } from 'react';
import { ExportButtons } from '../exports/export-buttons';
import { ForkButton } from '../instructor/fork-button';
import { useSay } from '../language/language';
import type { Actor } from '../protocol';
import { CopyButton } from '../shell/copy-button';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { linkTo } from './address';
import type { Player } from './player';
import { Timeline } from './timeline';
import { REPLAY } from './words';

/** The timeline, under the auditor's tools. `actor` has their true role, which the workstation's has not. */
export function SidePanel({ player, actor }: { player: Player; actor: Actor }): ReactNode {
  const say = useSay();
  const { link, line } = useWorkstation();
  const { train, station, person } = useValue(player.filters);
  return (
    <aside className="pane side-panel" aria-label={say(REPLAY.timeline)}>
      <header role="group" aria-label={say(REPLAY.tools)}>
        {actor.role === 'instructor' && <ForkButton at={() => player.picture.seq} />}
        <CopyButton
          words={REPLAY}
          value={() => linkTo(player.picture.area, player.picture.seq, player.filters.get())}
        />
        <ExportButtons
          token={link.token}
          actor={actor}
          area={link.area}
          timezone={line.layout.timezone}
          filters={{ train, station, person }}
        />
      </header>
      <Timeline player={player} />
    </aside>
  );
}
