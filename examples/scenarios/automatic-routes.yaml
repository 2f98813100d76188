# Under a permanent route the annuncio treni sets the arrival, and then the departure.
name: A train on the odd line sets its own way through, and leaves nothing behind
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set CAS
  - field: circuit.occupy BOR B1.3
  - expect: { CAS/announcement/A1: 'off', CAS/route/A1-2: idle }
  - field: circuit.occupy BOR B1.4
  - field: circuit.clear BOR B1.3
  - expect: { CAS/announcement/A1: 'on', CAS/signal/A1: clear, CAS/signal/2B: clear, CAS/route/B2-3: idle }
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - expect: { CAS/signal/A1: stop, CAS/route/A1-2: idle, CAS/signal/2B: clear }
  - field: circuit.occupy CAS B1
  - field: circuit.clear CAS 2
  - field: circuit.occupy CAS B1.1
  - field: circuit.clear CAS B1
  - field: circuit.occupy CAS B1.2
  - field: circuit.clear CAS B1.1
  - expect: { CAS/route/A1-2: idle, CAS/route/2-B1: idle, CAS/route/B1-2: idle, CAS/signal/2B: stop }
---
name: So does one on the even line under AutA/J
line: ../lines/reference.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set LAM
  - field: circuit.occupy LAM B2.1
  - expect: { LAM/signal/B2: clear, LAM/signal/3A: clear }
  - field: circuit.occupy LAM B2
  - field: circuit.clear LAM B2.1
  - field: circuit.occupy LAM 3
  - field: circuit.clear LAM B2
  - field: circuit.occupy LAM A2
  - field: circuit.clear LAM 3
  - field: circuit.occupy ISO B2.1
  - field: circuit.clear LAM A2
  - expect: { LAM/route/B2-3: idle, LAM/route/3-A2: idle, LAM/route/A2-3: idle }
---
name: A crossover post sets its one route, each way
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set ELC
  - field: circuit.occupy DOS B1.4
  - field: circuit.occupy ELC B2.1
  - expect: { ELC/signal/A1: clear, ELC/signal/B2: clear }
  - field: circuit.occupy ELC M1
  - field: circuit.clear DOS B1.4
  - field: circuit.occupy ELC B1.1
  - field: circuit.clear ELC M1
  - expect: { ELC/route/A1-B1: idle, ELC/route/B2-A2: locked }
---
name: A following train gets each route as the one ahead gives it up
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set CAS
  - field: circuit.occupy BOR B1.4
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy BOR B1.4
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - expect: { CAS/signal/A1: stop, CAS/waiting/A1: 'circuit:2' }
  - field: circuit.occupy CAS B1
  - field: circuit.clear CAS 2
  - expect: { CAS/signal/A1: clear }
  - field: circuit.occupy CAS B1.1
  - field: circuit.clear CAS B1
  - expect: { CAS/waiting/2B: 'section:B1' }
  - field: circuit.occupy CAS B1.2
  - field: circuit.clear CAS B1.1
  - expect: { CAS/signal/2B: clear }
---
name: After an inversion trains set their routes the other way
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set CAS
  - dco: block.request CAS A1
  - dco: block.consent BOR B1
  - dco: block.request DOS A1
  - dco: block.consent CAS B1
  - field: circuit.occupy CAS B1.1
  - expect: { CAS/signal/B1: clear, CAS/signal/2A: clear }
  - field: circuit.occupy CAS B1
  - field: circuit.clear CAS B1.1
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS B1
  - field: circuit.occupy CAS A1
  - field: circuit.clear CAS 2
  - field: circuit.occupy BOR B1.4
  - field: circuit.clear CAS A1
  - expect: { CAS/route/2-A1: idle, CAS/route/A1-2: idle }
---
name: A fuori servizio ahead stops the automatic departure, and not the arrival
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set CAS
  - dco: line.close CAS B1
  - field: circuit.occupy BOR B1.4
  - expect: { CAS/signal/A1: clear, CAS/route/2-B1: idle }
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - dco: line.reopen CAS B1
  - expect: { CAS/signal/2B: clear }
---
name: An excluded track is given no arrival until it is restored
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: zone.exclude CAS 2
  - dco: permanent-route.set CAS
  - field: circuit.occupy BOR B1.4
  - expect: { CAS/route/A1-2: idle, CAS/route/2-B1: idle }
  - dco: zone.restore CAS 2
  - expect: { CAS/signal/A1: clear, CAS/signal/2B: clear }
---
name: What the DCO destroys is not set again for that train
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set CAS
  - field: circuit.occupy BOR B1.4
  - dco: route.destroy CAS B1
  - dco: route.destroy CAS A1
  - dco: route.release CAS A1
  - wait: 3m
  - expect: { CAS/route/A1-2: idle, CAS/route/2-B1: idle }
  - dco: route.set CAS A1-2
  - expect: { CAS/signal/A1: clear, CAS/route/2-B1: idle }
---
name: The barriers open behind a train when no other is announced
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set BOR
  - field: circuit.occupy ALB B1.4
  - expect: { BOR/crossing/PL1: closed }
  - field: circuit.occupy BOR A1
  - field: circuit.clear ALB B1.4
  - field: circuit.occupy BOR 2
  - field: circuit.clear BOR A1
  - field: circuit.occupy BOR B1
  - field: circuit.clear BOR 2
  - field: circuit.occupy BOR B1.1
  - field: circuit.clear BOR B1
  - expect: { BOR/crossing/PL1: open }
---
name: They stay down for a train that follows
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set BOR
  - field: circuit.occupy ALB B1.4
  - field: circuit.occupy BOR A1
  - field: circuit.clear ALB B1.4
  - field: circuit.occupy BOR 2
  - field: circuit.clear BOR A1
  - field: circuit.occupy ALB B1.4
  - field: circuit.occupy BOR B1
  - field: circuit.clear BOR 2
  - field: circuit.occupy BOR B1.1
  - field: circuit.clear BOR B1
  - expect: { BOR/crossing/PL1: closed, BOR/waiting/2B: 'section:B1' }
---
name: They stay down for a train on the other line
line: ../lines/axle-counters.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set QUE
  - field: circuit.occupy PRI B1.1
  - field: circuit.occupy QUE A1
  - field: circuit.clear PRI B1.1
  - field: circuit.occupy QUE 2
  - field: circuit.clear QUE A1
  - field: circuit.occupy QUE B1
  - field: circuit.clear QUE 2
  - field: circuit.occupy QUE B2.1
  - field: circuit.occupy QUE B1.1
  - field: circuit.clear QUE B1
  - expect: { QUE/crossing/PL1: closed, QUE/signal/B2: clear }
---
name: They do not stay down for a departure that a fuori servizio has stopped
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set BOR
  - dco: line.close BOR B1
  - field: circuit.occupy ALB B1.4
  - field: circuit.occupy BOR B2.1
  - field: circuit.occupy BOR B2
  - field: circuit.clear BOR B2.1
  - field: circuit.occupy BOR 3
  - field: circuit.clear BOR B2
  - expect: { BOR/crossing/PL1: open }
---
name: Under AutA a section runs from one starting signal to the next
line: ../lines/reference.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set LAM
  - dco: route.set ISO 2-B1
  - expect: { ISO/signal/2B: clear }
  - field: circuit.occupy LAM A1
  - expect: { ISO/circuit/B1.1: occupied, ISO/signal/2B: stop, LAM/announcement/A1: 'off' }
  - field: circuit.occupy LAM 2
  - field: circuit.clear LAM A1
  - expect: { ISO/circuit/B1.1: occupied, LAM/circuit/B1.1: free }
  - field: circuit.occupy LAM B1
  - field: circuit.clear LAM 2
  - expect: { ISO/circuit/B1.1: free, ISO/signal/2B: clear, LAM/circuit/B1.1: occupied }
  - expect: { ISO/circuit/B2.1: free }
---
name: In J it ends at the home signal again
line: ../lines/reference.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set LAM
  - field: circuit.occupy LAM 3
  - expect: { LAM/circuit/B2.1: occupied }
  - dco: permanent-route.remove LAM
  - wait: 5m
  - expect: { LAM/circuit/B2.1: free }
---
name: At a crossover post it begins at the home signal
line: ../lines/axle-counters.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set RIO
  - field: circuit.occupy RIO M1
  - expect: { RIO/circuit/B1.1: occupied, QUE/circuit/B1.1: free }
---
name: Two trains held by a fuori servizio each get a departure when it ends
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set CAS
  - dco: line.close CAS B1
  - field: circuit.occupy BOR B1.4
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - field: circuit.occupy BOR B1.4
  - dco: line.reopen CAS B1
  - field: circuit.occupy CAS B1
  - field: circuit.clear CAS 2
  - field: circuit.occupy CAS B1.1
  - field: circuit.clear CAS B1
  - field: circuit.occupy CAS B1.2
  - field: circuit.clear CAS B1.1
  - expect: { CAS/signal/A1: clear, CAS/signal/2B: clear }
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - field: circuit.occupy CAS B1
  - field: circuit.clear CAS 2
  - field: circuit.occupy CAS B1.1
  - field: circuit.clear CAS B1
  - expect: { CAS/route/2-B1: idle }
