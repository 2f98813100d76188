# An invented steep line that keeps the ceilings of Disp. 6/2003, and has wording of its own.
# Points and barriers answer at once.
format: 1
area: MNT
name: Mountain line
defaults: { block: BAcc, sections: 2, speed: 160, protection: SCMT }
simulation: { pointThrow: 0s, crossingClose: 0s }
rules: { ceilings: Disp. 6/2003, ssbSilence: 1m }
formulas:
  order.read-back: { en: 'Train {train}: orders repeated and correct.' }
places:
  - code: VAL
    name: Valle
    km: 0
    plan: station
    control: gate
    onward: { gradient: 25, brakingGrade: 8 }
  - code: COS
    name: Costa
    km: 6
    plan: station
    onward:
      protection: SSC
      crossings: [{ name: PL7, km: 7.5 }, { name: PL10, km: 10.4 }]
      sidings: [{ name: R1, km: 9.6, line: 1 }]
      slowdowns: [{ name: S1, from: 9.5, to: 10, speed: 40 }]
  - code: PAS
    name: Passo
    km: 12.6
    plan: station
    onward:
      block: Bca
      sections: 1
      crossings: [{ name: PL14, km: 14.5 }, { name: PL16, km: 16.5 }]
  - { code: CIM, name: Cima, km: 19, plan: station, control: gate }
