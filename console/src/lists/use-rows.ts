import { useLayoutEffect, useRef, useState } from 'react';

/** With these, the four tables of a post fit on one screen. */
const FIRST_ROWS = 8;

export interface Fold<Row> {
  shown: readonly Row[];
  /** How many rows folding hides. */
  later: number;
  isOpen: boolean;
  toggle: () => void;
}

/** The next trains, and those up to the last that somebody has entered something about. */
export function useFold<Row>(
  rows: readonly Row[],
  isNotable: (row: Row) => boolean,
  firstRows = FIRST_ROWS,
): Fold<Row> {
  const [isOpen, setOpen] = useState(false);
  const first = rows.slice(0, Math.max(firstRows, rows.findLastIndex(isNotable) + 1));
  return {
    shown: isOpen ? rows : first,
    later: rows.length - first.length,
    isOpen,
    toggle: () => setOpen(!isOpen),
  };
}

/** A row that changes places is taken out of the page and put back. Call the result before moving one. */
export function useKeptFocus(order: string): () => void {
  const focused = useRef<Element | null>(null);
  useLayoutEffect(() => {
    if (document.activeElement === document.body && focused.current instanceof HTMLElement)
      focused.current.focus();
    focused.current = null;
  }, [order]);
  return () => {
    focused.current = document.activeElement;
  };
}
