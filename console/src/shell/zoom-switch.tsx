import type { ReactNode } from 'react';
import { showDetail } from '../diagram/address';
import { openDetail, useDetail } from '../diagram/use-detail';
import { DIAGRAM } from '../diagram/words';
import { MAX_ZOOM, withinLimits, ZOOM_STEP, type Zoom } from '../diagram/zoom';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { useWorkstation } from '../state/workstation';

export type { Zoom };

export function ZoomSwitch({ zoom, setZoom }: Zoom): ReactNode {
  const workstation = useWorkstation();
  const say = useSay();
  const isDetail = useDetail() !== undefined;
  return (
    <div className="switch">
      <button
        type="button"
        className="detail-switch"
        title={isDetail ? undefined : say(DIAGRAM.detailAdvice)}
        onClick={() => (isDetail ? showDetail(null) : openDetail(workstation))}
      >
        {say(isDetail ? DIAGRAM.wholeLine : DIAGRAM.detail)}
      </button>
      <button
        type="button"
        aria-label={say(WORDS.zoomOut)}
        disabled={zoom <= 1}
        onClick={() => setZoom(withinLimits(zoom / ZOOM_STEP))}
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
        onClick={() => setZoom(withinLimits(zoom * ZOOM_STEP))}
      >
        +
      </button>
    </div>
  );
}
