import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { placeOfStation } from '../line/places';
import type { Side } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { Canvas } from './canvas';
import { textWidth } from './geometry/measures';
import { layOutStation, type StationSheet } from './geometry/station-sheet';
import { Station } from './station';
import { StationNames } from './station-names';
import { Stretch } from './stretch';
import { usePicks } from './use-picks';
import { useSize } from './use-size';
import { Viewport } from './viewport';
import type { Zoom } from './zoom';

const NEIGHBOUR_SIZE = 14;

interface Props extends Partial<Zoom> {
  /** Its code. */
  station: string;
  /** Something has been picked that is not drawn here. */
  onPickElsewhere?: (place: number) => void;
}

/** One PdS as large as its box allows, with the ends of its two stretches. */
export function StationDiagram({ station, zoom, setZoom, onPickElsewhere }: Props): ReactNode {
  const { layout } = useWorkstation().line;
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const [viewport] = useState(() => new Viewport());
  const [ownZoom, setOwnZoom] = useState(1);
  const size = useSize(frame);
  const place = placeOfStation(layout, station);
  const sheet = useMemo(() => size && layOutStation(layout, place, size), [layout, place, size]);
  useLayoutEffect(() => {
    if (sheet && !viewport.showSelected())
      viewport.centreOn({ x: 0, y: 0, width: sheet.width, height: sheet.height });
  }, [viewport, sheet]);
  usePicks((picked) => {
    if (!viewport.showSelected()) onPickElsewhere?.(picked);
  });
  return (
    <div className="station-diagram" ref={setFrame}>
      {sheet && (
        <Canvas sheet={sheet} viewport={viewport} zoom={zoom ?? ownZoom} setZoom={setZoom ?? setOwnZoom}>
          <svg key={station} viewBox={`0 ${-sheet.baseline} ${sheet.width} ${sheet.height}`}>
            <End sheet={sheet} side="A" />
            <g className="place" transform={`translate(${sheet.station.x})`}>
              <Station shape={sheet.station} />
              {sheet.isDetailed && <StationNames shape={sheet.station} />}
            </g>
            <End sheet={sheet} side="B" />
          </svg>
        </Canvas>
      )}
    </div>
  );
}

/** Under the name of the PdS that it leads to, or its code if that is too long. */
function End({ sheet, side }: { sheet: StationSheet; side: Side }): ReactNode {
  const { placeName } = useWorkstation().line;
  const shape = sheet.ends[side];
  const room = sheet.station.x;
  const code = side === 'A' ? shape.stretch.from : shape.stretch.to;
  const label = (code === null ? [] : [placeName(code), code])
    .map((name) => (side === 'A' ? `← ${name}` : `${name} →`))
    .find((each) => textWidth(each, NEIGHBOUR_SIZE) < room - 4);
  return (
    <>
      <g className="neighbour">
        <text
          x={side === 'A' ? room / 2 : sheet.width - room / 2}
          y={sheet.top - shape.pitch}
          fontSize={NEIGHBOUR_SIZE}
        >
          {label}
        </text>
      </g>
      <g className="place" transform={`translate(${shape.x})`}>
        <Stretch shape={shape} />
      </g>
    </>
  );
}
