import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Spot } from '../line/line-index';
import type { Scene } from '../offers/scene';
import { STATION } from './words';
import './fittings.css';

const WIDTH = 360;
const ROW = 24;
const MARGIN = 14;
/** A track is drawn this many times as long as a piece of throat. */
const TRACK_SHARE = 3;

/** The pannello topografico: where each zone lies, and which are out of traffic (6.1.2.1). Not to scale. */
export function ZoneMap({ scene: { station, controls } }: { scene: Scene }): ReactNode {
  const say = useSay();
  const spots = station.segments.flatMap(({ from, to }) => [from, to]);
  const stops = [...new Set(spots.map(({ metres }) => metres))].sort((first, second) => first - second);
  const top = Math.min(...spots.map(({ row }) => row));
  const stepsTo = (metres: number): number => stops.indexOf(metres) + (metres > 0 ? TRACK_SHARE - 1 : 0);
  const pitch = (WIDTH - 2 * MARGIN) / stepsTo(stops.at(-1) ?? 0);
  const x = ({ metres }: Spot): number => MARGIN + stepsTo(metres) * pitch;
  const y = ({ row }: Spot): number => MARGIN + (row - top) * ROW;
  const zones = station.zones.map(({ name, circuits }) => {
    const segments = station.segments.filter(({ circuit }) => circuits.includes(circuit));
    const level = segments.filter(({ from, to }) => from.row === to.row);
    const ends = (level.length > 0 ? level : segments).flatMap(({ from, to }) => [from, to]);
    const along = ends.filter(({ row }) => row === ends[0]?.row);
    const at = {
      x: (Math.min(...along.map(x)) + Math.max(...along.map(x))) / 2,
      y: Math.min(...along.map(y)),
    };
    return { name, segments, at, state: controls.read('zone', name) };
  });
  const pathOf = (segments: typeof station.segments): string =>
    segments.map(({ from, to }) => `M${x(from)} ${y(from)}L${x(to)} ${y(to)}`).join('');
  return (
    <svg
      className="zone-map picture"
      role="img"
      aria-label={say(STATION.zoneMap(station.name))}
      viewBox={`0 0 ${WIDTH} ${Math.max(...spots.map(y)) + MARGIN}`}
    >
      <path d={pathOf(station.segments)} />
      {zones.map(({ name, segments, state }) => (
        <path key={name} className={`zone-${state}`} d={pathOf(segments)} />
      ))}
      {zones.map(({ name, at, state }) => (
        <g key={name} className={`zone-${state}`} transform={`translate(${at.x} ${at.y})`}>
          <rect x={-6 - 4 * name.length} y={-9} width={12 + 8 * name.length} height={18} rx={4} />
          <text y={4.5}>{name}</text>
        </g>
      ))}
    </svg>
  );
}
