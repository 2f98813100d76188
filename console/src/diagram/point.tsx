import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import type { StationLayout } from '../protocol';
import { boxAround, textWidth } from './geometry/measures';
import { pointLabelAt } from './geometry/point-shape';
import type { StationShape } from './geometry/station-shape';
import { Target } from './target';

interface Props {
  shape: StationShape;
  point: StationLayout['points'][number];
  lie: string;
}

/** The rails show the lie. This is the point's name, and a ring on its blades while they are not detected. */
export function Point({ shape, point, lie }: Props): ReactNode {
  const at = pointLabelAt(shape, point);
  const detected = lie === 'normal' || lie === 'reverse';
  return (
    <Target
      subject={{ kind: 'point', station: shape.station.code, name: point.name }}
      state={stateText('point', lie)}
      box={boxAround(at, Math.max(18, textWidth(point.name, 12) + 4), 20)}
    >
      <g className={`point ${lie} ${point.drive}`}>
        <text {...at}>{lie === 'unknown' ? `${point.name}?` : point.name}</text>
        {!detected &&
          point.at.map(shape.locate).map(({ x, y }) => <circle key={`${x} ${y}`} cx={x} cy={y} r={5.5} />)}
      </g>
    </Target>
  );
}
