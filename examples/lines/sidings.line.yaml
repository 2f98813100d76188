# An invented line whose one station has J-DL and a hand-worked point in each ambit. Points answer at once.
format: 1
area: SID
name: Sidings line
timezone: Europe/Rome
defaults: { block: BAcc, sections: 2, speed: 140, protection: SCMT }
simulation: { pointThrow: 0s, crossingClose: 0s }

places:
  - { code: NOR, name: Norcino, km: 0, plan: station, control: gate }
  - code: RAC
    name: Raccordo
    km: 6
    plan: sidings
    dmTracks: [3]
    onward: { sidings: [{ name: R1, km: 7.5, line: 1 }] }
  - { code: SUD, name: Sudano, km: 12, plan: station, control: gate }

plans:
  #                                    .-- S --|
  # A1 --------------- 1 -----------21------------ B1
  #
  # A2 ---o----------- 2 -------------------o----- B2
  #      5 \                             6 /
  #     |---o--------- 3 -----------22----o---|
  #                                   '-- T --|
  sidings:
    nodes: {
      21x: [420, 0], S: [640, 0],
      A1: [-700, 1], 1A: [-300, 1], 1B: [260, 1], 21: [360, 1], B1: [760, 1],
      A2: [-700, 2], 5a: [-520, 2], 2A: [-300, 2], 2B: [260, 2], 6a: [600, 2], B2: [760, 2],
      5x: [-490, 2.5], 6x: [570, 2.5],
      trapA: [-560, 3], 5b: [-460, 3], 3A: [-300, 3], 3B: [260, 3], 22: [360, 3], 6b: [540, 3], trapB: [640, 3],
      22x: [420, 4], T: [640, 4] }
    throats:
      A1: A1 - 1A
      A2: [A2 - 5a - 2A, 5a ~ 5x]
      A3: [trapA - 5b - 3A, 5x ~ 5b]
      B1: 1B - 21 - B1
      B2: [2B - 6a - B2, 6x ~ 6a]
      B3: [3B - 22 - 6b - trapB, 6b ~ 6x]
    tracks: { 1: 1A - 1B, 2: 2A - 2B, 3: 3A - 3B }
    sidings: { S: 21 ~ 21x - S, T: 22 ~ 22x - T }
    points: { 5: [5a, 5b], 6: [6a, 6b], 21: { at: 21, drive: hand }, 22: { at: 22, drive: hand } }
