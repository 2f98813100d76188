import { useEffect } from 'react';

/** The sheet takes the focus from what ceases to be drawn: a train that moves on, a band that scrolls away. */
export function useKeptFocus(frame: HTMLElement | null): void {
  useEffect(() => {
    if (!frame) return;
    let focused: Element | null = null;
    const note = (): void => void (focused = document.activeElement);
    const observer = new MutationObserver(() => {
      if (focused?.isConnected === false && document.activeElement === document.body)
        frame.querySelector<HTMLElement>('[role=application]')?.focus({ preventScroll: true });
    });
    const forget = ({ relatedTarget }: FocusEvent): void => {
      if (relatedTarget) focused = null;
    };
    frame.addEventListener('focusin', note);
    frame.addEventListener('focusout', forget);
    observer.observe(frame, { childList: true, subtree: true });
    return () => {
      frame.removeEventListener('focusin', note);
      frame.removeEventListener('focusout', forget);
      observer.disconnect();
    };
  }, [frame]);
}
