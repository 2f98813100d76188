# An invented line with axle counters throughout, so that its permanent route is AutA at every kind of place.
# Points and barriers take their usual time.
format: 1
area: AXL
name: Axle-counter line
timezone: Europe/Rome
defaults: { block: Bca, sections: 1, speed: 120, protection: SSC }

places:
  - { code: PRI, name: Primaluna, km: 0, plan: station, control: gate }
  - { code: QUE, name: Querceto, km: 7, plan: station, crossing: B }
  - { code: RIO, name: Riomaggio, km: 14, plan: crossovers }
  - { code: SAL, name: Saliceto, km: 21, plan: station, control: inner-gate }
  - code: TOR # in J-DL its branch leads straight into the DCO's ambit
    name: Torricella
    km: 28
    plan: fork
    dmTracks: [1]
    branches: { B3: { worked: du, towards: Vallombra } }
    onward:
      sidings: [{ name: R1, km: 31, line: 1 }]
  - { code: ULI, name: Uliveto, km: 35, plan: station, control: gate }

plans:
  #                        .------- 1 -------.
  # A1 ---o---------o-----5-------- 2 --------6------ B1
  #        \ 1   3 /
  # A2 -----o-----o---------------- 3 --------8------ B2
  #                                            '----- B3
  fork:
    nodes: {
      5x: [-360, 0], 1A: [-300, 0], 1B: [300, 0], 6x: [360, 0],
      A1: [-820, 1], 1a: [-720, 1], 3a: [-540, 1], 5: [-420, 1], 2A: [-300, 1], 2B: [300, 1], 6: [420, 1], B1: [620, 1],
      1x: [-690, 1.5], 3x: [-570, 1.5],
      A2: [-820, 2], 1b: [-660, 2], 3b: [-600, 2], 3A: [-300, 2], 3B: [300, 2], 8: [420, 2], B2: [620, 2],
      8x: [480, 3], B3: [620, 3] }
    throats:
      A1: [A1 - 1a - 3a - 5 - 2A, 1a ~ 1x, 3x ~ 3a, 5 ~ 5x ~ 1A]
      A2: [A2 - 1b - 3b - 3A, 1x ~ 1b, 3b ~ 3x]
      B1: [2B - 6 - B1, 1B ~ 6x ~ 6]
      B2: [3B - 8 - B2, 8 ~ 8x - B3]
    tracks: { 1: 1A - 1B, 2: 2A - 2B, 3: 3A - 3B }
    points: { 1: [1a, 1b], 3: [3a, 3b], 5: 5, 6: 6, 8: 8 }
    branches: [B3]
