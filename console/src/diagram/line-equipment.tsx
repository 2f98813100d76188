import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import { joined, kilometres, text } from '../language/text';
import { useValue } from '../state/observable';
import { useControl, useWorkstation } from '../state/workstation';
import { Crossing } from './crossing';
import { boxAround, translation } from './geometry/measures';
import { outside, type LineElement } from './geometry/stretch-shape';
import { RockfallGlyph } from './glyphs';
import { PointMarks, pointState } from './point';
import { Target } from './target';

interface Props {
  station: string;
  element: LineElement;
  x: number;
  pitch: number;
}

/** What stands on the open line. Names keep within the platforms of a halt. */
export function LineEquipment(props: Props): ReactNode {
  const { station, element, x, pitch } = props;
  if (element.kind === 'siding') return <LineSiding {...props} />;
  if (element.kind === 'rockfall') return <Rockfall {...props} />;
  return <Crossing station={station} name={element.name} at={{ x, y: 1.5 * pitch }} reach={pitch / 2 + 13} />;
}

function LineSiding({
  station,
  element: {
    name,
    lines: [line = 1],
  },
  x,
  pitch,
}: Props): ReactNode {
  const controls = useValue(useWorkstation().link.controls.of(station));
  const lie = controls.read('point', name);
  const away = outside(line);
  return (
    <g transform={translation({ x, y: line * pitch })}>
      <Target
        subject={{ kind: 'point', station, name }}
        state={pointState(name, controls)}
        box={boxAround({ x: 0, y: away * 18 }, 28, 20)}
      >
        <path className="siding" d={`M-12 0l9 ${away * 11}h13`} />
        <path className="buffer" d={`M11 ${away * 11 - 3.5}v7`} />
        <g className={`point ${lie} hand`}>
          <text y={away * 21}>{lie === 'unknown' ? `${name}?` : name}</text>
        </g>
        <g transform={`translate(0 ${away * 8})`}>
          <PointMarks name={name} controls={controls} />
        </g>
      </Target>
    </g>
  );
}

/** Between the lines when it guards both, and otherwise outside the one that it does. */
function Rockfall({ station, element: { name, km, lines }, x, pitch }: Props): ReactNode {
  const state = useControl(station, 'rockfall', name);
  const line = lines.at(-1) ?? 2;
  const nameY = line * pitch + outside(line) * (lines.length > 1 ? 18 : 24);
  const glyphY = lines.length > 1 ? 1.5 * pitch : line * pitch + outside(line) * 10;
  return (
    <>
      <Target
        subject={{ kind: 'rockfall', station, name }}
        state={joined([stateText('rockfall', state), text(`km ${kilometres(km)}`)], ', ')}
        box={boxAround({ x, y: glyphY }, 24, 19)}
      >
        <g transform={translation({ x, y: glyphY })}>
          <RockfallGlyph state={state} />
        </g>
      </Target>
      <text className="note" x={x} y={nameY}>
        {name}
        {{ ok: '', fallen: '!' }[state] ?? '?'}
      </text>
    </>
  );
}
