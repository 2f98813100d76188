import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import type { StationLayout } from '../protocol';
import type { StationControls } from '../state/control-store';
import { usePart } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { boxAround, ROW_PITCH } from './geometry/measures';
import { segmentPath } from './geometry/point-shape';
import { berthOf, plateWidth, type StationShape } from './geometry/station-shape';
import { outside } from './geometry/stretch-shape';
import { Plate } from './plate';
import { segmentState, type RailState } from './rail-state';
import { Target } from './target';

/** Later ones are drawn over earlier ones. */
const LAYERS: readonly RailState[] = ['free', 'unknown', 'registered', 'locked', 'occupied'];

interface Props {
  shape: StationShape;
  circuit: StationLayout['circuits'][number];
  controls: StationControls;
}

/** A track or a throat. */
export function StationCircuit({ shape, circuit: { name, local }, controls }: Props): ReactNode {
  const { station, locate } = shape;
  const segments = station.segments.filter(({ circuit }) => circuit === name);
  const track = station.tracks.find((each) => each.name === name);
  const [from, to] = track ? [locate(track.from), locate(track.to)] : [];
  const pathIn = (state: RailState): string =>
    segments
      .filter((segment) => segmentState(station, segment, controls) === state)
      .map((segment) => segmentPath(shape, segment, (point) => controls.read('point', point)))
      .join('');
  return (
    <Target
      subject={{ kind: track ? 'track' : 'throat', station: station.code, name }}
      state={stateText('circuit', controls.read('circuit', name))}
      box={from && to && boxAround({ x: (from.x + to.x) / 2, y: from.y }, to.x - from.x - 54, 25)}
    >
      <path className={track ? 'reach' : 'reach halo'} d={LAYERS.map(pathIn).join('')} />
      <g className={local ? 'local' : undefined}>
        {LAYERS.map(
          (state) => pathIn(state) && <path key={state} className={`rail ${state}`} d={pathIn(state)} />,
        )}
        {from && (
          <Plate
            at={{ x: from.x + 30 + plateWidth(name) / 2, y: from.y }}
            label={name}
            width={plateWidth(name)}
          />
        )}
      </g>
    </Target>
  );
}

/** Track without detection has no state to show, and nothing to command. */
export function Siding({ shape, circuit: { name }, controls }: Props): ReactNode {
  const path = shape.station.segments
    .filter(({ circuit }) => circuit === name)
    .map((segment) => segmentPath(shape, segment, (point) => controls.read('point', point)));
  const { x, y } = berthOf(shape, name);
  return (
    <>
      <path className="siding" d={path.join('')} />
      <text className="note" x={x} y={y + outside(y / ROW_PITCH) * 11}>
        {name}
      </text>
    </>
  );
}

/** The way that the route under the pointer would take. */
export function RoutePreview({ shape }: { shape: StationShape }): ReactNode {
  const { station, locate } = shape;
  const route = usePart(useWorkstation().selector.preview, (preview) =>
    station.routes.find((each) => each === preview),
  );
  if (!route) return null;
  const path = station.segments
    .filter(({ id }) => route.segments.includes(id))
    .map(({ from, to }) => `M${locate(from).x} ${locate(from).y}L${locate(to).x} ${locate(to).y}`);
  return <path className="preview" d={path.join('')} />;
}
