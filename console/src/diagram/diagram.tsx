import { memo, useEffect, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { placeOfStation } from '../line/places';
import { useWorkstation } from '../state/workstation';
import { showDetail } from './address';
import { DetailView } from './detail-view';
import { isPlain } from './keyboard';
import { LineView } from './line-view';
import { openDetail, placeUnder, useDetail } from './use-detail';
import { useKeptFocus } from './use-kept-focus';
import { useSize } from './use-size';
import type { Zoom } from './zoom';

const NEIGHBOURS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

/** The whole line, or the one PdS that the address names. */
export const Diagram = memo(function Diagram({ zoom, setZoom }: Zoom): ReactNode {
  const workstation = useWorkstation();
  const { line, selector } = workstation;
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const size = useSize(frame);
  const station = useDetail();
  const [lastDetail, setLastDetail] = useState(station);
  if (station && station !== lastDetail) setLastDetail(station);
  const isDetail = station !== undefined;
  useEffect(() => setZoom(1), [isDetail, setZoom]);
  // Coming from another screen or from a replay, the address has been written afresh.
  useEffect(() => showDetail(station?.code ?? null), [station]);
  useKeptFocus(frame);

  const press = (event: KeyboardEvent): void => {
    if (!isPlain(event) || !(event.target instanceof Element && event.target.closest('.canvas'))) return;
    const step = event.shiftKey ? undefined : NEIGHBOURS[event.key];
    const hasSelection = selector.selection.get() !== null || selector.train.get() !== null;
    if (event.key.toLowerCase() === 'd') {
      if (station) showDetail(null);
      else openDetail(workstation, placeUnder(event.target));
    } else if (station && event.key === 'Escape' && !hasSelection) showDetail(null);
    else if (station && step) openDetail(workstation, placeOfStation(line.layout, station.code) + 2 * step);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  // Not on what a click has just started or ended a route at.
  const doubleClick = ({ target }: MouseEvent): void => {
    if (!station && target instanceof Element && target.closest('.station-ground, [data-kind=station]'))
      openDetail(workstation, placeUnder(target));
  };
  return (
    <div className="diagram-frame" ref={setFrame} onKeyDownCapture={press} onDoubleClick={doubleClick}>
      {station ? (
        <DetailView station={station} zoom={zoom} setZoom={setZoom} />
      ) : (
        size && (
          <LineView
            size={size}
            start={lastDetail && placeOfStation(line.layout, lastDetail.code)}
            zoom={zoom}
            setZoom={setZoom}
          />
        )
      )}
    </div>
  );
});
