import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';

const ZOOM_STEP = 1.25;
const MAX_ZOOM = ZOOM_STEP ** 4;

export interface Zoom {
  zoom: number;
  setZoom: (zoom: number) => void;
}

export function ZoomSwitch({ zoom, setZoom }: Zoom): ReactNode {
  const say = useSay();
  return (
    <div className="switch">
      <button
        type="button"
        aria-label={say(WORDS.zoomOut)}
        disabled={zoom <= 1}
        onClick={() => setZoom(zoom / ZOOM_STEP)}
      >
        −
      </button>
      <button type="button" disabled={zoom <= 1} onClick={() => setZoom(1)}>
        {say(WORDS.zoomFit)}
      </button>
      <button
        type="button"
        aria-label={say(WORDS.zoomIn)}
        disabled={zoom >= MAX_ZOOM}
        onClick={() => setZoom(zoom * ZOOM_STEP)}
      >
        +
      </button>
    </div>
  );
}
