import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { Diagram } from '../diagram/diagram';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { BesideMessages } from '../messages/beside-messages';
import { Dock } from '../panel/dock';
import { isUnauthorised, request } from '../server/http';
import { rejectToken } from '../server/token';
import { Boundary } from '../shell/boundary';
import { TopBar, type BarProps } from '../shell/top-bar';
import { useSelectionKeys } from '../shell/use-selection-keys';
import { ShiftDialog } from '../shift/shift-dialog';
import { CommandDesk } from '../state/command-desk';
import { useValue } from '../state/observable';
import { createWorkstation, useWorkstation, WorkstationContext } from '../state/workstation';
import { linkTo, openingMoment } from './address';
import { filtersFromParams } from './filters';
import { Player } from './player';
import { RecordClient } from './record-client';
import { SidePanel } from './side-panel';
import { Transport } from './transport';
import { useKeys } from './use-keys';
import './replay.css';
import './timeline.css';

/** Browsers limit how often a page may change its address. */
const PLAYING_ADDRESS_MS = 1000;

/** The live console's diagram, inspector and lists, over the record. */
export function ReplayScreen(bar: BarProps): ReactNode {
  const { token, actor, live } = bar;
  const say = useSay();
  const [player] = useState(() => createPlayer(token, live.area));
  const [opening] = useState(openingMoment);
  const { picture } = player;
  const status = useValue(picture.status);
  const description = useValue(picture.description);
  const workstation = useMemo(() => {
    // Whoever replays only looks on: no call of the past is theirs to answer, and this desk sends nothing.
    const desk = new CommandDesk(() => Promise.resolve('unsent'), Date.now);
    return description && createWorkstation({ ...actor, role: 'auditor' }, picture, desk, description);
  }, [actor, picture, description]);
  useEffect(() => player.start(opening), [player, opening]);
  useEffect(() => keepAddress(player), [player]);
  useKeys(player);
  return (
    <div className={`screen ${status}`}>
      <TopBar {...bar} link={picture} />
      {workstation ? (
        <WorkstationContext value={workstation}>
          <Boundary>
            <ReplayWorkspace player={player} bar={bar} />
          </Boundary>
          <Boundary>
            <ShiftDialog />
          </Boundary>
        </WorkstationContext>
      ) : (
        <Opening player={player} fallback={say(WORDS.connecting)} />
      )}
    </div>
  );
}

function Opening({ player, fallback }: { player: Player; fallback: string }): ReactNode {
  const say = useSay();
  const notice = useValue(player.notice);
  return (
    <p className="replay-opening" role="status">
      {notice ? say(notice) : fallback}
    </p>
  );
}

function ReplayWorkspace({ player, bar }: { player: Player; bar: BarProps }): ReactNode {
  const { tracker } = useWorkstation();
  const [zoom, setZoom] = useState(1);
  useEffect(() => tracker.start(), [tracker]);
  useSelectionKeys();
  return (
    <main className="workspace replay">
      <BesideMessages>
        <Diagram zoom={zoom} setZoom={setZoom} />
      </BesideMessages>
      <Transport player={player} zoom={zoom} setZoom={setZoom} />
      <Dock />
      <SidePanel player={player} actor={bar.actor} />
    </main>
  );
}

function createPlayer(token: string, area: string): Player {
  const get = <Body,>(path: string): Promise<Body> =>
    request<Body>(path, { token }).catch((error: unknown) => {
      if (isUnauthorised(error)) rejectToken(token);
      throw error;
    });
  const player = new Player(token, new RecordClient(area, get));
  player.filters.set(filtersFromParams(new URLSearchParams(location.search)));
  return player;
}

/** Returns the function that stops it. */
function keepAddress({ picture, filters, isPlaying }: Player): () => void {
  let writtenMs = 0;
  const write = (): void => {
    if (picture.seq === 0 || (isPlaying.get() && performance.now() - writtenMs < PLAYING_ADDRESS_MS)) return;
    writtenMs = performance.now();
    try {
      history.replaceState(null, '', linkTo(picture.area, picture.seq, filters.get()));
    } catch {
      // Safari refuses a burst of changes, and takes the next.
    }
  };
  const stops = [picture.replayedSeq, filters, isPlaying].map((source) => source.subscribe(write));
  return () => stops.forEach((stop) => stop());
}
