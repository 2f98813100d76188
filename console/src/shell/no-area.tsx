import { useEffect, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import type { Text } from '../protocol';
import { refreshAreas, useAreas } from '../server/areas';
import { signOut } from '../server/token';
import { familiesOf } from './area-picker';
import { Lobby } from './lobby';
import { showArea } from './open-area';
import { SHELL } from './words';

/** There is no link here whose pulse would tell of an area that opens. */
const REFRESH_MS = 2000;

/** Says why no area is shown, and offers those that there are. */
export function NoArea({ token, why }: { token: string; why: Text }): ReactNode {
  const say = useSay();
  const areas = familiesOf(useAreas()).flatMap(({ head, training }) => [head, ...training]);
  useEffect(() => {
    const timer = setInterval(() => void refreshAreas(), REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    <Lobby>
      <p role="alert">{say(why)}</p>
      {areas.length > 0 && (
        <nav className="area-choice" aria-label={say(SHELL.otherAreas)}>
          <h2>{say(SHELL.otherAreas)}</h2>
          {areas.map(({ area, name, field, training }) => (
            <button key={area} type="button" onClick={() => showArea(area)}>
              <span>
                {area} · {name}
              </span>{' '}
              {field === 'simulated' && (
                <strong className={training ? 'simulated-label training' : 'simulated-label'}>
                  {say(training ? SHELL.training : WORDS.simulated)}
                </strong>
              )}
            </button>
          ))}
        </nav>
      )}
      <button type="button" onClick={() => signOut(token)}>
        {say(WORDS.signOut)}
      </button>
    </Lobby>
  );
}
