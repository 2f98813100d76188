import type { BlockKind, ControlKind, PointPosition, Side } from '../protocol/names';
import type { LineDefinition } from './definition';

/** Anything that the rules keep state about. */
export interface Subject {
  /** Unique among subjects of one kind: `CAS/5`. It is part of the stored state's keys. */
  readonly id: string;
  /** The PdS whose rules must be looked at again when its state changes. */
  readonly watchers: Station[];
}

export interface Element extends Subject {
  readonly name: string;
  readonly station: Station;
}

/** A joint of the track graph. Every segment runs from side A to side B, so the graph has no loops. */
export interface TrackNode {
  readonly metres: number;
  readonly row: number;
  /** The segments that leave towards each side. Two on one side make it a point. */
  readonly towards: Record<Side, Segment[]>;
  /** The signal obeyed here by a train with each heading. */
  readonly signals: Partial<Record<Side, Signal>>;
  point?: Point;
  linePoint?: LinePoint;
}

export interface Segment {
  readonly id: string;
  readonly ends: Record<Side, TrackNode>;
  readonly lengthMetres: number;
  readonly speedKmh: number;
  readonly circuit: Circuit;
  /** The leg that a point leads to when reversed. */
  readonly diverging: boolean;
}

export interface Circuit extends Element {
  readonly kind: 'throat' | 'track' | 'section';
  readonly segments: Segment[];
  /** For a block section: the line track that it is part of. */
  lineTrack?: LineTrack;
}

/** One point, or the two ends of a crossover, which move as one. */
export interface Point extends Element {
  readonly nodes: TrackNode[];
  /** All must be free for it to move. */
  readonly circuits: Circuit[];
}

export interface PointSetting {
  readonly point: Point;
  readonly position: PointPosition;
}

export interface Crossing extends Element {
  readonly metres: number;
  readonly circuits: Circuit[];
}

export interface Signal extends Element {
  readonly kind: 'home' | 'starting' | 'block';
  readonly heading: Side;
  readonly node: TrackNode;
}

/** Punto di linea: where a line track meets a PdS. */
export interface LinePoint extends Element {
  readonly side: Side;
  /** 1 is the odd line, normally run towards B; 2 is the even line. */
  readonly line: number;
  readonly node: TrackNode;
  readonly lineTrack: LineTrack;
}

/** One track of the open line between two PdS, or beyond an end of the area. */
export interface LineTrack {
  readonly line: number;
  readonly stretch: Stretch;
  /** From side A to side B. */
  readonly sections: Circuit[];
  readonly ends: Partial<Record<Side, LinePoint>>;
  readonly block: Block;
}

/** What is oriented and put out of service as one: line tracks joined through TP/NC places (3.1.8.1). */
export interface Block extends Subject {
  readonly normalHeading: Side;
  readonly lineTracks: LineTrack[];
  /** Its sections, and the main-line circuits of the TP/NC places inside it. */
  readonly circuits: Circuit[];
  /** The line points from which it is worked. One is absent where it leaves the area. */
  readonly ends: Partial<Record<Side, LinePoint>>;
}

export interface Halt {
  readonly code: string;
  readonly name: string;
  readonly km: number;
  /** From the A end of its stretch. */
  readonly metres: number;
}

export interface Stretch {
  readonly ends: Partial<Record<Side, Station>>;
  /** The PdS whose keys name its sections and block signals. */
  readonly owner: Station;
  readonly blockKind: BlockKind;
  readonly speedKmh: number;
  readonly lengthMetres: number;
  readonly halts: Halt[];
  readonly lineTracks: LineTrack[];
}

/** The part of a route that is released as one. */
export interface RouteSection {
  readonly circuit: Circuit;
  readonly points: PointSetting[];
  readonly crossings: Crossing[];
}

export interface Route extends Element {
  readonly from: string;
  readonly to: string;
  readonly signal: Signal;
  /** The line point by which it enters the PdS, if it does. */
  readonly entry?: LinePoint;
  /** The line point by which it leaves. A crossover post's routes have both. */
  readonly exit?: LinePoint;
  readonly approach: Circuit;
  readonly sections: RouteSection[];
  /** Where the train ends up: the track of an arrival, the first block section of a departure. */
  readonly destination: Circuit;
  /** The PdS's own circuits that it takes: its sections, then the track of an arrival. */
  readonly circuits: Circuit[];
  readonly points: PointSetting[];
  readonly segments: Segment[];
  readonly diverging: boolean;
}

/** What can be excluded from traffic as one (6.1.1). */
export interface Zone extends Element {
  readonly circuits: Circuit[];
  readonly points: Point[];
}

/** A PdS (posto di servizio): a station or a crossover post. */
export interface Station extends Subject {
  readonly code: string;
  readonly name: string;
  readonly km: number;
  readonly plan: string;
  readonly control: ControlKind;
  readonly dmTracks: readonly string[];
  /** Its own circuits, and the block sections named after it. */
  readonly circuits: Map<string, Circuit>;
  readonly points: Map<string, Point>;
  readonly crossings: Map<string, Crossing>;
  readonly signals: Map<string, Signal>;
  readonly linePoints: Map<string, LinePoint>;
  readonly routes: Map<string, Route>;
  readonly zones: Map<string, Zone>;
}

/** A PdS or a halt: anywhere that a timetable can name. */
export interface Place {
  readonly code: string;
  readonly name: string;
  readonly stopId?: string;
  /** Distance along the track graph from the start of the area. */
  readonly metres: number;
  /** Absent for a halt. */
  readonly station?: Station;
}

export interface Line {
  readonly definition: LineDefinition;
  readonly area: string;
  readonly name: string;
  readonly timezone: string;
  /** From side A to side B, as are `stations` and `stretches`. */
  readonly places: Map<string, Place>;
  readonly stations: Map<string, Station>;
  readonly stretches: Stretch[];
  readonly segments: Map<string, Segment>;
}
