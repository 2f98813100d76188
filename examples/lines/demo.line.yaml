# An invented line with every kind of place. `telecomando serve` runs it when no line is given.
format: 1
area: DEMO
name: Ferrovia della Val Serena
timezone: Europe/Rome
defaults: { block: BAcc, speed: 140, protection: SCMT }
places:
  - { code: PTA, name: Porto Alabardo, km: 0, plan: station, control: gate }
  - { code: SAL, name: Salicelle, km: 5.8, plan: station, crossing: B }
  - { code: MUL, name: Mulino Vecchio, km: 8.9, plan: halt }
  - { code: RUP, name: Rupefiorita, km: 12.6, plan: station, dmTracks: [4] }
  - { code: PCF, name: P.C. Fontanile, km: 17.7, plan: crossovers, onward: { crossings: [{ name: PL20, km: 19.7 }] } }
  - { code: SER, name: Serenella, km: 22.9, plan: station, control: inner-gate }
  - { code: ORT, name: Ortensia, km: 29.2, plan: station, control: unconnected }
  - { code: VIG, name: Vignalunga, km: 35.4, plan: station, crossing: A, onward: { block: BAcf, speed: 120 } }
  - { code: TRE, name: Tre Querce, km: 38.3, plan: halt }
  - code: CAM
    name: Campomite Terme
    km: 41.5
    plan: campomite
    rtb: [A1]
    stabling: [1]
    branches: { B3: { worked: du, towards: Le Fonti, permanent: true } }
    onward: { block: Bca, speed: 110 }
  - { code: PIA, name: Pian dei Larici, km: 46.2, plan: station, onward: { block: Bca, speed: 110 } }
  - { code: MSE, name: Montesereno, km: 50.8, plan: station, control: gate }
plans:
  #                        .------- 1 -------.
  # A1 ---o---------o-----5-------- 2 --------6----o---------o------ B1
  #        \ 1   3 /                                \ 4   2 /
  # A2 -----o-----o---o------------ 3 ----------o----o-----o-------- B2
  #                  7 \                     8 /
  #              |------o---------- 4 --------o------ B3
  campomite:
    nodes: {
      5x: [-360, 0], 1A: [-300, 0], 1B: [300, 0], 6x: [360, 0],
      A1: [-760, 1], 1a: [-680, 1], 3a: [-540, 1], 5: [-420, 1], 2A: [-300, 1],
      2B: [300, 1], 6: [420, 1], 4a: [540, 1], 2a: [680, 1], B1: [760, 1],
      1x: [-660, 1.5], 3x: [-560, 1.5], 4x: [560, 1.5], 2x: [660, 1.5],
      A2: [-760, 2], 1b: [-640, 2], 3b: [-580, 2], 7a: [-480, 2], 3A: [-300, 2],
      3B: [300, 2], 8a: [480, 2], 4b: [580, 2], 2b: [640, 2], B2: [760, 2],
      7x: [-450, 2.5], 8x: [450, 2.5],
      trap: [-500, 3], 7b: [-420, 3], 4A: [-300, 3], 4B: [300, 3], 8b: [420, 3], B3: [540, 3] }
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
