import type { Position } from './geometry/measures';

/** A hand that shakes less than this has clicked. */
const DRAG_PX = 5;
const WHEEL_PX_TO_DOUBLE = 300;
const WHEEL_LINE_PX = 30;

/**
 * Dragging with a mouse, and zooming by Ctrl and the wheel or by a pinch. The wheel alone and one finger are left to
 * the browser. Returns the function that stops it.
 */
export function watchGestures(
  frame: HTMLElement,
  zoomBy: (factor: number, about: Position) => void,
): () => void {
  const stopper = new AbortController();
  const options = { signal: stopper.signal, passive: false, capture: true };
  watchDrag(frame, options);
  frame.addEventListener(
    'wheel',
    (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX);
      zoomBy(2 ** (-pixels / WHEEL_PX_TO_DOUBLE), { x: event.clientX, y: event.clientY });
    },
    options,
  );
  let span = 0;
  const pinch = (event: TouchEvent): void => {
    const [first, second] = event.touches;
    const before = span;
    span = first && second ? Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY) : 0;
    if (!first || !second) return;
    if (event.cancelable) event.preventDefault();
    if (event.type === 'touchmove' && before > 0)
      zoomBy(span / before, {
        x: (first.clientX + second.clientX) / 2,
        y: (first.clientY + second.clientY) / 2,
      });
  };
  frame.addEventListener('touchstart', pinch, options);
  frame.addEventListener('touchmove', pinch, options);
  return () => stopper.abort();
}

function watchDrag(frame: HTMLElement, options: AddEventListenerOptions): void {
  let grip: (Position & { left: number; top: number }) | undefined;
  let hasDragged = false;
  frame.addEventListener(
    'pointerdown',
    ({ pointerType, button, target, clientX: x, clientY: y }) => {
      hasDragged = false;
      const pans = frame.scrollHeight > frame.clientHeight || frame.scrollWidth > frame.clientWidth;
      // The frame itself is the target of its scrollbars.
      const grips = pans && pointerType === 'mouse' && button === 0 && target !== frame;
      grip = grips ? { x, y, left: frame.scrollLeft, top: frame.scrollTop } : undefined;
    },
    options,
  );
  frame.addEventListener(
    'pointermove',
    ({ buttons, pointerId, clientX, clientY }) => {
      if (buttons === 0) grip = undefined;
      if (!grip) return;
      const [across, down] = [clientX - grip.x, clientY - grip.y];
      if (!hasDragged && Math.hypot(across, down) < DRAG_PX) return;
      if (!hasDragged) frame.setPointerCapture(pointerId);
      hasDragged = true;
      frame.scrollTo(grip.left - across, grip.top - down);
    },
    options,
  );
  // A drag that ends on a track must not set a route to it.
  frame.addEventListener(
    'click',
    (event) => {
      if (hasDragged) event.stopPropagation();
      hasDragged = false;
    },
    options,
  );
}
