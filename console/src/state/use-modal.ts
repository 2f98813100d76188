import { useEffect, useRef, type RefObject } from 'react';
import { Observable } from './observable';

/** The topmost is last. */
export const openModals = new Observable<readonly HTMLDialogElement[]>([]);

/** A key's target cannot tell: a dialog's button that is disabled or removed leaves the focus on the page. */
export function isBehindModal(): boolean {
  return openModals.get().length > 0;
}

/** For a dialog that is open for as long as it is rendered. The focus then goes back to where it was. */
export function useModal(): RefObject<HTMLDialogElement | null> {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    const element = dialog.current;
    if (!element) return;
    element.showModal();
    openModals.set([...openModals.get(), element]);
    return () => {
      openModals.set(openModals.get().filter((each) => each !== element));
      element.close();
      if (opener instanceof HTMLElement || opener instanceof SVGElement) opener.focus();
    };
  }, []);
  return dialog;
}
