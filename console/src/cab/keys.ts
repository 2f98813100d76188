import { useEffect } from 'react';
import type { CabButton, CabInput } from '../protocol';
import { isBehindModal } from '../state/use-modal';
import type { CabLink } from './cab-link';

export const LEVER_NOTCH = 0.25;

export const KEYS: Readonly<Record<CabButton | 'vigilante' | 'emergency-brake', string>> = {
  SR: 'S',
  PRE: 'P',
  OVERRIDE: 'O',
  RF: 'F',
  RIC: 'R',
  vigilante: 'V',
  'emergency-brake': 'E',
};

function inputFor(key: string): CabInput | undefined {
  const name = (Object.keys(KEYS) as (keyof typeof KEYS)[]).find((each) => KEYS[each] === key.toUpperCase());
  if (name === 'vigilante' || name === 'emergency-brake') return { type: name };
  return name && { type: 'press', button: name };
}

/** They work wherever the focus is, except in a field that takes keys itself. */
export function useCabKeys(cab: CabLink, isEnabled: boolean): void {
  useEffect(() => {
    if (!isEnabled) return;
    const press = (event: KeyboardEvent): void => {
      const { key, target, repeat, ctrlKey, metaKey, altKey } = event;
      const isTyping = target instanceof Element && target.matches('select, input:not([type=range])');
      if (isTyping || isBehindModal() || ctrlKey || metaKey || altKey) return;
      const lever = cab.lever.get();
      const position = { ArrowUp: lever + LEVER_NOTCH, ArrowDown: lever - LEVER_NOTCH, 0: 0 }[key];
      const input = inputFor(key);
      if (position !== undefined || input) event.preventDefault();
      if (position !== undefined) cab.moveLever(position);
      // A key that is held down proves nobody awake.
      else if (input && !repeat) void cab.operate(input);
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [cab, isEnabled]);
}
