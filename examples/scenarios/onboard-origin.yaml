# A train does not leave its origin with failed equipment.
name: An isolated SSB holds the starting signal until a sound report comes
line: ../lines/reference.line.yaml
clauses: [IEAT 26, IEAT 45]
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - dco: route.set CAS 2-B1
  - expect: { train/10231/origin: CAS, CAS/signal/2B: clear }
  - train: ssb.report 10231 ISOLATED 0
  - expect: { CAS/signal/2B: stop, CAS/waiting/2B: ssb:10231 }
  - dco: degraded.steady CAS B1
  - dco: order.pass 10231 CAS 2B
    refused: true
    because: way-not-given
  - wait: 5m
  - expect: { train/10231/link: stale, CAS/signal/2B: stop, CAS/degraded/2B: 'off' }
  - train: ssb.report 10231 PREDISPOSIZIONE 0
  - expect: { CAS/signal/2B: clear }
---
name: A train that arrived there goes on
line: ../lines/reference.line.yaml
clauses: [IEAT 26, IEAT 26.10.4]
steps:
  - field: circuit.occupy CAS B2.1
  - dco: train.identify CAS B2.1 10231
  - dco: route.set CAS B2-3
  - field: circuit.occupy CAS B2
  - field: circuit.clear CAS B2.1
  - field: circuit.occupy CAS 3
  - field: circuit.clear CAS B2
  - train: ssb.report 10231 ISOLATED 0
  - dco: route.set CAS 3-A2
  - expect: { train/10231/origin: none, CAS/signal/3A: clear }
  # Under a new number it is another train, which starts here.
  - dco: train.identify CAS 3 10233
  - train: ssb.report 10233 ISOLATED 0
  - expect: { train/10233/origin: CAS, CAS/waiting/3A: ssb:10233 }
---
name: It puts out the letter too
line: ../lines/reference.line.yaml
clauses: [IEAT 26]
steps:
  - dco: permanent-route.set CAS
  - field: circuit.occupy CAS 3
  - dco: train.identify CAS 3 10231
  - expect: { CAS/letter/3A: P }
  - train: ssb.report 10231 ISOLATED 0
  - expect: { CAS/letter/3A: 'off', CAS/signal/3A: stop }
---
name: The speed display must work, and some recorder
line: ../lines/reference.line.yaml
clauses: [IEAT 47.1, IEAT 48.2]
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - dco: route.set CAS 2-B1
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=speed-display
  - expect: { CAS/signal/2B: stop }
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=recorder
  - expect: { CAS/signal/2B: clear }
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=recorder-total
  - expect: { CAS/signal/2B: stop }
---
name: What must work depends on the line ahead
line: ../lines/protection.line.yaml
clauses: [IEAT 18.3, IEAT 45]
steps:
  - field: circuit.occupy BET 2
  - dco: train.identify BET 2 10231
  - field: circuit.occupy BET 3
  - dco: train.identify BET 3 10233
  - dco: route.set BET 2-B1
  - dco: route.set BET 3-A2
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=scmt-onboard
  - train: ssb.report 10233 PREDISPOSIZIONE 0 faults=scmt-onboard
  - expect: { BET/signal/2B: clear, BET/signal/3A: stop }
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=scmt-onboard,ssc-onboard
  - train: ssb.report 10233 PREDISPOSIZIONE 0 faults=ssc-onboard,scmt-ground
  - expect: { BET/signal/2B: stop, BET/signal/3A: clear }
  # On a coded line SCMT goes with RSC.
  - train: ssb.report 10233 PREDISPOSIZIONE 0 faults=rsc-onboard
  - expect: { BET/signal/3A: stop }
---
name: A failure of its track circuit takes a held train's number, and does not let it go
line: ../lines/reference.line.yaml
clauses: [IEAT 26]
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - train: ssb.report 10231 ISOLATED 0
  - dco: route.set CAS 2-B1
  - field: circuit.clear CAS 2
  - wait: 15s
  - field: circuit.occupy CAS 2
  - expect: { CAS/train/2: '?', CAS/signal/2B: stop, CAS/waiting/2B: 'ssb:10231' }
  - train: ssb.report 10231 PREDISPOSIZIONE 0
  - expect: { CAS/signal/2B: clear }
---
name: A number given by mistake, or one whose run has ended, originates where it is next identified
line: ../lines/reference.line.yaml
clauses: [IEAT 26]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - dco: train.identify BOR B1.2 10233
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - expect: { train/10231/origin: CAS }
  - field: circuit.occupy MON B1.1
  - dco: train.identify MON B1.1 10235
  - field: circuit.clear MON B1.1
  - field: circuit.occupy BOR 2
  - dco: train.identify BOR 2 10235
  - expect: { train/10235/origin: BOR }
  # One that the describer lost on the open line has come from further back.
  - field: circuit.clear BOR B1.2
  - field: circuit.occupy DOS 2
  - dco: train.identify DOS 2 10233
  - expect: { train/10233/origin: none }
