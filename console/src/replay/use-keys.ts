import { useEffect } from 'react';
import { isBehindModal } from '../state/use-modal';
import type { Player } from './player';

const JUMP_MS = 60_000;

const KEYS: Readonly<Record<string, (player: Player) => unknown>> = {
  ' ': (player) => player.togglePlay(),
  k: (player) => player.togglePlay(),
  ArrowLeft: (player) => player.stepItem(-1),
  ArrowRight: (player) => player.stepItem(1),
  ',': (player) => player.stepEntry(-1),
  '.': (player) => player.stepEntry(1),
  j: (player) => player.seekBy(-JUMP_MS),
  l: (player) => player.seekBy(JUMP_MS),
  '-': (player) => player.changeSpeed(-1),
  '+': (player) => player.changeSpeed(1),
  Home: (player) => player.seek(1),
  End: (player) => player.seek(),
};

const TAKES_KEYS = 'input:not([type=range]), select, textarea, audio';
/** The space bar presses these. An item of the timeline has been pressed already, so there it plays. */
const TAKES_SPACE = 'button:not(.event), summary, [role=button]';

export function useKeys(player: Player): void {
  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const { key, target } = event;
      const act = KEYS[key];
      if (!act || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
      const isWithin = (selector: string): boolean => target instanceof Element && !!target.closest(selector);
      if (isBehindModal() || isWithin(TAKES_KEYS) || (key === ' ' && isWithin(TAKES_SPACE))) return;
      if (/^(Arrow|Home|End)/.test(key) && isWithin('[type=range]')) return;
      event.preventDefault();
      act(player);
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [player]);
}
