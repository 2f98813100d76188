import { z } from 'zod';
import { BLOCK_KINDS, CONTROL_KINDS, POINT_POSITIONS, REGIMES, SIDES, SIGNAL_KINDS } from './names';

const side = z.enum(SIDES);
const spot = z
  .object({ metres: z.number(), row: z.number() })
  .describe('Metres from the centre of the PdS towards side B; rows count downwards.');
const pointSetting = z.object({ point: z.string(), position: z.enum(POINT_POSITIONS) });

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
  tracks: z.array(z.object({ name: z.string(), from: spot, to: spot })),
  linePoints: z.array(z.object({ name: z.string(), side, line: z.number(), at: spot })),
  points: z.array(z.object({ name: z.string(), at: z.array(spot) })),
  signals: z.array(
    z.object({ name: z.string(), kind: z.enum(SIGNAL_KINDS).exclude(['block']), heading: side, at: spot }),
  ),
  crossings: z.array(z.object({ name: z.string(), metres: z.number(), circuits: z.array(z.string()) })),
  zones: z.array(z.object({ name: z.string(), points: z.array(z.string()) })),
  routes: z.array(
    z.object({
      name: z.string(),
      from: z.string().describe('A line point or a track.'),
      to: z.string(),
      signal: z.string(),
      linePoint: z.string().describe('The one that route.destroy and the releases name.'),
      segments: z.array(z.string()),
      circuits: z.array(z.string()),
      points: z.array(pointSetting),
      conflicts: z.array(z.string()),
    }),
  ),
});
export type StationLayout = z.infer<typeof stationLayoutSchema>;

const stretchLayoutSchema = z.object({
  from: z.string().nullable().describe('The PdS on side A; null before the start of the line.'),
  to: z.string().nullable(),
  block: z.enum(BLOCK_KINDS),
  speed: z.number(),
  lengthMetres: z.number(),
  station: z.string().describe("The PdS whose control keys hold this stretch's circuits and signals."),
  halts: z.array(z.object({ code: z.string(), name: z.string(), km: z.number(), metres: z.number() })),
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
