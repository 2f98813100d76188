import type { StationLayout } from '../../protocol';
import { flagBox } from './flag-place';
import { boxAround, meet, NOTE_SIZE, POINT_NAME_SIZE, textWidth, type Box, type Position } from './measures';
import { pointLabelAt } from './point-shape';
import {
  berthOf,
  isInner,
  linePointPlate,
  outwards,
  roadOf,
  signalPlace,
  type StationShape,
} from './station-shape';
import { outside } from './stretch-shape';

const LINE_HEIGHT = 15;
/** Beside a signal, for its letter and its other lights. */
const LAMPS_WIDTH = 56;
/** Either side of a rail, for a train's number. */
const RAIL_CLEARANCE = 10;
const TRAIN_WIDTH = 120;
const STEP = 8;

export interface Name {
  kind: 'signal' | 'circuit' | 'zone';
  label: string;
}

export interface Wording {
  circuit: (name: string) => string;
  zone: (name: string) => string;
}

/** Each name takes the first spot beside its element that nothing else is ever drawn on, or is left out. */
export function placeNames(shape: StationShape, wording: Wording): (Name & Position)[] {
  const { signals, circuits, zones, points } = shape.station;
  const taken = obstacles(shape);
  const put = (name: Name, spots: readonly Position[]): (Name & Position)[] => {
    const boxAt = (spot: Position): Box => boxAround(spot, textWidth(name.label, NOTE_SIZE) + 2, LINE_HEIGHT);
    const spot = spots.find((each) => {
      const box = boxAt(each);
      return box.x > 0 && box.x + box.width < shape.width && !taken.some((other) => meet(box, other));
    });
    if (spot) taken.push(boxAt(spot));
    return spot ? [{ ...name, ...spot }] : [];
  };
  return [
    // An inner signal is always named, and a home signal has its line point's plate.
    ...signals
      .filter((signal) => !isInner(signal) && !signalPlace(shape, signal).isHome)
      .flatMap((signal) => put({ kind: 'signal', label: signal.name }, besideSignal(shape, signal))),
    ...circuits
      .filter(({ kind }) => kind === 'throat')
      .flatMap(({ name }) =>
        put({ kind: 'circuit', label: wording.circuit(name) }, besideRails(shape, name)),
      ),
    ...zones.flatMap((zone) =>
      put({ kind: 'zone', label: wording.zone(zone.name) }, [
        ...zone.circuits.flatMap((circuit) => besideRails(shape, circuit)),
        ...points
          .filter(({ name }) => zone.points.includes(name))
          .flatMap((point) => around(pointLabelAt(shape, point))),
      ]),
    ),
  ];
}

function around({ x, y }: Position): Position[] {
  return [-18, 18].map((rise) => ({ x, y: y + rise }));
}

function besideSignal(shape: StationShape, signal: StationLayout['signals'][number]): Position[] {
  const { at } = signalPlace(shape, signal);
  const [forwards, away] = [outwards(signal.heading), Math.sign(at.y - shape.locate(signal.at).y)];
  return [
    { x: at.x + forwards * 3, y: at.y + away * 18 },
    { x: at.x + forwards * (16 + textWidth(signal.name, NOTE_SIZE) / 2), y: at.y + away * 4 },
    { x: at.x - forwards * 8, y: at.y + away * 22 },
    { x: at.x - forwards * 20, y: at.y + away * 22 },
  ];
}

/** Along its rails, from where a train's number would stand outwards. */
function besideRails(shape: StationShape, circuit: string): Position[] {
  const berth = berthOf(shape, circuit);
  const cost = ({ x, y }: Position): number =>
    Math.abs(x - berth.x) + 3 * Math.abs(y - berth.y - outside(berth.y / shape.pitch) * 18);
  return shape.station.segments
    .filter((segment) => segment.circuit === circuit)
    .flatMap((segment) => pointsAlong(shape.locate(segment.from), shape.locate(segment.to)))
    .flatMap(around)
    .sort((first, second) => cost(first) - cost(second));
}

function pointsAlong(from: Position, to: Position): Position[] {
  const steps = Math.max(1, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / STEP));
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: from.x + ((to.x - from.x) * step) / steps,
    y: from.y + ((to.y - from.y) * step) / steps,
  }));
}

function obstacles(shape: StationShape): Box[] {
  const { station, locate, width, pitch } = shape;
  const note = (at: Position, label: string): Box =>
    boxAround(at, textWidth(`${label}?`, POINT_NAME_SIZE), 16);
  return [
    ...station.segments.flatMap(({ from, to }) =>
      pointsAlong(locate(from), locate(to)).map((at) =>
        boxAround(at, STEP, from.row === to.row ? 2 * RAIL_CLEARANCE : STEP),
      ),
    ),
    ...station.circuits.map(({ name }) => boxAround(berthOf(shape, name), TRAIN_WIDTH, 2 * RAIL_CLEARANCE)),
    ...station.points.map((point) => note(pointLabelAt(shape, point), point.name)),
    ...station.signals.flatMap((signal) => {
      const { at, isHome } = signalPlace(shape, signal);
      const forwards = outwards(signal.heading);
      const lamps = {
        x: at.x + (isHome ? forwards : -forwards) * (14 + LAMPS_WIDTH / 2),
        y: at.y - (isHome ? 0 : forwards * 2),
      };
      const name = isInner(signal) ? [note({ x: at.x, y: at.y - forwards * 14 }, signal.name)] : [];
      return [boxAround(at, 26, 18), boxAround(lamps, LAMPS_WIDTH, 16), ...name];
    }),
    ...station.linePoints.flatMap((linePoint) => {
      const plate = linePointPlate(shape, linePoint);
      if (!linePoint.branch) return [plate, flagBox(shape, linePoint)];
      // Its section, and under that where it leads.
      const x = linePoint.side === 'A' ? plate.x - width : plate.x + plate.width;
      return [plate, { x, y: plate.y - 18, width, height: plate.height + 36 }];
    }),
    ...station.crossings.flatMap((crossing) => {
      const { at, reach } = roadOf(shape, crossing);
      return [boxAround(at, 18, 2 * reach), note({ x: at.x, y: at.y + reach + 8 }, crossing.name)];
    }),
    ...station.shoes.map(({ name, at }) => note({ x: locate(at).x, y: locate(at).y + 18 }, `${name}${name}`)),
    ...station.circuits
      .filter(({ kind }) => kind === 'siding')
      .map(({ name }) => {
        const { x, y } = berthOf(shape, name);
        return note({ x, y: y + outside(y / pitch) * 12 }, name);
      }),
  ];
}
