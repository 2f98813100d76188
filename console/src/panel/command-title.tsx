import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { CLASSES } from '../language/terms';
import type { Offer } from '../offers/scene';

/** With the letter that warns of a confirmation to come. */
export function CommandTitle({ entry, title }: Pick<Offer, 'entry' | 'title'>): ReactNode {
  const say = useSay();
  return (
    <>
      {say(title)}
      {entry.class !== 'simple' && (
        <abbr className={`class ${entry.class}`} title={say(CLASSES[entry.class])}>
          {entry.class === 'safe' ? 'S' : 'P'}
        </abbr>
      )}
    </>
  );
}
