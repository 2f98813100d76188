import type { ReactNode } from 'react';
import type { StationLayout } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { Crossing } from './crossing';
import { translation, type Position } from './geometry/measures';
import { berthOf, isInner, roadOf, type StationShape } from './geometry/station-shape';
import { outside } from './geometry/stretch-shape';
import { BufferGlyph } from './glyphs';
import { LinePoint } from './line-point';
import { Point } from './point';
import { Shoe } from './shoe';
import { Signal } from './signal';
import { RoutePreview, Siding, StationCircuit } from './station-circuit';
import { StationHeader } from './station-header';
import { TrainLabels } from './train-labels';

interface Props {
  shape: StationShape;
  /** The y of the highest and of the lowest track on the whole line. */
  top: number;
  bottom: number;
}

export function Station({ shape, top, bottom }: Props): ReactNode {
  const { station, width, place } = shape;
  const controls = useValue(useWorkstation().link.controls.of(station.code));
  return (
    <>
      <rect
        className="station-ground"
        x={1}
        y={top - 54}
        width={width - 2}
        height={bottom - top + 81}
        rx={6}
      />
      <StationHeader shape={shape} y={top - 38} controls={controls} />
      <RoutePreview shape={shape} />
      {station.crossings.map((crossing) => (
        <Crossing
          key={crossing.name}
          station={station.code}
          name={crossing.name}
          {...roadOf(shape, crossing)}
        />
      ))}
      {station.circuits.map((circuit) => {
        const Rails = circuit.kind === 'siding' ? Siding : StationCircuit;
        return <Rails key={circuit.name} shape={shape} circuit={circuit} controls={controls} />;
      })}
      {station.buffers.map(({ at, side }) => (
        <g key={`${at.metres} ${at.row}`} transform={translation(shape.locate(at))}>
          <BufferGlyph side={side} />
        </g>
      ))}
      {station.shoes.map((shoe) => (
        <Shoe key={shoe.name} shape={shape} shoe={shoe} />
      ))}
      {station.points.map((point) => (
        <Point key={point.name} shape={shape} point={point} lie={controls.read('point', point.name)} />
      ))}
      {station.linePoints.map((linePoint) => (
        <LinePoint key={linePoint.name} shape={shape} linePoint={linePoint} controls={controls} />
      ))}
      {station.signals.map((signal) => (
        <Signal
          key={signal.name}
          station={station.code}
          name={signal.name}
          heading={signal.heading}
          at={signalAt(shape, signal)}
          rooted={signal.kind !== 'home'}
        />
      ))}
      {station.signals.filter(isInner).map((signal) => {
        const { x, y } = signalAt(shape, signal);
        return (
          <text key={signal.name} className="note" x={x} y={y + (signal.heading === 'B' ? -14 : 14)}>
            {signal.name}
          </text>
        );
      })}
      <TrainLabels place={place} berth={({ name }) => berthOf(shape, name)} />
    </>
  );
}

/** A home signal stands on the outside of its line; any other, on the driver's left. */
function signalAt(
  { station, locate }: StationShape,
  { name, heading, at }: StationLayout['signals'][number],
): Position {
  const { x, y } = locate(at);
  const forwards = heading === 'B' ? 1 : -1;
  const linePoint = station.linePoints.find((each) => each.name === name);
  if (linePoint) return { x: x - forwards * 15, y: y + outside(at.row) * (linePoint.branch ? 19 : 21) };
  return { x: x - forwards * 12, y: y - forwards * 13 };
}
