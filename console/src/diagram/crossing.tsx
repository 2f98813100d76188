import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import type { StationLayout } from '../protocol';
import { translation } from './geometry/measures';
import type { StationShape } from './geometry/station-shape';
import { CrossingGlyph } from './glyphs';
import { Target } from './target';

interface Props {
  shape: StationShape;
  crossing: StationLayout['crossings'][number];
  state: string;
}

export function Crossing({
  shape: { station, locate },
  crossing: { name, metres },
  state,
}: Props): ReactNode {
  const ys = station.segments
    .filter(({ from, to }) => from.metres <= metres && metres <= to.metres)
    .map(({ from }) => locate(from).y);
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  const reach = (bottom - top) / 2 + 19;
  return (
    <g transform={translation({ x: locate({ metres, row: 0 }).x, y: (top + bottom) / 2 })}>
      <Target
        subject={{ kind: 'crossing', station: station.code, name }}
        state={stateText('crossing', state)}
        box={{ x: -13, y: -reach - 3, width: 26, height: 2 * reach + 18 }}
      >
        <CrossingGlyph state={state} reach={reach} />
        <text className="note" y={reach + 8}>
          {state === 'unknown' ? `${name}?` : name}
        </text>
      </Target>
    </g>
  );
}
