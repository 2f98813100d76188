import type { MouseEvent, ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import type { Actor } from '../protocol';
import { showScreen } from '../replay/address';
import type { AreaSource } from '../state/area-source';
import { LINE_SCREEN, screenLink } from './screen-address';
import { useOpenScreen, useScreens } from './screens';
import { Waiting } from './waiting';

interface Props {
  actor: Actor;
  live: AreaSource;
  isPast: boolean;
}

export function ScreenSwitch({ actor, live, isPast }: Props): ReactNode {
  const say = useSay();
  const open = useOpenScreen(actor, live);
  const screens = useScreens(actor, live);
  if (screens.length === 0) return null;
  const current = isPast ? LINE_SCREEN : (open?.id ?? LINE_SCREEN);
  const follow = (event: MouseEvent, id: string): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (id !== current) showScreen(live.area, id);
  };
  return (
    <nav className="screen-switch" aria-label={say(WORDS.screens)}>
      {[{ id: LINE_SCREEN, title: WORDS.lineScreen }, ...screens].map(({ id, title }) => (
        <a
          key={id}
          href={screenLink(live.area, id)}
          aria-current={id === current ? 'page' : undefined}
          onClick={(event) => follow(event, id)}
        >
          {say(title)} {id === LINE_SCREEN && id !== current && <Waiting actor={actor} live={live} />}
        </a>
      ))}
      {!isPast && (
        // A window opened by the page, unlike one opened by the browser, begins with this one's sign-in.
        <button
          type="button"
          className="quiet"
          aria-label={say(WORDS.ownWindow)}
          title={say(WORDS.ownWindow)}
          onClick={() => window.open(screenLink(live.area, current), '_blank', 'popup,width=1366,height=768')}
        >
          ↗
        </button>
      )}
    </nav>
  );
}
