import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useEffectEvent } from 'react';
import type { Size } from '../diagram/geometry/sheet';
import { plotOf } from './frame';
import type { Move } from './view';

const WHEEL_STEP = 1.2;
/** A hand that moves less than this many pixels has clicked. */
const CLICK_DISTANCE = 4;

export const ZOOM_STEP = 1.5;
const PAN_STEP = 0.15;

export const KEY_MOVES: Partial<Record<string, Move>> = {
  ArrowLeft: { later: -PAN_STEP },
  ArrowRight: { later: PAN_STEP },
  ArrowUp: { down: -PAN_STEP },
  ArrowDown: { down: PAN_STEP },
  '+': { timeZoom: ZOOM_STEP },
  '=': { timeZoom: ZOOM_STEP },
  '-': { timeZoom: 1 / ZOOM_STEP },
  PageUp: { lineZoom: ZOOM_STEP },
  PageDown: { lineZoom: 1 / ZOOM_STEP },
};

/** Drag, wheel and pinch. The view also moves by itself, so each event gives only its own step. */
export function useGestures(
  element: HTMLElement | null,
  size: Size | null,
  move: (move: Move) => void,
): void {
  const onMove = useEffectEvent(move);
  useEffect(() => {
    if (!element || !size) return;
    const { left, top, width, height } = plotOf(size);
    let last = zoomIdentity;
    const behaviour = zoom<HTMLElement, unknown>()
      .clickDistance(CLICK_DISTANCE)
      .touchable(true)
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        const factor = transform.k / last.k;
        const [x, y] = [transform.x - factor * last.x, transform.y - factor * last.y];
        last = transform;
        // A step that scales leaves one point in place; any other is a drag.
        if (factor === 1) onMove({ later: -x / width, down: -y / height });
        else onMove({ timeZoom: factor, timeAnchor: (x / (1 - factor) - left) / width });
      });
    const wheel = (event: WheelEvent): void => {
      const { shiftKey, deltaX, deltaY, clientY } = event;
      if (!shiftKey && Math.abs(deltaY) >= Math.abs(deltaX)) return;
      event.preventDefault();
      event.stopPropagation();
      const lineAnchor = (clientY - element.getBoundingClientRect().top - top) / height;
      // With Shift, some browsers turn the wheel's movement sideways.
      if (shiftKey) onMove({ lineZoom: WHEEL_STEP ** -Math.sign(deltaY || deltaX), lineAnchor });
      else onMove({ later: deltaX / width });
    };
    element.addEventListener('wheel', wheel, { capture: true });
    const target = select(element).property('__zoom', zoomIdentity).call(behaviour).on('dblclick.zoom', null);
    return () => {
      element.removeEventListener('wheel', wheel, { capture: true });
      target.on('.zoom', null);
    };
  }, [element, size]);
}
