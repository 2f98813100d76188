# An invented line with everything that a drawn plan can have. Points and barriers answer at once.
format: 1
area: JUN
name: Junctions line
timezone: Europe/Rome
defaults: { block: BAcc, sections: 3, speed: 140, protection: SCMT }
simulation: { pointThrow: 0s, crossingClose: 0s }

places:
  - { code: OVE, name: Ovest, km: 0, plan: station, control: gate }
  - code: CTC # a branch under another DCO, and J-DL
    name: Confluenza
    km: 7
    plan: junction
    dmTracks: [4]
    rtb: [A1]
    stabling: [1]
    degradeCodes: true
    branches: { B3: { worked: ctc, towards: Collalto, permanent: true } }
    onward: # each on the first section out of Confluenza, B1.1 and B2.1
      crossings: [{ name: PL11, km: 8.2 }]
      sidings: [{ name: R1, km: 8.7, line: 1 }]
      rockfalls: [{ name: CM1, km: 9.2 }]
  - code: DUP # a branch under a Dirigente Unico, which TP/J holds too
    name: Due Ponti
    km: 14
    plan: junction
    branches: { B3: { worked: du, towards: Valdoro, permanent: true } }
    onward: # each on the second section, B1.2 and B2.2
      crossings: [{ name: PL12, km: 17 }]
      sidings: [{ name: R2, km: 17.5, line: 2 }]
      rockfalls: [{ name: CM2, km: 18 }]
  - code: DUN # one that TP/J leaves to the DCO
    name: Dunarola
    km: 21
    plan: junction
    crossing: A
    branches: { B3: { worked: du, towards: Fontebella } }
  - code: SPO # a spola, which has no straight way of its own
    name: Spondella
    km: 28
    plan: bay
    branches: { A3: { worked: shuttle, towards: Lido } }
  - { code: SCA, name: Scalo Merci, km: 35, plan: yard }
  - { code: PLU, name: Pluviano, km: 42, plan: multiple }
  - { code: EST, name: Levante, km: 49, plan: station, control: gate }

plans:
  #                        .------- 1 -------.
  # A1 ---o---------o-----5-------- 2 --------6----o---------o------ B1
  #        \ 1   3 /                                \ 4   2 /
  # A2 -----o-----o---o------------ 3 ----------o----o-----o-------- B2
  #                  7 \                     8 /
  #              |------o---------- 4 --------o------ B3
  junction:
    nodes: {
      5x: [-360, 0], 1A: [-300, 0], 1B: [300, 0], 6x: [360, 0],
      A1: [-820, 1], 1a: [-720, 1], 3a: [-540, 1], 5: [-420, 1], 2A: [-300, 1],
      2B: [300, 1], 6: [420, 1], 4a: [540, 1], 2a: [720, 1], B1: [820, 1],
      1x: [-690, 1.5], 3x: [-570, 1.5], 4x: [570, 1.5], 2x: [690, 1.5],
      A2: [-820, 2], 1b: [-660, 2], 3b: [-600, 2], 7a: [-480, 2], 3A: [-300, 2],
      3B: [300, 2], 8a: [480, 2], 4b: [600, 2], 2b: [660, 2], B2: [820, 2],
      7x: [-450, 2.5], 8x: [450, 2.5],
      trap: [-500, 3], 7b: [-420, 3], 4A: [-300, 3], 4B: [300, 3], 8b: [420, 3], B3: [600, 3] }
    throats:
      A1: [A1 - 1a - 3a - 5 - 2A, 1a ~ 1x, 3x ~ 3a, 5 ~ 5x ~ 1A]
      A2: [A2 - 1b - 3b - 7a - 3A, 1x ~ 1b, 3b ~ 3x, 7a ~ 7x]
      A4: [trap - 7b - 4A, 7x ~ 7b]
      B1: [2B - 6 - 4a - 2a - B1, 1B ~ 6x ~ 6, 4a ~ 4x, 2x ~ 2a]
      B2: [3B - 8a - 4b - 2b - B2, 4x ~ 4b, 2b ~ 2x, 8x ~ 8a]
      B3: [4B - 8b - B3, 8b ~ 8x]
    tracks: { 1: 1A - 1B, 2: 2A - 2B, 3: 3A - 3B, 4: 4A - 4B }
    points: { 1: [1a, 1b], 2: [2a, 2b], 3: [3a, 3b], 4: [4a, 4b], 5: 5, 6: 6, 7: [7a, 7b], 8: [8a, 8b] }
    branches: [B3]

  #            A3 --------.                           Track 1 is a bay, which the branch
  #                 |----o-9------- 1 ---|            reaches with point 9 reversed.
  #                   5 /
  # A1 ---o-------o----o------------ 2 ---o---o----- B1
  #        \ 1 3 /                          X        scissors: 2 and 4 cross at diamond BX
  # A2 -----o---o------------------- 3 ---o---o----- B2
  bay:
    nodes: {
      A3: [-640, -1], 9x: [-420, -1],
      trap: [-520, 0], 5b: [-420, 0], 9: [-360, 0], 1A: [-240, 0], 1B: [60, 0],
      5x: [-450, 0.5],
      A1: [-820, 1], 1a: [-720, 1], 3a: [-540, 1], 5a: [-480, 1], 2A: [-300, 1],
      2B: [300, 1], 4a: [420, 1], 2a: [500, 1], B1: [620, 1],
      4x: [440, 1.25], 2y: [480, 1.25], 1x: [-690, 1.5], 3x: [-570, 1.5], 2x: [440, 1.75], 4y: [480, 1.75],
      A2: [-820, 2], 1b: [-660, 2], 3b: [-600, 2], 3A: [-300, 2],
      3B: [300, 2], 2b: [420, 2], 4b: [500, 2], B2: [620, 2] }
    throats:
      A1: [A1 - 1a - 3a - 5a - 2A, 1a ~ 1x, 3x ~ 3a, 5a ~ 5x]
      A2: [A2 - 1b - 3b - 3A, 1x ~ 1b, 3b ~ 3x]
      A3: [trap - 5b - 9 - 1A, 5x ~ 5b, A3 - 9x ~ 9]
      B1: [2B - 4a - 2a - B1, 4a ~ 4x, 2y ~ 2a]
      B2: [3B - 2b - 4b - B2, 2b ~ 2x, 4y ~ 4b]
      BX: [4x ~ 4y, 2x ~ 2y]
    tracks: { 1: 1A - 1B, 2: 2A - 2B, 3: 3A - 3B }
    points: { 1: [1a, 1b], 2: [2a, 2b], 3: [3a, 3b], 4: [4a, 4b], 5: [5a, 5b], 9: 9 }
    branches: [A3]

  #                                             .-- R --|   hand point 21, to a siding
  #                        .------- 1 -------21----.
  # A1 ---o---------o-----5-------- 2 --------------6---o------ B1
  #        \ 1   3 /                                   / 2
  # A2 -----o-----o---7------------ 3 --------------8-o-------- B2
  #                    '--9-------- 4 ----------10-'
  #                        '--SA--- 5 ---SB----'        track 5 is local, with a shoe at each end
  yard:
    nodes: {
      21x: [420, -1], R: [640, -1],
      5x: [-360, 0], 1A: [-300, 0], 1B: [260, 0], 21: [360, 0], 6x: [460, 0],
      A1: [-820, 1], 1a: [-720, 1], 3a: [-540, 1], 5: [-420, 1], 2A: [-300, 1],
      2B: [300, 1], 6: [520, 1], 2a: [660, 1], B1: [760, 1],
      1x: [-690, 1.5], 3x: [-570, 1.5], 2x: [630, 1.5],
      A2: [-820, 2], 1b: [-660, 2], 3b: [-600, 2], 7: [-520, 2], 3A: [-300, 2],
      3B: [300, 2], 8: [520, 2], 2b: [600, 2], B2: [760, 2],
      7x: [-460, 3], 9: [-400, 3], 4A: [-280, 3], 4B: [280, 3], 10: [400, 3], 8x: [460, 3],
      9x: [-340, 4], 5A: [-240, 4], 5B: [240, 4], 10x: [340, 4] }
    throats:
      A1: [A1 - 1a - 3a - 5 - 2A, 1a ~ 1x, 3x ~ 3a, 5 ~ 5x ~ 1A]
      A2: [A2 - 1b - 3b - 7 - 3A, 1x ~ 1b, 3b ~ 3x, 7 ~ 7x]
      A4: [7x - 9 - 4A, 9 ~ 9x ~ 5A]
      B1: [2B - 6 - 2a - B1, 1B - 21 - 6x ~ 6, 2x ~ 2a]
      B2: [3B - 8 - 2b - B2, 8x ~ 8, 2b ~ 2x]
      B4: [4B - 10 - 8x, 5B ~ 10x ~ 10]
    tracks: { 1: 1A - 1B, 2: 2A - 2B, 3: 3A - 3B, 4: 4A - 4B, 5: 5A - 5B }
    sidings: { R: 21 ~ 21x - R }
    points: {
      1: { at: [1a, 1b], drive: hydraulic }, 2: [2a, 2b], 3: [3a, 3b],
      5: 5, 6: 6, 7: 7, 8: 8, 9: 9, 10: 10, 21: { at: 21, drive: hand } }
    local: [5]
    shoes: { SA: 5A, SB: 5B }
    zones: { 4: [A4, 4, B4] } # the loop and its two leads are excluded as one

  # Segnalamento plurimo: A1i is an inner home signal, B1e an outer starting signal. Trap point 9 guards
  # the flank of the odd line, and the road PL2 crosses all three tracks.
  #                                  PL2
  #                          .--- 1 --:---9---|
  #                 A1i>    /         :    \       B1e>
  # A1 ---o-------o---+----5----- 2 --:-----6-------+----o--- B1
  #        \ 1 3 /                    :                 / 2
  # A2 -----o---o---------------- 3 --:----------------o----- B2
  multiple:
    nodes: {
      5x: [-340, 0], 1A: [-280, 0], 1Z: [0, 0], 1B: [220, 0], 9: [340, 0], trap: [440, 0],
      A1: [-900, 1], 1a: [-800, 1], 3a: [-620, 1], jA: [-480, 1], 5: [-400, 1], 2A: [-280, 1],
      2B: [280, 1], 6: [400, 1], jB: [560, 1], 2a: [720, 1], B1: [820, 1],
      9x: [370, 0.5], 1x: [-770, 1.5], 3x: [-650, 1.5], 2x: [690, 1.5],
      A2: [-900, 2], 1b: [-740, 2], 3b: [-680, 2], 3A: [-280, 2], 3B: [280, 2], 2b: [660, 2], B2: [820, 2] }
    throats:
      A1: [A1 - 1a - 3a - jA, 1a ~ 1x, 3x ~ 3a]
      A5: [jA - 5 - 2A, 5 ~ 5x ~ 1A]
      A2: [A2 - 1b - 3b - 3A, 1x ~ 1b, 3b ~ 3x]
      B9: [1B - 9 - trap, 9 ~ 9x]
      B6: [2B - 6 - jB, 9x ~ 6]
      B1: [jB - 2a - B1, 2x ~ 2a]
      B2: [3B - 2b - B2, 2b ~ 2x]
    tracks: { 1: [1A - 1Z, 1Z - 1B], 2: 2A - 2B, 3: 3A - 3B }
    points: { 1: [1a, 1b], 2: [2a, 2b], 3: [3a, 3b], 5: 5, 6: 6, 9: 9 }
    signals:
      A1i: { kind: inner-home, at: jA, heading: B }
      B1e: { kind: outer-starting, at: jB, heading: B }
    exitZones: { 2B: [B6] }
    crossings: { PL2: 150 }
