import type { ReactNode } from 'react';
import type { StationLayout } from '../protocol';
import type { StationControls } from '../state/control-store';
import { translation } from './geometry/measures';
import { isInner, type StationShape } from './geometry/station-shape';
import { outside } from './geometry/stretch-shape';
import { Lamps } from './lamp-glyphs';
import { lampsOf } from './lamps';
import { remarksOn } from './remarks';
import { Signal } from './signal';

interface Props {
  shape: StationShape;
  signal: StationLayout['signals'][number];
  controls: StationControls;
}

/**
 * A home signal stands on the outside of its line, with its other lights before it. Any other stands on the
 * driver's left, with its lights behind it and midway between the tracks, clear of the trains' numbers.
 */
export function StationSignal({ shape: { station, locate }, signal, controls }: Props): ReactNode {
  const { name, heading, at } = signal;
  const { x, y } = locate(at);
  const forwards = heading === 'B' ? 1 : -1;
  const home = station.linePoints.find((each) => each.name === name);
  const position = home
    ? { x: x - forwards * 15, y: y + outside(at.row) * (home.branch ? 19 : 21) }
    : { x: x - forwards * 12, y: y - forwards * 13 };
  const levers = station.routes.filter((route) => route.signal === name);
  const remarks = [
    ...remarksOn(controls, name, ['letter', 'degraded', 'c-light', 'c-light-rear']),
    ...levers.flatMap((route) => remarksOn(controls, route.name, ['lever-white', 'lever-green'])),
  ];
  return (
    <>
      <Signal
        station={station.code}
        name={name}
        heading={heading}
        at={position}
        rooted={!home}
        remarks={remarks}
      >
        <g
          transform={translation(home ? { x: forwards * 14, y: 0 } : { x: -forwards * 12, y: -forwards * 6 })}
        >
          <Lamps lamps={lampsOf(station, name, controls)} direction={home ? forwards : -forwards} />
        </g>
      </Signal>
      {isInner(signal) && (
        <text className="note" x={position.x} y={position.y - forwards * 14}>
          {name}
        </text>
      )}
    </>
  );
}
