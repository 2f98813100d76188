import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { signOut } from '../server/token';
import { useIdentity } from '../server/use-identity';
import { UnsentElsewhere } from '../voice/unsent';
import { AreaScreen } from './area-screen';
import { screenInAddress, screenLink } from './screen-address';

/** Opens an area. The choice is kept in the address, so that a terminal can be bookmarked on one. */
export function SignedIn({ token }: { token: string }): ReactNode {
  const say = useSay();
  const identity = useIdentity(token);
  const [chosen, setChosen] = useState(() => new URLSearchParams(location.search).get('area'));
  const choose = (area: string): void => {
    history.replaceState(null, '', screenLink(area, screenInAddress.get()));
    setChosen(area);
  };
  if (typeof identity === 'object') {
    const { area } = identity.areas.find((each) => each.area === chosen) ?? identity.areas[0] ?? {};
    if (area) {
      return (
        <>
          <AreaScreen key={area} token={token} identity={identity} area={area} chooseArea={choose} />
          <UnsentElsewhere by={identity.actor.id} />
        </>
      );
    }
  }
  const waiting = identity === 'asking' ? WORDS.connecting : WORDS.unreachable;
  return (
    <main className="lobby">
      <p role="status">{say(typeof identity === 'object' ? WORDS.noAreas : waiting)}</p>
      <button type="button" onClick={() => signOut(token)}>
        {say(WORDS.signOut)}
      </button>
    </main>
  );
}
