import { memo, type ReactNode } from 'react';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { Crossing } from './crossing';
import { EnteredSlowdowns } from './entered-slowdowns';
import { translation } from './geometry/measures';
import { roadOf, type StationShape } from './geometry/station-shape';
import { groundOf, outermostTracks } from './geometry/sheet';
import { BufferGlyph } from './glyphs';
import { Grounds } from './grounds';
import { LinePoint } from './line-point';
import { Point } from './point';
import { Shoe } from './shoe';
import { isSilent } from './silence';
import { RoutePreview, Siding, StationCircuit } from './station-circuit';
import { StationHeader } from './station-header';
import { StationSignal } from './station-signal';
import { TrainLabels } from './train-labels';

export const Station = memo(function Station({ shape }: { shape: StationShape }): ReactNode {
  const { station, width, pitch } = shape;
  const controls = useValue(useWorkstation().link.controls.of(station.code));
  const tracks = outermostTracks([station], pitch);
  const ground = groundOf(tracks, pitch);
  return (
    <>
      <rect
        className={isSilent(controls) ? 'station-ground silent' : 'station-ground'}
        x={1}
        y={ground.top}
        width={width - 2}
        height={ground.bottom - ground.top}
        rx={6}
      />
      <StationHeader shape={shape} y={tracks.top - pitch} controls={controls} />
      <Grounds shape={shape} controls={controls} />
      <EnteredSlowdowns shape={shape} edges={ground} />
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
        <Shoe key={shoe.name} shape={shape} shoe={shoe} controls={controls} />
      ))}
      {station.points.map((point) => (
        <Point key={point.name} shape={shape} point={point} controls={controls} />
      ))}
      {station.linePoints.map((linePoint) => (
        <LinePoint key={linePoint.name} shape={shape} linePoint={linePoint} controls={controls} />
      ))}
      {station.signals.map((signal) => (
        <StationSignal key={signal.name} shape={shape} signal={signal} controls={controls} />
      ))}
      <TrainLabels shape={shape} />
    </>
  );
});
