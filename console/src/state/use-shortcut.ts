import { useEffect, useEffectEvent } from 'react';
import { isBehindModal } from './use-modal';

const TAKES_TEXT = 'input:not([type=range], [type=checkbox], [type=radio]), textarea, select';

/** A single key that acts anywhere on the page, except while typing or while a dialog is open. Holding it acts once. */
export function useShortcut(keys: readonly string[], act: () => void): void {
  const press = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, ctrlKey, metaKey, altKey, repeat, defaultPrevented } = event;
    if (!keys.includes(key) || ctrlKey || metaKey || altKey || repeat || defaultPrevented) return;
    if (isBehindModal() || (target instanceof Element && target.matches(TAKES_TEXT))) return;
    event.preventDefault();
    act();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => press(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
