import { useEffect, type ReactNode } from 'react';
import { CabSwitch } from '../cab/cab-switch';
import { language, useSay } from '../language/language';
import { formatTime } from '../language/time';
import { WORDS } from '../language/words';
import type { AreaLink } from '../server/area-link';
import { signOut } from '../server/token';
import type { Identity } from '../server/use-identity';
import { usePart, useValue } from '../state/observable';
import { LanguageSwitch } from './language-switch';

interface Props {
  token: string;
  identity: Identity;
  link: AreaLink;
  chooseArea: (area: string) => void;
}

export function TopBar({ token, identity: { actor, areas }, link, chooseArea }: Props): ReactNode {
  const say = useSay();
  const status = useValue(link.status);
  const description = useValue(link.description);
  const name = description?.layout.name ?? areas.find(({ area }) => area === link.area)?.name ?? link.area;
  const post = [actor.role.toUpperCase(), ...(actor.stations ?? [])].join(' ');
  const simulated = description?.field === 'simulated';
  useEffect(() => {
    document.title = `${name} · telecomando`;
  }, [name]);
  return (
    <header className={simulated ? 'top-bar simulated' : 'top-bar'}>
      <div>
        <h1>{name}</h1>
        {areas.length > 1 && (
          <select
            aria-label={say(WORDS.area)}
            value={link.area}
            onChange={({ target }) => chooseArea(target.value)}
          >
            {areas.map(({ area, name }) => (
              <option key={area} value={area}>
                {area} · {name}
              </option>
            ))}
          </select>
        )}
        {simulated && <strong className="simulated-label">{say(WORDS.simulated)}</strong>}
      </div>
      <Clock link={link} />
      <div>
        <CabSwitch actor={actor} link={link} />
        <span className={`link-status ${status}`}>{say(WORDS[status])}</span>
        <span className="actor">
          <strong>{post}</strong> {actor.name !== post && actor.name}
        </span>
        <LanguageSwitch />
        <button type="button" className="quiet" onClick={() => signOut(token)}>
          {say(WORDS.signOut)}
        </button>
      </div>
    </header>
  );
}

function Clock({ link }: { link: AreaLink }): ReactNode {
  const nowMs = useValue(link.clockMs);
  const timezone = usePart(link.description, (description) => description?.layout.timezone);
  const current = useValue(language);
  return (
    <div className="clock picture">
      {nowMs !== null && timezone && (
        <>
          <time>{formatTime(nowMs, timezone, 'seconds')}</time>
          <span className="muted">{formatTime(nowMs, timezone, 'date', current)}</span>
        </>
      )}
    </div>
  );
}
