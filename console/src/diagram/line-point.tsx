import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { stateText } from '../language/states';
import { joined, text } from '../language/text';
import type { LinePointLayout } from '../line/line-index';
import type { StationControls } from '../state/control-store';
import { Branch } from './branch';
import { linePointFlags } from './flags';
import { flagPlace } from './geometry/flag-place';
import { boxAround, translation } from './geometry/measures';
import { LEAD, linePointPlate, outwards, type StationShape } from './geometry/station-shape';
import { Flags } from './flag-glyphs';
import { Plate } from './plate';
import { remarksOn } from './remarks';
import { isSilent } from './silence';
import { Target } from './target';

interface Props {
  shape: StationShape;
  linePoint: LinePointLayout;
  controls: StationControls;
}

export function LinePoint({ shape, linePoint, controls }: Props): ReactNode {
  const { name, side, at, branch } = linePoint;
  const flags = linePointFlags(shape.station, name, controls, useSay());
  const place = flagPlace(shape, linePoint);
  const { x, y } = shape.locate(at);
  const plate = { x: x + outwards(side) * 15, y };
  const edge = side === 'A' ? 0 : shape.width;
  const states = [
    stateText('line', controls.read('line', name)),
    stateText('block', controls.read('block', name)),
    ...remarksOn(controls, name, ['carrello']),
  ];
  return (
    <>
      <path
        className={isSilent(controls) ? 'lead unknown' : 'lead'}
        d={`M${x} ${y}H${branch ? x + outwards(side) * LEAD : edge}`}
      />
      <Target
        subject={{ kind: 'linePoint', station: shape.station.code, name }}
        state={joined([...states, ...flags.map(({ label }) => text(label))], ', ')}
        box={boxAround(plate, 32, 23)}
      >
        <Plate box={linePointPlate(shape, linePoint)} label={name} />
      </Target>
      {branch ? (
        <Branch shape={shape} linePoint={linePoint} branch={branch} flags={flags} controls={controls} />
      ) : (
        <g transform={translation(place.at)}>
          <Flags flags={flags} side={side === 'A' ? 'B' : 'A'} room={place.room} />
        </g>
      )}
    </>
  );
}
