import { z } from 'zod';
import { originOf } from './training-code';

/** The code of an area or a place. It appears in control keys and URLs. */
export const codeSchema = z
  .string()
  .regex(/^[A-Za-z0-9][A-Za-z0-9_-]{0,31}$/, 'must be 1 to 32 letters, digits, "-" or "_"');

/** That of a line file, or of a training area. */
export const areaCodeSchema = z
  .string()
  .refine(
    (area) => codeSchema.safeParse(originOf(area)).success,
    'must be 1 to 32 letters, digits, "-" or "_"',
  );

/** "none" and "unknown" are values of the describer's controls, so no train may be called that. */
export const trainNumberSchema = z
  .string()
  .regex(
    /^(?!none$|unknown$)[A-Za-z0-9][A-Za-z0-9_.-]{0,23}$/,
    'must be 1 to 24 letters, digits, ".", "-" or "_", and not "none" or "unknown"',
  );

export const REGIMES = [
  'J',
  'TP/J',
  'AutA/J',
  'J-DL',
  'SPT',
  'SP',
  'SPI',
  'EDCO',
  'TP/EDCO',
  'AutA/EDCO',
  'TP/NC',
] as const;
export type Regime = (typeof REGIMES)[number];

/** Side A of a place faces the start of the line file. A heading is the side moved towards. */
export const SIDES = ['A', 'B'] as const;
export type Side = (typeof SIDES)[number];

export function opposite(side: Side): Side {
  return side === 'A' ? 'B' : 'A';
}

export const POINT_POSITIONS = ['normal', 'reverse'] as const;
export type PointPosition = (typeof POINT_POSITIONS)[number];

export const POINT_DRIVES = ['electric', 'hydraulic', 'hand'] as const;
export type PointDrive = (typeof POINT_DRIVES)[number];

export const SHOE_POSITIONS = ['open', 'closed'] as const;
export type ShoePosition = (typeof SHOE_POSITIONS)[number];

/** The last two are those of segnalamento plurimo: they stand along a route, and clear with it. */
export const SIGNAL_KINDS = ['home', 'starting', 'block', 'inner-home', 'outer-starting'] as const;
export type SignalKind = (typeof SIGNAL_KINDS)[number];

/** Under another DCO (4.1.1), under a Dirigente Unico (4.1.2), or a spola (4.1.3). */
export const BRANCH_KINDS = ['ctc', 'du', 'shuttle'] as const;
export type BranchKind = (typeof BRANCH_KINDS)[number];

export const LINE_ELEMENT_KINDS = ['crossing', 'siding', 'rockfall'] as const;
export type LineElementKind = (typeof LINE_ELEMENT_KINDS)[number];

export const REPAIR_KINDS = ['point', 'crossing', 'signal', 'circuit', 'shoe', 'rockfall'] as const;
export type RepairKind = (typeof REPAIR_KINDS)[number];

export const BLOCK_KINDS = ['BAcc', 'BAcf', 'Bca'] as const;
export type BlockKind = (typeof BLOCK_KINDS)[number];

/** The ground equipment of a stretch. `both` is SCMT with SSC, and `ETCS` is level 2. */
export const PROTECTIONS = ['SCMT', 'SSC', 'both', 'none', 'ETCS'] as const;
export type Protection = (typeof PROTECTIONS)[number];

/** Whose figures a line takes for the ceilings of the modes. */
export const CEILINGS = ['IEAT', 'Disp. 6/2003'] as const;
export type Ceilings = (typeof CEILINGS)[number];

export const CONTROL_KINDS = ['remote', 'gate', 'inner-gate', 'unconnected'] as const;
export type ControlKind = (typeof CONTROL_KINDS)[number];

export const FIELD_KINDS = ['simulated', 'external'] as const;
export type FieldKind = (typeof FIELD_KINDS)[number];

export const TRAIN_KINDS = ['stopping', 'fast', 'freight', 'light-engine'] as const;
export type TrainKind = (typeof TRAIN_KINDS)[number];

/** Lights from the top. Red above another colour confirms a diverging route; red alone is stop. */
export type Aspect =
  'red' | 'yellow' | 'yellow-green' | 'green' | 'red-yellow' | 'red-yellow-green' | 'red-green';
