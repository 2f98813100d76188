import { z } from 'zod';
import {
  BLOCK_KINDS,
  PROTECTIONS,
  BRANCH_KINDS,
  CONTROL_KINDS,
  LINE_ELEMENT_KINDS,
  POINT_DRIVES,
  POINT_POSITIONS,
  REGIMES,
  REPAIR_KINDS,
  SHOE_POSITIONS,
  SIDES,
  SIGNAL_KINDS,
} from './names';

const side = z.enum(SIDES);
const spot = z
  .object({ metres: z.number(), row: z.number() })
  .describe('Metres from the centre of the PdS towards side B; rows count downwards.');
const pointSetting = z.object({ point: z.string(), position: z.enum(POINT_POSITIONS) });

const names = z.array(z.string());

const branchSchema = z.object({
  worked: z.enum(BRANCH_KINDS),
  towards: z.string(),
  permanent: z.boolean().describe('TP/J and AutA/J hold its straight routes too.'),
  block: z.enum(BLOCK_KINDS),
  section: z.string(),
  straight: names.describe(
    'Its arrival and departure with every point normal, if they are clear of the running lines.',
  ),
});

const routeSchema = z.object({
  name: z.string(),
  from: z.string().describe('A line point or a track.'),
  to: z.string(),
  signal: z.string(),
  innerSignals: names,
  linePoint: z.string().describe('The one that route.destroy and the releases name.'),
  segments: names,
  circuits: names,
  points: z.array(pointSetting),
  flank: z.array(pointSetting),
  exitZone: z.object({ circuits: names, points: z.array(pointSetting) }).nullable(),
  crossings: names,
  shoes: z.array(z.object({ shoe: z.string(), position: z.enum(SHOE_POSITIONS) })),
  local: z.boolean(),
  conflicts: names,
});

const repairSchema = z
  .object({
    kind: z.enum(REPAIR_KINDS),
    name: z.string(),
    zones: names.describe('To be excluded.'),
    linePoints: z
      .array(z.object({ station: z.string(), name: z.string() }))
      .describe('Their fuori servizio is to be stabilised.'),
  })
  .describe('What work on an element needs (Disp. 52/2001 All. 1, 6.2.1).');

const stationLayoutSchema = z.object({
  code: z.string(),
  name: z.string(),
  km: z.number(),
  plan: z.string(),
  control: z.enum(CONTROL_KINDS),
  regimes: z.array(z.enum(REGIMES)),
  segments: z.array(
    z.object({
      id: z.string(),
      circuit: z.string(),
      from: spot,
      to: spot,
      legOf: z
        .array(pointSetting)
        .describe('The points of which this is a leg, and how each must lie to use it.'),
    }),
  ),
  circuits: z.array(
    z.object({
      name: z.string(),
      kind: z.enum(['throat', 'track', 'siding']).describe('A siding has no detection, and no control.'),
      local: z.boolean().describe('Outside the telecontrolled area.'),
      ambit: z.enum(['dco', 'dm']).nullable().describe('In J-DL, where the PdS has it.'),
    }),
  ),
  tracks: z.array(z.object({ name: z.string(), from: spot, to: spot })),
  buffers: z
    .array(z.object({ circuit: z.string(), side, at: spot }))
    .describe('Where a rail ends towards a side.'),
  linePoints: z.array(
    z.object({
      name: z.string(),
      side,
      line: z.number().describe('1 is the odd line, 2 the even one, 0 a branch.'),
      at: spot,
      rtb: z.boolean(),
      branch: branchSchema.nullable(),
    }),
  ),
  points: z.array(z.object({ name: z.string(), at: z.array(spot), drive: z.enum(POINT_DRIVES) })),
  signals: z.array(
    z.object({ name: z.string(), kind: z.enum(SIGNAL_KINDS).exclude(['block']), heading: side, at: spot }),
  ),
  shoes: z.array(z.object({ name: z.string(), track: z.string(), at: spot })),
  crossings: z.array(z.object({ name: z.string(), metres: z.number(), circuits: names })),
  zones: z.array(z.object({ name: z.string(), circuits: names, points: names, local: z.boolean() })),
  stabling: z.array(z.object({ track: z.string(), isolation: z.array(pointSetting) })),
  ambitBoundary: z.array(pointSetting),
  remoteBoundary: z.array(pointSetting),
  degradesCodes: z.boolean(),
  routes: z.array(routeSchema),
  repairs: z.array(repairSchema),
});
export type StationLayout = z.infer<typeof stationLayoutSchema>;

const stretchLayoutSchema = z.object({
  from: z.string().nullable().describe('The PdS on side A; null before the start of the line.'),
  to: z.string().nullable(),
  block: z.enum(BLOCK_KINDS),
  protection: z.enum(PROTECTIONS),
  speed: z.number(),
  slowdowns: z.array(
    z.object({
      name: z.string(),
      from: z.number(),
      to: z.number(),
      speed: z.number(),
      lines: z.array(z.number()),
    }),
  ),
  lengthMetres: z.number(),
  station: z.string().describe("The PdS whose control keys hold this stretch's circuits and signals."),
  halts: z.array(z.object({ code: z.string(), name: z.string(), km: z.number(), metres: z.number() })),
  equipment: z.array(
    z.object({
      kind: z.enum(LINE_ELEMENT_KINDS).describe('A siding is known by its hand point.'),
      name: z.string(),
      km: z.number(),
      metres: z.number().describe('From the A end of the stretch.'),
      lines: z.array(z.number()),
      sections: names,
    }),
  ),
  lines: z.array(
    z.object({
      line: z.number().describe('1 is the odd line, 2 the even one.'),
      sections: z.array(z.string()).describe('Circuits of equal length, from side A to side B.'),
      signals: z.array(
        z.object({
          name: z.string(),
          heading: side,
          joint: z.number().describe('How many sections lie on its A side.'),
        }),
      ),
    }),
  ),
});
export type StretchLayout = z.infer<typeof stretchLayoutSchema>;

/** All that is needed to draw a line. Stretch `i` lies on side A of station `i`; one more follows the last. */
export const lineLayoutSchema = z.object({
  area: z.string(),
  name: z.string(),
  timezone: z.string(),
  stations: z.array(stationLayoutSchema),
  stretches: z.array(stretchLayoutSchema),
});
export type LineLayout = z.infer<typeof lineLayoutSchema>;
