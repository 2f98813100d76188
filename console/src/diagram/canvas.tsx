import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { useWorkstation } from '../state/workstation';
import type { Position, Size } from './geometry/measures';
import { watchGestures } from './gestures';
import { isPlain, moveFocus, panOf } from './keyboard';
import type { Viewport } from './viewport';
import { withinLimits, ZOOM_STEP, type Zoom } from './zoom';

const ZOOM_KEYS: Record<string, number> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP, '0': 0 };

interface Props extends Zoom {
  sheet: Size & { scale: number; fits: boolean };
  viewport: Viewport;
  children: ReactNode;
}

/** A sheet that can be panned, zoomed and walked through by keyboard. Its children are SVGs, sized as shares of it. */
export function Canvas({ sheet, viewport, zoom, setZoom, children }: Props): ReactNode {
  const { selector } = useWorkstation();
  const say = useSay();
  const frame = useRef<HTMLDivElement>(null);
  const scale = sheet.scale * zoom;

  // At once, so that the next turn of the wheel starts from this one.
  const zoomBy = useEffectEvent((factor: number, about: Position) => {
    if (withinLimits(zoom * factor) === zoom) return;
    viewport.holdStill(about);
    flushSync(() => setZoom(withinLimits(zoom * factor)));
  });
  useLayoutEffect(() => viewport.attach(frame.current), [viewport]);
  useLayoutEffect(() => viewport.rescale(scale, sheet.height), [viewport, scale, sheet]);
  useEffect(() => (frame.current ? watchGestures(frame.current, zoomBy) : undefined), []);

  const press = (event: KeyboardEvent<HTMLElement>): void => {
    const [pan, factor] = [panOf(event), ZOOM_KEYS[event.key]];
    if (pan) {
      // What has the focus may be panned out of the drawing.
      event.currentTarget.focus({ preventScroll: true });
      viewport.panBy(pan);
    } else if (factor !== undefined && isPlain(event)) setZoom(withinLimits(zoom * factor));
    else moveFocus(event);
    if (pan || (factor !== undefined && isPlain(event))) event.preventDefault();
  };
  return (
    <div
      className={sheet.fits && zoom === 1 ? 'diagram' : 'diagram pans'}
      ref={frame}
      onScroll={viewport.measure}
    >
      <div
        className="canvas"
        role="application"
        aria-label={say(WORDS.diagram)}
        tabIndex={0}
        style={{ width: Math.floor(sheet.width * scale), height: Math.floor(sheet.height * scale) }}
        onClick={() => selector.clear()}
        onKeyDown={press}
      >
        {children}
      </div>
    </div>
  );
}
