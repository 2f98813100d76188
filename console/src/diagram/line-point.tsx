import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { stateText } from '../language/states';
import { joined, text } from '../language/text';
import type { StationLayout } from '../protocol';
import type { StationControls } from '../state/control-store';
import { linePointFlags } from './flags';
import { boxAround, translation } from './geometry/measures';
import type { StationShape } from './geometry/station-shape';
import { outside } from './geometry/stretch-shape';
import { Flags } from './glyphs';
import { Plate } from './plate';
import { Target } from './target';

interface Props {
  shape: StationShape;
  linePoint: StationLayout['linePoints'][number];
  controls: StationControls;
}

export function LinePoint({ shape, linePoint: { name, side, line, at }, controls }: Props): ReactNode {
  const flags = linePointFlags(controls, name, useSay());
  const { x, y } = shape.locate(at);
  const outwards = side === 'A' ? -1 : 1;
  const plate = { x: x + outwards * 15, y };
  const states = [
    stateText('line', controls.read('line', name)),
    stateText('block', controls.read('block', name)),
  ];
  return (
    <>
      <path className="lead" d={`M${x} ${y}H${side === 'A' ? 0 : shape.width}`} />
      <Target
        subject={{ kind: 'linePoint', station: shape.station.code, name }}
        state={joined([...states, ...flags.map(({ label }) => text(label))], ', ')}
        box={boxAround(plate, 32, 23)}
      >
        <Plate at={plate} label={name} width={25} />
      </Target>
      <g transform={translation({ x: x + outwards * 28, y: y + outside(line) * 42 })}>
        <Flags flags={flags} side={side === 'A' ? 'B' : 'A'} />
      </g>
    </>
  );
}
