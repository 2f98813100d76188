# An invented line with every kind of train protection, and km that fall. Points and barriers answer at once.
format: 1
area: PRO
name: Linea delle protezioni
defaults: { block: BAcc, sections: 4, speed: 140, protection: SCMT }
simulation: { pointThrow: 0s, crossingClose: 0s }
places:
  - code: ACE
    name: Acereto
    km: 80
    plan: station
    control: gate
    onward:
      crossings: [{ name: PL75, km: 75.2 }]
      sidings: [{ name: R1, km: 74.8, line: 1 }]
      slowdowns: [{ name: S1, from: 77.4, to: 76.7, speed: 60, line: 1 }]
  - { code: BET, name: Betulla, km: 72, plan: station, reducedRelease: [1B, 4A], onward: { protection: both } }
  - { code: CER, name: Cerreto, km: 64, plan: station, onward: { block: BAcf, gradient: -12, brakingGrade: 5 } }
  - { code: DAF, name: Dafne, km: 56, plan: station, infill: [A1], onward: { block: Bca, sections: 1, protection: SSC } }
  - { code: ERI, name: Erica, km: 49, plan: station, onward: { block: Bca, sections: 1, protection: none, speed: 90 } }
  - { code: FRA, name: Frassino, km: 43, plan: station, onward: { block: BAcf, protection: none, speed: 90 } }
  - { code: GIN, name: Ginepro, km: 36, plan: station, control: inner-gate }
  - { code: ILE, name: Ilex, km: 28, plan: station, onward: { block: BAcf, protection: ETCS, speed: 250 } }
  - { code: LEC, name: Leccio, km: 18, plan: crossovers, onward: { block: BAcf, protection: ETCS, speed: 250 } }
  - { code: MIR, name: Mirto, km: 8, plan: station }
  - { code: NOC, name: Noceto, km: 0, plan: station, control: gate }
