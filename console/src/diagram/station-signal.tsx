import type { ReactNode } from 'react';
import type { StationLayout } from '../protocol';
import type { StationControls } from '../state/control-store';
import { translation } from './geometry/measures';
import { isInner, outwards, signalPlace, type StationShape } from './geometry/station-shape';
import { Lamps } from './lamp-glyphs';
import { lampsOf } from './lamps';
import { remarksOn } from './remarks';
import { Signal } from './signal';
import { isSilent } from './silence';

interface Props {
  shape: StationShape;
  signal: StationLayout['signals'][number];
  controls: StationControls;
}

/**
 * A home signal has its other lights before it. Any other has them behind it and midway between the tracks,
 * clear of the trains' numbers.
 */
export function StationSignal({ shape, signal, controls }: Props): ReactNode {
  const { station } = shape;
  const { name, heading } = signal;
  const forwards = outwards(heading);
  const { at: position, isHome } = signalPlace(shape, signal);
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
        rooted={!isHome}
        remarks={remarks}
      >
        <g
          className={isSilent(controls) ? 'unproved' : undefined}
          transform={translation(
            isHome ? { x: forwards * 14, y: 0 } : { x: -forwards * 12, y: -forwards * 4 },
          )}
        >
          <Lamps lamps={lampsOf(station, name, controls)} direction={isHome ? forwards : -forwards} />
        </g>
      </Signal>
      {isInner(signal) && (
        <text className="note" x={position.x} y={position.y - forwards * 15}>
          {name}
        </text>
      )}
    </>
  );
}
