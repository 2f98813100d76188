import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import type { StationLayout } from '../protocol';
import type { StationControls } from '../state/control-store';
import { translation } from './geometry/measures';
import { outwards, sameSpot, type StationShape } from './geometry/station-shape';
import { ShoeGlyph } from './glyphs';
import { Target } from './target';

interface Props {
  shape: StationShape;
  shoe: StationLayout['shoes'][number];
  controls: StationControls;
}

/** Just beyond the starting signal, on the side of the throat that it guards. */
export function Shoe({ shape: { station, locate }, shoe: { name, at }, controls }: Props): ReactNode {
  const state = controls.read('shoe', name);
  const side = station.tracks.some(({ from }) => sameSpot(from, at)) ? 'A' : 'B';
  const { x, y } = locate(at);
  return (
    <g transform={translation({ x: x + outwards(side) * 9, y })}>
      <Target
        subject={{ kind: 'shoe', station: station.code, name }}
        state={stateText('shoe', state)}
        box={{ x: -9, y: -9, width: 18, height: 34 }}
      >
        <ShoeGlyph state={state} />
        <text className="note" x={outwards(side) * 4} y={18}>
          {state === 'unknown' ? `${name}?` : name}
        </text>
      </Target>
    </g>
  );
}
