import { useMemo, type ReactNode } from 'react';
import { ROW_PITCH, textWidth, translation, TRAIN_HEIGHT, type Position } from '../diagram/geometry/measures';
import { berthOf, outwards, shapeStation, type StationShape } from '../diagram/geometry/station-shape';
import { sectionState, segmentState } from '../diagram/rail-state';
import { useSay } from '../language/language';
import { stateText } from '../language/states';
import { blockHeading, stretchBeyond, type LinePointLayout } from '../line/line-index';
import { UNIDENTIFIED } from '../line/trains';
import type { Scene } from '../offers/scene';
import type { Side } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { LISTS } from './words';

const SECTION_WIDTH = 84;
const JOINT = 4;
const NUMBER_SIZE = 14;
/** For the arrow of the block and the name of the next place. */
const END_ROOM = 24;
const MARGIN = 30;

interface Approach {
  linePoint: LinePointLayout;
  /** The PdS whose controls have its sections. */
  owner: string;
  /** From the post outwards. */
  sections: string[];
  neighbour?: string;
}

function approachesOf({ line, station }: Scene): Approach[] {
  return station.linePoints.map((linePoint) => {
    const { branch, side } = linePoint;
    if (branch)
      return { linePoint, owner: station.code, sections: [branch.section], neighbour: branch.towards };
    const stretch = stretchBeyond(line, station, linePoint);
    const sections = stretch?.lines.find((each) => each.line === linePoint.line)?.sections ?? [];
    const next = side === 'A' ? stretch?.from : stretch?.to;
    return {
      linePoint,
      owner: stretch?.station ?? station.code,
      sections: side === 'A' ? sections.toReversed() : sections,
      neighbour: next && linePoint.line === 1 ? line.placeName(next) : undefined,
    };
  });
}

/** The T.D.P.: a post's tracks and the sections of the stretches beside it, with their trains (All. 3, 1.1). */
export function PostDescriber({ scene }: { scene: Scene }): ReactNode {
  const { station, controls } = scene;
  const say = useSay();
  const shape = useMemo(() => shapeStation(station, 0), [station]);
  const approaches = approachesOf(scene);
  const reach = (side: Side): number =>
    END_ROOM +
    SECTION_WIDTH *
      Math.max(...approaches.map((each) => (each.linePoint.side === side ? each.sections.length : 0)));
  const ys = station.segments.flatMap(({ from, to }) => [from.row * ROW_PITCH, to.row * ROW_PITCH]);
  const [top, height] = [Math.min(...ys) - MARGIN, Math.max(...ys) - Math.min(...ys) + 2 * MARGIN];
  const width = reach('A') + shape.width + reach('B');
  return (
    <svg
      className="post-describer picture"
      role="group"
      aria-label={say(LISTS.describer(station.name))}
      viewBox={`${-reach('A')} ${top} ${width} ${height}`}
      style={{ maxHeight: height }}
    >
      {station.segments.map((segment) => {
        const [from, to] = [shape.locate(segment.from), shape.locate(segment.to)];
        const state = controls.has('circuit', segment.circuit)
          ? segmentState(station, segment, controls)
          : 'free';
        return <line key={segment.id} className={state} x1={from.x} y1={from.y} x2={to.x} y2={to.y} />;
      })}
      {station.tracks.map(({ name, from }) => (
        <text key={name} transform={translation(shape.locate(from))} x={8} y={-13}>
          {name}
        </text>
      ))}
      {approaches.map((approach) => (
        <Sections key={approach.linePoint.name} scene={scene} shape={shape} {...approach} />
      ))}
      {station.circuits.map(({ name }) => (
        <TrainNumber
          key={name}
          at={berthOf(shape, name)}
          circuit={name}
          number={controls.values[`train/${name}`]}
        />
      ))}
    </svg>
  );
}

function Sections({
  scene,
  shape,
  linePoint,
  owner,
  sections,
  neighbour,
}: Approach & { scene: Scene; shape: StationShape }): ReactNode {
  const say = useSay();
  const controls = useValue(useWorkstation().link.controls.of(owner));
  const { name, side } = linePoint;
  const [start, sign] = [shape.locate(linePoint.at), outwards(side)];
  const xAt = (count: number): number => start.x + sign * count * SECTION_WIDTH;
  const heading = blockHeading(side, scene.controls.read('block', name));
  const isClosed = ['closed', 'stabilised'].includes(scene.controls.read('line', name));
  const inwards = side === 'A' ? 'start' : 'end';
  return (
    <g>
      <text x={start.x} y={start.y + 14} textAnchor="middle">
        {name}
      </text>
      <text x={xAt(sections.length)} y={start.y - 16} textAnchor={inwards}>
        {neighbour}
      </text>
      <text x={xAt(sections.length) + (sign * END_ROOM) / 2} y={start.y} textAnchor="middle">
        {heading && (heading === 'A' ? '←' : '→')}
      </text>
      {sections.map((section, index) => {
        const reading = controls.read('circuit', section);
        return (
          <g key={section}>
            <line
              className={sectionState(reading, isClosed)}
              x1={xAt(index) + sign * JOINT}
              x2={xAt(index + 1)}
              y1={start.y}
              y2={start.y}
            >
              <title>{`${section}: ${say(stateText('circuit', reading))}`}</title>
            </line>
            <TrainNumber
              at={{ x: xAt(index + 0.5), y: start.y }}
              circuit={section}
              number={controls.values[`train/${section}`]}
            />
          </g>
        );
      })}
    </g>
  );
}

function TrainNumber({
  at,
  circuit,
  number = 'none',
}: {
  at: Position;
  circuit: string;
  number?: string;
}): ReactNode {
  if (number === 'none') return null;
  const width = textWidth(number, NUMBER_SIZE) + 10;
  return (
    <g
      className={number === UNIDENTIFIED ? 'berth unidentified' : 'berth'}
      role="img"
      aria-label={`${circuit}: ${number}`}
      transform={translation(at)}
    >
      <rect x={-width / 2} y={-TRAIN_HEIGHT / 2} width={width} height={TRAIN_HEIGHT} rx={3} />
      <text textAnchor="middle">{number}</text>
    </g>
  );
}
