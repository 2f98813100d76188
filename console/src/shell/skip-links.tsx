import type { MouseEvent, ReactNode } from 'react';
import { useSay } from '../language/language';
import { SHELL } from './words';

const TARGETS = [
  { name: 'content', selector: 'main', title: SHELL.skipToContent },
  { name: 'panels', selector: '.dock', title: SHELL.skipToPanels },
];

/** The address is left alone, since its fragment is where a token comes. The styles hide a link that has no target. */
export function SkipLinks(): ReactNode {
  const say = useSay();
  const skip = (event: MouseEvent, selector: string): void => {
    event.preventDefault();
    const target = document.querySelector<HTMLElement>(selector);
    if (!target) return;
    target.tabIndex = -1;
    target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true });
    target.focus();
  };
  return TARGETS.map(({ name, selector, title }) => (
    <a
      key={name}
      className={`skip-link to-${name}`}
      href={`#${name}`}
      onClick={(event) => skip(event, selector)}
    >
      {say(title)}
    </a>
  ));
}
