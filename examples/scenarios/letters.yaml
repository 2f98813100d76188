# The letters P, D and A tell a driver that the PdS is under a permanent route.
name: The P is lit on the running lines, in the direction of the block
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - expect: { CAS/letter/A1: 'off' }
  - dco: permanent-route.set CAS
  - expect: { CAS/letter/A1: P, CAS/letter/2B: P, CAS/letter/B2: P, CAS/letter/3A: P }
  - expect: { CAS/letter/B1: 'off', CAS/letter/2A: 'off', CAS/letter/A2: 'off', CAS/letter/3B: 'off' }
  - expect: { CAS/letter/1B: 'off' }
  - field: circuit.occupy CAS 2
  - expect: { CAS/letter/A1: P }
---
name: An inversion moves it to the other direction, once both sides agree
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set CAS
  - dco: block.request CAS A1
  - dco: block.consent BOR B1
  - expect: { CAS/letter/A1: 'off', CAS/letter/2B: 'off', CAS/letter/B1: 'off', CAS/letter/2A: 'off' }
  - expect: { CAS/letter/B2: P }
  - dco: block.request DOS A1
  - dco: block.consent CAS B1
  - expect: { CAS/letter/A1: 'off', CAS/letter/2B: 'off', CAS/letter/B1: P, CAS/letter/2A: P }
---
name: It flashes while a point beyond its own signal is not detected
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set CAS
  - field: point.fail CAS 5
  - expect: { CAS/letter/A1: P-flashing, CAS/letter/2B: P, CAS/letter/3A: P }
  - field: point.repair CAS 5
  - field: point.fail CAS 2
  - expect: { CAS/letter/A1: P, CAS/letter/2B: P-flashing, CAS/letter/B2: P-flashing, CAS/regime: TP/J }
---
name: Where the starting signal protects a point on the line, it goes out instead
line: ../lines/junctions.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set CTC
  - field: point.fail CTC 6
  - expect: { CTC/letter/2B: 'off' }
  - field: point.repair CTC 6
  - expect: { CTC/letter/2B: P }
  - field: point.fail CTC R1
  - expect: { CTC/letter/2B: 'off', CTC/letter/A1: P }
---
name: An inhibition, a fuori servizio and an excluded track each put out one P
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set CAS
  - dco: signals.inhibit CAS A1
  - expect: { CAS/letter/A1: 'off', CAS/letter/2B: P }
  - dco: signals.allow CAS A1
  - dco: line.close BOR B1
  - dco: line.close CAS B1
  - expect: { CAS/letter/A1: P, CAS/letter/2B: 'off' }
  - dco: permanent-route.remove CAS
  - dco: zone.exclude CAS 3
  - dco: permanent-route.set CAS
  - expect: { CAS/letter/B2: 'off', CAS/letter/3A: P }
---
name: A carrello path puts them out
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: line.close CAS B1
  - dco: zone.exclude CAS 2
  - dco: permanent-route.set CAS
  - dco: carrello.route CAS B1
  - escort: carrello.stabilise CAS B1
  - expect: { CAS/letter/B2: 'off', CAS/letter/3A: 'off' }
---
name: AutA has the D on home signals and the A on starting signals
line: ../lines/reference.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set LAM
  - expect: { LAM/letter/A1: D, LAM/letter/2B: A, LAM/letter/B2: D, LAM/letter/3A: A, LAM/letter/B1: 'off' }
  - expect: { LAM/letter/2A: 'off' }
  - field: point.fail LAM 1
  - expect: { LAM/letter/A1: D-flashing, LAM/letter/3A: A-flashing, LAM/letter/2B: A, LAM/letter/B2: D }
---
name: The A needs the throat, the section and the signal at its end, and the D none of them
line: ../lines/reference.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set LAM
  - field: circuit.occupy LAM A1
  - field: circuit.occupy LAM 2
  - field: circuit.clear LAM A1
  - expect: { LAM/letter/A1: D, LAM/letter/2B: A }
  - field: circuit.occupy LAM B1
  - field: circuit.clear LAM 2
  - expect: { LAM/letter/2B: 'off' }
  - field: circuit.occupy LAM B1.1
  - field: circuit.clear LAM B1
  - expect: { LAM/letter/2B: 'off' }
  - field: circuit.clear LAM B1.1
  - expect: { LAM/letter/2B: A }
  - field: lamp.fail MON A1
  - expect: { LAM/letter/2B: 'off', LAM/letter/3A: A }
---
name: An inhibition puts out the D or the A, and a fuori servizio only the A
line: ../lines/reference.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set LAM
  - dco: line.close LAM B1
  - expect: { LAM/letter/A1: D, LAM/letter/2B: 'off' }
  - dco: signals.inhibit LAM B2
  - expect: { LAM/letter/B2: 'off', LAM/letter/3A: A }
  - dco: signals.inhibit LAM A2
  - expect: { LAM/letter/3A: 'off' }
---
name: The A goes out, and does not flash, where it protects a point on the line
line: ../lines/axle-counters.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set TOR
  - expect: { TOR/letter/2B: A }
  - field: point.fail TOR 6
  - expect: { TOR/letter/2B: 'off' }
---
name: A crossover post has the A on its home signals, which a train in the next station puts out
line: ../lines/axle-counters.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set QUE
  - dco: permanent-route.set RIO
  - expect: { RIO/letter/A1: A, RIO/letter/B2: A, RIO/letter/B1: 'off' }
  - field: circuit.occupy QUE 3
  - expect: { RIO/letter/B2: 'off', RIO/letter/A1: A }
---
name: On automatic block it has the P
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set ELC
  - expect: { ELC/letter/A1: P, ELC/letter/B2: P, ELC/letter/A2: 'off' }
  - dco: line.close ELC B1
  - expect: { ELC/letter/A1: 'off' }
---
name: With a different block on each side there are routes, and no letters
line: ../lines/reference.line.yaml
clauses: [3.1.1.6]
steps:
  - dco: permanent-route.set ISO
  - field: circuit.occupy GEL B1.4
  - expect: { ISO/regime: TP/J, ISO/signal/A1: clear, ISO/signal/2B: clear }
  - expect: { ISO/letter/A1: 'off', ISO/letter/2B: 'off', ISO/letter/B2: 'off', ISO/letter/3A: 'off' }
---
name: So it is with multiple signals
line: ../lines/junctions.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set PLU
  - field: circuit.occupy SCA B1.3
  - expect: { PLU/signal/A1: clear, PLU/signal/A1i: clear, PLU/signal/2B: clear, PLU/signal/B1e: clear }
  - expect: { PLU/letter/A1: 'off', PLU/letter/2B: 'off', PLU/letter/B2: 'off', PLU/letter/3A: 'off' }
---
name: The DM's lever, upright, puts them out and leaves the routes working
line: ../lines/reference.line.yaml
clauses: [3.1.4, 3.2.1]
steps:
  - dm: permanent-route.letters-off CAS
    refused: '3.1.1.4'
    because: no-permanent-route
  - dm: permanent-route.letters-on CAS
    refused: '3.1.1.4'
    because: no-permanent-route
  - dco: permanent-route.set CAS
  - dm: permanent-route.letters-off CAS
  - field: circuit.occupy BOR B1.4
  - expect: { CAS/letter/A1: 'off', CAS/letter/3A: 'off', CAS/signal/A1: clear }
  - dm: permanent-route.letters-on CAS
  - expect: { CAS/letter/A1: P }
---
name: After an inversion the D, the A and the extended sections face the other way
line: ../lines/reference.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set LAM
  - dco: block.request LAM A1
  - dco: block.consent ISO B1
  - dm: block.request MON A1
  - dco: block.consent LAM B1
  - expect: { LAM/letter/B1: D, LAM/letter/2A: A, LAM/letter/A1: 'off', LAM/letter/2B: 'off' }
  - field: circuit.occupy LAM 2
  - expect: { LAM/circuit/B1.1: occupied, ISO/circuit/B1.1: free }
---
name: An excluded track puts out the D
line: ../lines/reference.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set LAM
  - dco: zone.exclude LAM 2
  - expect: { LAM/letter/A1: 'off', LAM/letter/2B: A, LAM/letter/B2: D }
