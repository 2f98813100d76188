import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { stateText } from '../language/states';
import { joined, kilometres, text } from '../language/text';
import type { StationControls } from '../state/control-store';
import { regimeFlag, stationFlags } from './flags';
import { textWidth, translation } from './geometry/measures';
import { NAME_SIZE, type StationShape } from './geometry/station-shape';
import { Flags, flagWidth } from './flag-glyphs';
import { remarksOn } from './remarks';
import { Target } from './target';

interface Props {
  shape: StationShape;
  y: number;
  controls: StationControls;
}

export function StationHeader({ shape: { station, width }, y, controls }: Props): ReactNode {
  const say = useSay();
  const regime = regimeFlag(controls, say);
  const flags = stationFlags(station.code, controls, say);
  const nameWidth = textWidth(station.name, NAME_SIZE);
  const before = flagWidth(regime) + 8;
  const x = Math.max((width - nameWidth) / 2 - 14, before);
  return (
    <g transform={translation({ x, y })}>
      <Target
        subject={{ kind: 'station', station: station.code, name: station.code }}
        state={joined(
          [
            stateText('regime', controls.read('regime')),
            ...remarksOn(controls, undefined, ['regime-next']),
            ...flags.map(({ label }) => text(label)),
          ],
          ', ',
        )}
        box={{ x: -before - 4, y: -13, width: before + nameWidth + 9, height: 26 }}
      >
        <text className="place-name" fontSize={NAME_SIZE}>
          {station.name}
        </text>
      </Target>
      <g pointerEvents="none" transform="translate(-8)">
        <Flags flags={[regime]} side="A" />
      </g>
      <g transform={`translate(${nameWidth + 9})`}>
        <Flags flags={flags} side="B" room={width - x - nameWidth - 9} />
        {flags.length === 0 && <text className="note km">{kilometres(station.km)}</text>}
      </g>
    </g>
  );
}
