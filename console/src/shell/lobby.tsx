import { useEffect, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { LanguageSwitch } from './language-switch';

/** The page around whatever comes before an area. */
export function Lobby({ children }: { children: ReactNode }): ReactNode {
  const say = useSay();
  useEffect(() => {
    document.title = 'telecomando';
  }, []);
  return (
    <main className="lobby">
      <div className="card">
        <header>
          <Emblem />
          <h1>telecomando</h1>
          <p className="muted">{say(WORDS.tagline)}</p>
        </header>
        {children}
      </div>
      <LanguageSwitch />
    </main>
  );
}

/** A station with a route set through its loop, drawn as the diagram would. */
function Emblem(): ReactNode {
  return (
    <svg className="emblem" viewBox="0 0 400 84" aria-hidden>
      <path className="free" d="M0 68h400M104 44h192M40 68l18-18M360 68l-18-18M0 44h86l22-24h60" />
      <path className="locked" d="M232 20h60l22 24h86" />
      <path className="occupied" d="M150 20h84" />
      <path className="mast" d="M252 15V7h10M150 73v6h-9" />
      <path className="clear" d="M262 1l12 6-12 6z" />
      <circle className="stop" cx="137" cy="79" r="4.5" />
    </svg>
  );
}
