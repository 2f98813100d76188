import type {
  BlockKind,
  BranchKind,
  ControlKind,
  LineElementKind,
  PointDrive,
  PointPosition,
  Protection,
  ShoePosition,
  Side,
  SignalKind,
} from '../protocol/names';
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
  shoe?: Shoe;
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
  /** A `siding` is track without detection: it is not among its PdS's `circuits`, and no route uses it. */
  readonly kind: 'throat' | 'track' | 'section' | 'siding';
  readonly segments: Segment[];
  /** Outside the telecontrolled area (3.1.1.1): only a DM sets routes over it. */
  readonly local: boolean;
  /** For a block section: the line track that it is part of. */
  lineTrack?: LineTrack;
  /** For a block section: what stands on it, and is protected by the signal that leads into it (1). */
  readonly lineEquipment: LineEquipment;
  /** For a throat or a track. */
  zone?: Zone;
}

/** Each is also among the elements of the PdS that owns the stretch, and is watched by both ends. */
export interface LineEquipment {
  readonly crossings: Crossing[];
  /** The hand-worked points of sidings on the open line (raccordi). They have no nodes. */
  readonly points: Point[];
  /** Rockfall detectors. */
  readonly rockfalls: Element[];
}

/** One point, or the two ends of a crossover, which move as one. */
export interface Point extends Element {
  readonly nodes: TrackNode[];
  /** All must be free for it to move. */
  readonly circuits: Circuit[];
  /** One worked by `hand` is locked normal by a fermadeviatoio, and no route needs it reversed (3.1.1.1). */
  readonly drive: PointDrive;
  /** That of its toe (6.1.3, note 1). A boundary crossover has two; a point on the open line has none. */
  readonly zones: Zone[];
}

export interface PointSetting {
  readonly point: Point;
  readonly position: PointPosition;
}

export interface Crossing extends Element {
  /** From the centre of its PdS towards side B, on the open line too. */
  readonly metres: number;
  /** The throats, tracks or block sections that the road crosses. */
  readonly circuits: Circuit[];
}

/** Scarpa fermacarri: a powered derailer at one end of a track outside the telecontrolled area (3.1.1.2). */
export interface Shoe extends Element {
  readonly node: TrackNode;
  readonly track: Circuit;
}

export interface ShoeSetting {
  readonly shoe: Shoe;
  readonly position: ShoePosition;
}

export interface Signal extends Element {
  readonly kind: SignalKind;
  readonly heading: Side;
  readonly node: TrackNode;
}

/** Punto di linea: where a line track meets a PdS. */
export interface LinePoint extends Element {
  readonly side: Side;
  /** 1 is the odd line, normally run towards B; 2 is the even line; 0 is a branch. */
  readonly line: number;
  readonly node: TrackNode;
  /** Its home signal. */
  readonly signal: Signal;
  /** A branch has a stretch and a block of its own, with one section and one end. */
  readonly lineTrack: LineTrack;
  readonly branch?: Branch;
  /** Trains that arrive by it pass a hot-box detector. */
  readonly rtb: boolean;
}

/** A single line that leaves the area at a PdS, and is not the DCO's (chapter 4). */
export interface Branch {
  readonly worked: BranchKind;
  /** Where it leads. */
  readonly towards: string;
  /** The routes to and from its own corretto tracciato, if it has one clear of the running lines. */
  straight?: { readonly arrival: Route; readonly departure: Route };
  /** TP/J and AutA/J hold its corretto tracciato too, as TP/EDCO and AutA/EDCO always do (3.1.1.4, 3.1.4). */
  readonly permanent: boolean;
}

/** Binario di corsa: the way through a PdS that continues a line track, with every point normal. */
export interface RunningLine {
  readonly ends: Record<Side, LinePoint>;
  /** For each heading, in order: an arrival and a departure, or the one route of a post without tracks. */
  readonly routes: Record<Side, Route[]>;
  /** From side A to side B. */
  readonly circuits: Circuit[];
  /** Its points, and those that keep it independent. */
  readonly settings: PointSetting[];
  readonly track?: Circuit;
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

/** Where a piece of `LineEquipment` stands. */
export interface LineElement {
  readonly kind: LineElementKind;
  readonly name: string;
  readonly km: number;
  /** From the A end of its stretch. */
  readonly metres: number;
  readonly sections: Circuit[];
}

/** Rallentamento: a length of the open line with a speed of its own. */
export interface Slowdown extends Element {
  readonly speedKmh: number;
  /** The km of its end towards each side. */
  readonly km: Record<Side, number>;
  readonly lineTracks: LineTrack[];
}

export interface Stretch {
  readonly ends: Partial<Record<Side, Station>>;
  /** The PdS whose keys name its sections and block signals. */
  readonly owner: Station;
  readonly blockKind: BlockKind;
  readonly protection: Protection;
  readonly speedKmh: number;
  /** Positive when the line climbs towards side B. */
  readonly gradientPerMille: number;
  /** Grado di frenatura, 1 to 9. */
  readonly brakingGrade: number;
  readonly slowdowns: Slowdown[];
  readonly lengthMetres: number;
  readonly halts: Halt[];
  readonly equipment: LineElement[];
  readonly lineTracks: LineTrack[];
}

/** The part of a route that is released as one. */
export interface RouteSection {
  readonly circuit: Circuit;
  readonly points: PointSetting[];
  /** The points that turn other movements away from it. */
  readonly flank: PointSetting[];
  readonly crossings: Crossing[];
}

/** Zona di uscita: what an arrival keeps clear beyond the signal at its end. */
export interface ExitZone {
  /** A departure from this signal runs through it without conflict. */
  readonly signal: Signal;
  readonly circuits: Circuit[];
  /** Only those that every departure from that signal needs the same way. */
  readonly points: PointSetting[];
}

export interface Route extends Element {
  readonly from: string;
  readonly to: string;
  /** Where it begins: a home signal, or the starting signal of a track. */
  readonly signal: Signal;
  /** The inner home or outer starting signals along it, in order, each with its index in `circuits` of what it protects. */
  readonly innerSignals: { readonly signal: Signal; readonly protects: number }[];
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
  /** Those that it runs over. */
  readonly points: PointSetting[];
  /** Every point that it needs: those, its sections' flank points and its exit zone's. */
  readonly settings: PointSetting[];
  readonly exitZone?: ExitZone;
  /** Those of the PdS that must be closed for it: over its circuits, and over the track that a departure leaves. */
  readonly crossings: Crossing[];
  /** `open` for those that it runs over; `closed` for those that guard its flank or its exit zone's. */
  readonly shoes: ShoeSetting[];
  readonly segments: Segment[];
  readonly diverging: boolean;
  /** It begins on, or runs over, a circuit outside the telecontrolled area. */
  readonly local: boolean;
}

/** What can be excluded from traffic as one (6.1.1). */
export interface Zone extends Element {
  readonly circuits: Circuit[];
  /** Those that have it among their `zones`. */
  readonly points: Point[];
  /** Outside the telecontrolled area. */
  readonly local: boolean;
}

/** A track on which vehicles may be left under remote control (3.1.1.7). */
export interface Stabling extends Element {
  readonly track: Circuit;
  /** How the points lie that make it independent. */
  readonly isolation: PointSetting[];
}

/** A PdS (posto di servizio): a station or a crossover post. */
export interface Station extends Subject {
  readonly code: string;
  readonly name: string;
  readonly km: number;
  readonly plan: string;
  readonly control: ControlKind;
  readonly dmTracks: readonly string[];
  /** The names of the line points that have a hot-box detector. */
  readonly rtb: readonly string[];
  /** In J-DL, the throats and tracks that no route between the DCO's line points and tracks uses (3.1.6.2). */
  readonly dmAmbit: Set<Circuit>;
  /** How the points lie that keep the two ambits apart. Empty without J-DL. */
  readonly ambitBoundary: PointSetting[];
  /** The powered points that keep the telecontrolled area apart from the rest, all `normal` (3.1.1.2). */
  readonly remoteBoundary: PointSetting[];
  /** The odd line's, then the even line's. */
  readonly runningLines: RunningLine[];
  /** Its running lines are so close that work on one degrades the codes on the other (6.1.3). */
  readonly degradesCodes: boolean;
  /** The names of the signals that an INFILL code announces (IEAT 10.1). */
  readonly infill: readonly string[];
  /** The names of the signals whose release speed is 10 km/h (SRS SCMT 6.2.1.3.2). */
  readonly reducedRelease: readonly string[];
  /** Its own circuits, and the block sections named after it. */
  readonly circuits: Map<string, Circuit>;
  /** Its track without detection. */
  readonly sidings: Map<string, Circuit>;
  readonly points: Map<string, Point>;
  readonly crossings: Map<string, Crossing>;
  readonly signals: Map<string, Signal>;
  readonly linePoints: Map<string, LinePoint>;
  readonly routes: Map<string, Route>;
  readonly zones: Map<string, Zone>;
  readonly shoes: Map<string, Shoe>;
  readonly rockfalls: Map<string, Element>;
  /** By the name of the track. */
  readonly stabling: Map<string, Stabling>;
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
  /** These two are by id. */
  readonly circuits: Map<string, Circuit>;
  readonly segments: Map<string, Segment>;
}
