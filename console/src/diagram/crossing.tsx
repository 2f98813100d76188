import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import { useControl } from '../state/workstation';
import { translation, type Position } from './geometry/measures';
import { CrossingGlyph } from './glyphs';
import { Target } from './target';

interface Props {
  station: string;
  name: string;
  at: Position;
  /** Half the length of the road. */
  reach: number;
}

export function Crossing({ station, name, at, reach }: Props): ReactNode {
  const state = useControl(station, 'crossing', name);
  return (
    <g transform={translation(at)}>
      <Target
        subject={{ kind: 'crossing', station, name }}
        state={stateText('crossing', state)}
        box={{ x: -13, y: -reach - 3, width: 26, height: 2 * reach + 18 }}
      >
        <CrossingGlyph state={state} reach={reach} />
        <text className="note" y={reach + 7}>
          {state === 'unknown' ? `${name}?` : name}
        </text>
      </Target>
    </g>
  );
}
