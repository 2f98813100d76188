import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import type { Actor } from '../protocol';
import { useAreas, type AreaEntry } from '../server/areas';
import { signOut } from '../server/token';
import { useIdentity } from '../server/use-identity';
import { useValue } from '../state/observable';
import { AreaScreen } from './area-screen';
import { Lobby } from './lobby';
import { NoArea } from './no-area';
import { areaInAddress } from './screen-address';
import { SHELL } from './words';

export function SignedIn({ token }: { token: string }): ReactNode {
  const say = useSay();
  const identity = useIdentity(token);
  if (typeof identity === 'object') return <ChosenArea token={token} actor={identity} />;
  return (
    <Lobby>
      <p role="status">{say(identity === 'asking' ? WORDS.connecting : WORDS.unreachable)}</p>
      <button type="button" onClick={() => signOut(token)}>
        {say(WORDS.signOut)}
      </button>
    </Lobby>
  );
}

/** The area in the address, or else the first. One is never shown in place of another. */
function ChosenArea({ token, actor }: { token: string; actor: Actor }): ReactNode {
  const areas = useAreas();
  const [shown, setShown] = useState<AreaEntry>();
  const first = areas.find(({ training }) => !training) ?? areas[0];
  const wanted = useValue(areaInAddress) ?? shown?.area ?? first?.area;
  const entry = areas.find(({ area }) => area === wanted);
  if (entry && entry !== shown) setShown(entry);
  if (wanted === undefined) return <NoArea token={token} why={WORDS.noAreas} />;
  if (!entry) {
    const why =
      shown?.area === wanted ? SHELL.areaClosed(`${wanted} · ${shown.name}`) : SHELL.areaUnknown(wanted);
    return <NoArea token={token} why={why} />;
  }
  return <AreaScreen key={entry.area} token={token} actor={actor} area={entry.area} />;
}
