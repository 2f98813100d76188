import { memo, useDeferredValue, useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import { usePart } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { Canvas } from './canvas';
import { COMPACT, meet, translation, type Box, type Size } from './geometry/measures';
import { layOut, MARGIN, stripOf, type Sheet } from './geometry/sheet';
import { Overview } from './overview';
import { Station } from './station';
import { Stretch } from './stretch';
import { selectedPlace, usePicks } from './use-picks';
import { Viewport } from './viewport';
import type { Zoom } from './zoom';

/** A line of no more bands than this is drawn whole, wherever it is scrolled to. */
const FEW_BANDS = 8;
/** Drawn beyond each edge of the window, so that they are ready when they come in. */
const SPARE_BANDS = 1;

interface Props extends Zoom {
  size: Size;
  /** The place to open at, if nothing is selected. */
  start: number | undefined;
}

/** The whole line, in bands. */
export function LineView({ size, start, zoom, setZoom }: Props): ReactNode {
  const workstation = useWorkstation();
  const { line } = workstation;
  const [viewport] = useState(() => new Viewport());
  const strip = useMemo(() => stripOf(line.layout), [line]);
  const sheet = useMemo(() => layOut(strip, size), [strip, size]);
  const isDrawn = useDrawnBands(viewport, sheet);

  const goTo = (place: number): void => {
    const box = sheet.boxes[place];
    if (box) viewport.centreOn(box);
  };
  usePicks((place) => {
    const [box, view] = [sheet.boxes[place], viewport.view.get()];
    if (box && view && !meet(box, view)) goTo(place);
    // Its band is drawn by the next frame.
    if (!viewport.showSelected()) requestAnimationFrame(() => viewport.showSelected());
  });
  const open = useEffectEvent(() => goTo(selectedPlace(workstation) ?? start ?? 0));
  useEffect(() => open(), []);
  useEffect(() => void viewport.showSelected(), [viewport, sheet]);

  return (
    <>
      <Canvas sheet={sheet} viewport={viewport} zoom={zoom} setZoom={setZoom}>
        {sheet.bands.map((_, index) => isDrawn(index) && <Band key={index} sheet={sheet} index={index} />)}
      </Canvas>
      {(!sheet.fits || zoom > 1) && <LineOverview viewport={viewport} sheet={sheet} goTo={goTo} />}
    </>
  );
}

/** Those in view are drawn at once, and the spare ones when the browser has time. */
function useDrawnBands(viewport: Viewport, { bands, bandHeight }: Sheet): (band: number) => boolean {
  const first = usePart(viewport.view, (view) => Math.floor((view?.y ?? 0) / bandHeight));
  const last = usePart(viewport.view, (view) => Math.floor((view ? view.y + view.height : 0) / bandHeight));
  const [from, to] = [useDeferredValue(first) - SPARE_BANDS, useDeferredValue(last) + SPARE_BANDS];
  return (band) =>
    bands.length <= FEW_BANDS || (first <= band && band <= last) || (from <= band && band <= to);
}

function LineOverview({
  viewport,
  sheet,
  goTo,
}: {
  viewport: Viewport;
  sheet: Sheet;
  goTo: (place: number) => void;
}): ReactNode {
  const inView = usePart(viewport.view, (view) => (view ? placesIn(view, sheet).join() : ''));
  return <Overview inView={inView ? inView.split(',').map(Number) : []} goTo={goTo} />;
}

/** Those whose running lines can be seen. */
function placesIn(view: Box, { boxes, baseline }: Sheet): number[] {
  return boxes.flatMap((box, place) =>
    meet({ ...box, y: box.y + baseline + COMPACT.pitch, height: COMPACT.pitch }, view) ? place : [],
  );
}

/** A drawing of its own, so that the browser paints again only the band that changes. */
const Band = memo(function Band({ sheet, index }: { sheet: Sheet; index: number }): ReactNode {
  const band = sheet.bands[index] ?? [];
  const share = 100 / sheet.bands.length;
  return (
    <div className="band" style={{ top: `${index * share}%`, height: `${share}%` }}>
      <svg viewBox={`${-MARGIN} ${-sheet.baseline} ${sheet.width} ${sheet.bandHeight}`}>
        {index > 0 && <Continuation x={-MARGIN / 2} band={index - 1} />}
        {band.map((shape) => (
          <g key={shape.place} className="place" data-place={shape.place} transform={`translate(${shape.x})`}>
            {shape.kind === 'station' ? <Station shape={shape} /> : <Stretch shape={shape} />}
          </g>
        ))}
        {index < sheet.bands.length - 1 && (
          <Continuation x={band.reduce((sum, { width }) => sum + width, MARGIN / 2)} band={index} />
        )}
      </svg>
    </div>
  );
});

/** The same letter ends one band and begins the next. */
export function Continuation({
  x,
  y = 1.5 * COMPACT.pitch,
  band,
}: {
  x: number;
  y?: number;
  band: number;
}): ReactNode {
  return (
    <g className="continuation" aria-hidden transform={translation({ x, y })}>
      <circle r={9} />
      <text>{String.fromCharCode('a'.charCodeAt(0) + (band % 26))}</text>
    </g>
  );
}
