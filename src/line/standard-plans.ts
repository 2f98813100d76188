const STATION = `\
#                        .------- track 1 (loop) -------.
# A1 ---o---------o-----5-------- track 2 (main) --------6-----o---------o--- B1
#        \\ 1   3 /                                              \\ 4   2 /
# A2 -----o-----o-------7-------- track 3 (main) --------8-------o-----o----- B2
#                        '------- track 4 (loop) -------'
nodes: { # [metres from the centre, row]
  5x: [-360, 0], 1A: [-300, 0], 1B: [300, 0], 6x: [360, 0],
  A1: [-760, 1], 1a: [-660, 1], 3a: [-480, 1], 5: [-420, 1], 2A: [-300, 1],
  2B: [300, 1], 6: [420, 1], 4a: [480, 1], 2a: [660, 1], B1: [760, 1],
  1x: [-630, 1.5], 3x: [-510, 1.5], 4x: [510, 1.5], 2x: [630, 1.5],
  A2: [-760, 2], 1b: [-600, 2], 3b: [-540, 2], 7: [-420, 2], 3A: [-300, 2],
  3B: [300, 2], 8: [420, 2], 4b: [540, 2], 2b: [600, 2], B2: [760, 2],
  7x: [-360, 3], 4A: [-300, 3], 4B: [300, 3], 8x: [360, 3] }
throats: # rails run from side A to side B; "~" diverges
  A1: [A1 - 1a - 3a - 5 - 2A, 1a ~ 1x, 3x ~ 3a, 5 ~ 5x ~ 1A]
  A2: [A2 - 1b - 3b - 7 - 3A, 1x ~ 1b, 3b ~ 3x, 7 ~ 7x ~ 4A]
  B1: [2B - 6 - 4a - 2a - B1, 1B ~ 6x ~ 6, 4a ~ 4x, 2x ~ 2a]
  B2: [3B - 8 - 4b - 2b - B2, 4B ~ 8x ~ 8, 4x ~ 4b, 2b ~ 2x]
tracks: { 1: 1A - 1B, 2: 2A - 2B, 3: 3A - 3B, 4: 4A - 4B }
points: { 1: [1a, 1b], 2: [2a, 2b], 3: [3a, 3b], 4: [4a, 4b], 5: 5, 6: 6, 7: 7, 8: 8 }
`;

const CROSSOVERS = `\
# A1 ---o---------o--- B1   M1
#        \\ 1   3 /
# A2 -----o-----o----- B2   M2
nodes: { # [metres from the centre, row]
  A1: [-200, 1], 1a: [-90, 1], 3a: [90, 1], B1: [200, 1],
  1x: [-60, 1.5], 3x: [60, 1.5],
  A2: [-200, 2], 1b: [-30, 2], 3b: [30, 2], B2: [200, 2] }
throats: # rails run from side A to side B; "~" diverges
  M1: [A1 - 1a - 3a - B1, 1a ~ 1x, 3x ~ 3a]
  M2: [A2 - 1b - 3b - B2, 1x ~ 1b, 3b ~ 3x]
points: { 1: [1a, 1b], 3: [3a, 3b] }
`;

/** Written as a line file would draw them, so that `line plan` can print them to be copied. */
export const STANDARD_PLAN_TEXTS: ReadonlyMap<string, string> = new Map([
  ['station', STATION],
  ['crossovers', CROSSOVERS],
]);
