import { memo, useMemo, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { useWorkstation } from '../state/workstation';
import { ROW_PITCH, translation } from './geometry/measures';
import { layOut, MARGIN, stripOf } from './geometry/sheet';
import { moveFocus } from './keyboard';
import { Station } from './station';
import { Stretch } from './stretch';
import { useSize } from './use-size';

export const Diagram = memo(function Diagram({ zoom }: { zoom: number }): ReactNode {
  const { line, selector } = useWorkstation();
  const say = useSay();
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const size = useSize(frame);
  const strip = useMemo(() => stripOf(line.layout), [line]);
  const sheet = useMemo(() => size && layOut(strip, size, zoom), [strip, size, zoom]);
  return (
    <div className="diagram" ref={setFrame}>
      {sheet && (
        <svg
          role="application"
          aria-label={say(WORDS.diagram)}
          tabIndex={0}
          viewBox={`0 0 ${sheet.width} ${sheet.height}`}
          width={Math.round(sheet.width * sheet.scale)}
          height={Math.round(sheet.height * sheet.scale)}
          onClick={() => selector.clear()}
          onKeyDown={moveFocus}
        >
          {sheet.bands.map((band, index) => (
            <g
              key={index}
              transform={translation({ x: MARGIN, y: index * sheet.bandHeight + sheet.baseline })}
            >
              {index > 0 && <Continuation x={-MARGIN / 2} band={index - 1} />}
              {band.map((shape) => (
                <g key={shape.place} className="place" transform={`translate(${shape.x})`}>
                  {shape.kind === 'station' ? (
                    <Station shape={shape} top={strip.top} bottom={strip.bottom} />
                  ) : (
                    <Stretch shape={shape} />
                  )}
                </g>
              ))}
              {index < sheet.bands.length - 1 && (
                <Continuation x={band.reduce((sum, { width }) => sum + width, MARGIN / 2)} band={index} />
              )}
            </g>
          ))}
        </svg>
      )}
    </div>
  );
});

/** The same letter ends one band and begins the next. */
function Continuation({ x, band }: { x: number; band: number }): ReactNode {
  return (
    <g className="continuation" aria-hidden transform={translation({ x, y: 1.5 * ROW_PITCH })}>
      <circle r={9} />
      <text>{String.fromCharCode('a'.charCodeAt(0) + (band % 26))}</text>
    </g>
  );
}
