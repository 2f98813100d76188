import type { ReactNode } from 'react';
import { chooseLanguage, language, LANGUAGES, useSay } from '../language/language';
import { WORDS } from '../language/words';
import { useValue } from '../state/observable';

const NAMES = { it: 'Italiano', en: 'English' };

export function LanguageSwitch(): ReactNode {
  const say = useSay();
  const current = useValue(language);
  return (
    <div className="switch" role="group" aria-label={say(WORDS.language)}>
      {LANGUAGES.map((each) => (
        <button
          key={each}
          type="button"
          lang={each}
          aria-pressed={each === current}
          onClick={() => chooseLanguage(each)}
        >
          {NAMES[each]}
        </button>
      ))}
    </div>
  );
}
