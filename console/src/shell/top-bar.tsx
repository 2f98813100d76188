import { useEffect, type ReactNode } from 'react';
import { CabSwitch } from '../cab/cab-switch';
import { DescriberStatus } from '../describer/describer-status';
import { language, useSay } from '../language/language';
import { formatTime } from '../language/time';
import { WORDS } from '../language/words';
import type { Actor } from '../protocol';
import { RecordStatus } from '../proof/record-status';
import { ViewSwitch } from '../replay/view-switch';
import { REPLAY } from '../replay/words';
import type { AreaLink } from '../server/area-link';
import { useAreas } from '../server/areas';
import { signOut } from '../server/token';
import type { AreaSource } from '../state/area-source';
import { usePart, useValue } from '../state/observable';
import { AreaPicker } from './area-picker';
import { LanguageSwitch } from './language-switch';
import { ScreenSwitch } from './screen-switch';
import { useOpenScreen } from './screens';

export interface BarProps {
  token: string;
  actor: Actor;
  live: AreaLink;
}

/** `link` is what the screen shows: the live link itself, or a replay. */
export function TopBar({ token, actor, live, link }: BarProps & { link: AreaSource }): ReactNode {
  const areas = useAreas();
  const isPast = link !== live;
  const say = useSay();
  const status = useValue(live.status);
  const description = useValue(link.description);
  const name = description?.layout.name ?? areas.find(({ area }) => area === link.area)?.name ?? link.area;
  const post = [actor.role.toUpperCase(), ...(actor.stations ?? [])].join(' ');
  const simulated = description?.field === 'simulated';
  const screen = useOpenScreen(actor, live);
  const view = isPast ? REPLAY.replay : screen?.title;
  useEffect(() => {
    document.title = `${view ? `${say(view)} · ` : ''}${name} · telecomando`;
  }, [name, view, say]);
  return (
    <header className={simulated ? 'top-bar simulated' : 'top-bar'}>
      <div>
        <h1>{name}</h1>
        <AreaPicker current={link.area} />
        {isPast && <strong className="past-label">{say(REPLAY.banner)}</strong>}
        {simulated && <strong className="simulated-label">{say(WORDS.simulated)}</strong>}
        <DescriberStatus link={link} />
        <RecordStatus actor={actor} link={live} />
      </div>
      <ScreenSwitch actor={actor} live={live} isPast={isPast} />
      <Clock link={link} />
      <div>
        {!isPast && !screen && <CabSwitch actor={actor} link={live} />}
        <ViewSwitch actor={actor} live={live} isPast={isPast} />
        {(!isPast || status === 'lost') && (
          <span className={`link-status ${status}`}>{say(WORDS[status])}</span>
        )}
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

function Clock({ link }: { link: AreaSource }): ReactNode {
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
