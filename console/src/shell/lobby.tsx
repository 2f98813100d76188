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
        <h1>telecomando</h1>
        <p className="muted">{say(WORDS.tagline)}</p>
        {children}
      </div>
      <LanguageSwitch />
    </main>
  );
}
