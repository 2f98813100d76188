import { useEffect, useState, type ComponentProps, type MouseEvent, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useSay } from '../language/language';
import { isPossible, useCheck, whyNot } from '../offers/use-checks';
import type { Reason } from '../protocol';
import type { Command } from '../state/command-desk';
import { useIsLive, useWorkstation } from '../state/workstation';
import { Reasons, spellOut } from './reasons';
import { useCauseNumber } from './why-not';
import { DESK } from './words';

const TIP_WIDTH = 420;
const TIP_MARGIN = 6;

interface Props extends ComponentProps<'button'> {
  /** Undefined while its form is not filled in. */
  command: Command | undefined;
}

/**
 * A button that shows whether its command would be taken now, and why not. It gives the command all the same,
 * since the server is the judge. With `onClick`, or as `type="submit"`, the giving is left to the caller.
 */
export function CommandButton({ command, className, type = 'button', children, ...rest }: Props): ReactNode {
  const { selector, desk } = useWorkstation();
  const [say, live, answer] = [useSay(), useIsLive(), useCheck(command)];
  const reasons = whyNot(answer);
  const cause = useCauseNumber(answer?.reasons);
  const [anchor, setAnchor] = useState<DOMRect>();
  const standing = answer && (isPossible(answer) ? 'possible' : 'impossible');

  const click = (event: MouseEvent<HTMLButtonElement>): void => {
    setAnchor(undefined);
    if (rest.onClick) rest.onClick(event);
    else if (command && type === 'button' && !isSecondClickOfAnother(event)) {
      // Whoever gives a command is no longer choosing the end of a route.
      selector.abandonRoute();
      desk.give(command);
    }
  };
  return (
    <>
      <button
        {...rest}
        type={type}
        className={['command', standing, className].filter(Boolean).join(' ')}
        disabled={!live || rest.disabled}
        aria-description={reasons.length > 0 ? `${say(DESK.notNow)}: ${spellOut(reasons, say)}` : undefined}
        onClick={click}
        onPointerEnter={(event) => {
          setAnchor(event.currentTarget.getBoundingClientRect());
          rest.onPointerEnter?.(event);
        }}
        onPointerLeave={(event) => {
          setAnchor(undefined);
          rest.onPointerLeave?.(event);
        }}
        onFocus={(event) => {
          const { currentTarget: button } = event;
          if (button.matches(':focus-visible')) setAnchor(button.getBoundingClientRect());
          rest.onFocus?.(event);
        }}
        onBlur={(event) => {
          setAnchor(undefined);
          rest.onBlur?.(event);
        }}
      >
        {children}
        {cause > 0 && <span className="cause-number" data-number={cause} aria-hidden />}
      </button>
      {anchor && reasons.length > 0 && <Tip anchor={anchor} reasons={reasons} hide={setAnchor} />}
    </>
  );
}

let lastClicked: EventTarget | undefined;

/** The first click of two may take its row away, and slide another's button under the pointer. */
function isSecondClickOfAnother({ detail, currentTarget }: MouseEvent): boolean {
  const isStray = detail > 1 && currentTarget !== lastClicked;
  if (!isStray) lastClicked = currentTarget;
  return isStray;
}

interface TipProps {
  anchor: DOMRect;
  reasons: readonly Reason[];
  hide: (nothing: undefined) => void;
}

/** It floats over the page, so that nothing moves. A screen reader has the button's description instead. */
function Tip({ anchor, reasons, hide }: TipProps): ReactNode {
  const say = useSay();
  useEffect(() => {
    const dismiss = (): void => hide(undefined);
    addEventListener('wheel', dismiss, { passive: true });
    return () => removeEventListener('wheel', dismiss);
  }, [hide]);
  const maxWidth = Math.min(TIP_WIDTH, innerWidth - 2 * TIP_MARGIN);
  const left = Math.max(TIP_MARGIN, Math.min(anchor.left, innerWidth - maxWidth - TIP_MARGIN));
  const side =
    anchor.top > innerHeight / 3
      ? { bottom: innerHeight - anchor.top + TIP_MARGIN }
      : { top: anchor.bottom + TIP_MARGIN };
  return createPortal(
    <div className="why-not-tip" style={{ left, maxWidth, ...side }} aria-hidden>
      <strong>{say(DESK.notNow)}</strong>
      <Reasons reasons={reasons} />
    </div>,
    document.body,
  );
}
