import type { ReactNode } from 'react';
import { FACTS } from '../language/terms';
import type { StationLayout } from '../protocol';
import { translation } from './geometry/measures';
import { outwards, sameSpot, type StationShape } from './geometry/station-shape';
import { ShoeGlyph } from './glyphs';
import { Target } from './target';

interface Props {
  shape: StationShape;
  shoe: StationLayout['shoes'][number];
}

/** Just beyond the starting signal, on the side of the throat that it guards. */
export function Shoe({ shape: { station, locate }, shoe: { name, track, at } }: Props): ReactNode {
  const side = station.tracks.some(({ from }) => sameSpot(from, at)) ? 'A' : 'B';
  const { x, y } = locate(at);
  return (
    <g transform={translation({ x: x + outwards(side) * 9, y })}>
      <Target
        subject={{ kind: 'shoe', station: station.code, name }}
        state={FACTS.onTrack(track)}
        box={{ x: -9, y: -9, width: 18, height: 29 }}
      >
        <ShoeGlyph />
        <text className="note" x={outwards(side) * 4} y={13}>
          {name}
        </text>
      </Target>
    </g>
  );
}
