import { useEffect, useEffectEvent } from 'react';

/** Also when nothing has the focus, as after a button that has gone, but not in a dialog or among the messages. */
export function useEscape(act: () => void): void {
  const onEscape = useEffectEvent(act);
  useEffect(() => {
    const listen = ({ key, target }: KeyboardEvent): void => {
      const isOurs =
        target === document.body || (target instanceof Element && target.closest('.train-graph'));
      if (key === 'Escape' && isOurs) onEscape();
    };
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  }, []);
}
