import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import { joined } from '../language/text';
import type { StationLayout, Text } from '../protocol';
import type { StationControls } from '../state/control-store';
import { boxAround, POINT_NAME_SIZE, textWidth, translation } from './geometry/measures';
import { pointLabelAt } from './geometry/point-shape';
import type { StationShape } from './geometry/station-shape';
import { KeyGlyph } from './glyphs';
import { BlueLightGlyph } from './lamp-glyphs';
import { remarksOn } from './remarks';
import { isSilent } from './silence';
import { Target } from './target';

interface Props {
  shape: StationShape;
  point: StationLayout['points'][number];
  controls: StationControls;
}

/** The rails show the lie. This is the point's name, and a ring on its blades while they are not detected. */
export function Point({ shape, point, controls }: Props): ReactNode {
  const lie = controls.read('point', point.name);
  const at = pointLabelAt(shape, point);
  const detected = lie === 'normal' || lie === 'reverse';
  return (
    <Target
      subject={{ kind: 'point', station: shape.station.code, name: point.name }}
      state={pointState(point.name, controls)}
      box={boxAround(at, Math.max(18, textWidth(point.name, POINT_NAME_SIZE) + 4), 20)}
    >
      <g className={`point ${lie} ${point.drive}`}>
        <text {...at}>{lie === 'unknown' ? `${point.name}?` : point.name}</text>
        {!detected &&
          point.at.map(shape.locate).map(({ x, y }) => <circle key={`${x} ${y}`} cx={x} cy={y} r={5.5} />)}
      </g>
      {point.at.map(shape.locate).map((blades) => (
        <g key={translation(blades)} transform={translation(blades)}>
          <PointMarks name={point.name} controls={controls} />
        </g>
      ))}
    </Target>
  );
}

export function pointState(name: string, controls: StationControls): Text {
  const remarks = remarksOn(controls, name, ['blue', 'hand-lock', 'point-key']);
  return joined([stateText('point', controls.read('point', name)), ...remarks], ', ');
}

/** Its blue light, and its hand key while that is out. */
export function PointMarks({ name, controls }: { name: string; controls: StationControls }): ReactNode {
  const isBlue = controls.read('blue', name) === 'on';
  return (
    <>
      {controls.read('point-key', name) === 'out' && (
        <g transform={isBlue ? 'translate(17)' : undefined}>
          <KeyGlyph />
        </g>
      )}
      {isBlue && <BlueLightGlyph unproved={isSilent(controls)} />}
    </>
  );
}
