import { useEffect, useRef, useState } from 'react';

/** Long enough to aim and click. A pointer that is only parked there must not keep a new alarm at the foot. */
const HOLD_MS = 3000;

interface HeldOrder<Item> {
  items: readonly Item[];
  /** For a while the rows keep their places, and what comes goes to the foot. */
  hold: () => void;
  letGo: () => void;
}

export function useHeldOrder<Item extends { key: string }>(all: readonly Item[]): HeldOrder<Item> {
  const [held, setHeld] = useState<readonly string[]>();
  const timer = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  const letGo = (): void => setHeld(undefined);
  const hold = (): void => {
    if (!held) setHeld(all.map(({ key }) => key));
    clearTimeout(timer.current);
    timer.current = setTimeout(letGo, HOLD_MS);
  };
  if (!held) return { items: all, hold, letGo };
  const place = ({ key }: Item): number => (held.includes(key) ? held.indexOf(key) : held.length);
  return { items: all.toSorted((first, second) => place(first) - place(second)), hold, letGo };
}
