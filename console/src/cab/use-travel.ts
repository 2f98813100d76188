import { useEffect, useState } from 'react';
import type { CabView } from '../protocol';

/** The picture runs on by itself for no longer than this after a frame. */
const MAX_GLIDE_MS = 500;

interface Travel {
  readonly totalMetres: number;
  readonly sinceFrameMetres: number;
}

/** How far the train has run, counted between the frames so that the view moves smoothly. */
export function useTravel(view: CabView, isLive: boolean): Travel {
  const [travel, setTravel] = useState({ view, totalMetres: 0, sinceFrameMetres: 0 });
  useEffect(() => {
    if (!isLive || view.speedKmh === 0 || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const start = performance.now();
    let last = start;
    let request = requestAnimationFrame(function glide() {
      const now = Math.min(performance.now(), start + MAX_GLIDE_MS);
      const metresSince = (time: number): number => (view.speedKmh / 3600) * (now - time);
      const step = metresSince(last);
      last = now;
      setTravel(({ totalMetres }) => ({
        view,
        totalMetres: totalMetres + step,
        sinceFrameMetres: metresSince(start),
      }));
      request = requestAnimationFrame(glide);
    });
    return () => cancelAnimationFrame(request);
  }, [view, isLive]);
  return travel.view === view ? travel : { totalMetres: travel.totalMetres, sinceFrameMetres: 0 };
}
