# Numbers that survive a flickering or missed circuit, and those that do not.
name: A circuit that reads free for a moment under a train gives it back its number
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - field: circuit.clear CAS 2
  - wait: 3s
  - field: circuit.occupy CAS 2
  - wait: 1m
  - expect: { CAS/train/2: 10231, train/10231/alarm/number-lost: none }
---
name: The train behind does not take it, and the one ahead is not overrun
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy BOR B1.3
  - dco: train.identify BOR B1.3 10229
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10233
  - field: circuit.clear BOR B1.2
  - wait: 2s
  - field: circuit.occupy BOR B1.2
  - expect: { BOR/train/B1.1: 10233, BOR/train/B1.2: 10231, train/10231/overrun: none, train/10231/alarm/overrun: none }
  - field: circuit.clear BOR B1.3
  - wait: 1m
  - field: circuit.occupy BOR B1.3
  - expect: { BOR/train/B1.3: 10231, train/10231/overrun: none }
---
name: A flicker under the tail or the middle of a long train
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - field: circuit.occupy BOR B1.2
  - field: circuit.occupy BOR B1.3
  - field: circuit.clear BOR B1.2
  - field: circuit.occupy BOR B1.2
  - expect: { BOR/train/B1.1: 10231, BOR/train/B1.2: 10231, BOR/train/B1.3: 10231 }
  - field: circuit.clear BOR B1.1
  - field: circuit.occupy BOR B1.1
  - expect: { BOR/train/B1.1: 10231 }
  - field: circuit.clear BOR B1.1
  - field: circuit.clear BOR B1.2
  - expect: { BOR/train/B1.3: 10231 }
---
name: A circuit that either of two trains may hold is unknown until one of them moves
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.5']
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10233
  - field: circuit.occupy BOR B1.3
  - field: circuit.clear BOR B1.2
  - field: circuit.occupy BOR B1.2
  - expect: { BOR/train/B1.1: 10233, BOR/train/B1.2: '?', BOR/train/B1.3: 10231 }
  - field: circuit.clear BOR B1.1
  - expect: { BOR/train/B1.2: 10233, train/10233/overrun: none }
---
name: A flicker under the front of a train that has passed a clear signal is no overrun, and releases nothing
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS A1
  - field: circuit.clear CAS A1
  - wait: 2s
  - field: circuit.occupy CAS A1
  - expect: { CAS/train/A1: 10231, CAS/signal/A1: stop, CAS/route/A1-2: occupied, train/10231/alarm/overrun: none }
---
name: A flicker beyond a signal at stop leaves no overrun, but a trip does
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - field: circuit.occupy CAS A1
  - wait: 2s
  - field: circuit.clear CAS A1
  - expect: { BOR/train/B1.4: 10231, train/10231/overrun: none, train/10231/alarm/overrun: none }
  - field: circuit.occupy CAS A1
  - train: ssb.report 10231 SCMT+RSC 0 braking=emergency error=trip
  - field: circuit.clear CAS A1
  - expect: { train/10231/overrun: CAS/A1 }
---
name: It raises nothing at all while the train reports that it stands elsewhere, until the train falls silent
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - field: lamp.fail BOR B1.2B
  - train: ssb.report 10231 SCMT+RSC 0 km=10.3
  - field: circuit.occupy BOR B1.2
  - expect: { BOR/train/B1.2: '?', train/10231/alarm/overrun: none }
  - wait: 15s
  - expect: { BOR/train/B1.2: 10231, train/10231/alarm/overrun: raised }
---
name: A section that misses a train
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - field: circuit.clear BOR B1.1
  - wait: 1m
  - expect: { train/10231/alarm/number-lost: raised }
  - field: circuit.occupy BOR B1.3
  - expect: { BOR/train/B1.3: 10231, train/10231/alarm/number-lost: cleared }
---
name: A throat that misses a train longer than itself, whose route stays locked
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS 2
  - expect: { CAS/train/2: '?' }
  - field: circuit.clear BOR B1.4
  - expect: { CAS/train/2: 10231, CAS/route/A1-2: locked, CAS/signal/A1: stop }
---
name: An unknown train two sections ahead does not keep a number that a flicker threw on to it
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.5']
steps:
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - field: circuit.occupy BOR B1.3
  - field: circuit.clear BOR B1.1
  - field: circuit.occupy BOR B1.1
  - expect: { BOR/train/B1.1: 10231, BOR/train/B1.3: '?' }
---
name: Beyond two missed sections a train is unknown, and has its data back when it is identified
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.5']
steps:
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - dco: speed-limit.enter 10231 50
  - train: ssb.report 10231 SCMT+RSC 0 faults=vigilante
  - field: circuit.clear BOR B1.1
  - field: circuit.occupy BOR B1.4
  - wait: 45m
  - expect: { BOR/train/B1.4: '?', train/10231/alarm/number-lost: raised }
  - dco: train.identify BOR B1.4 10231
  - expect: { train/10231/speed-limit: '50', train/10231/faults: vigilante, train/10231/alarm/number-lost: cleared }
---
name: A train taken off its track is not lost, unless an unknown one appears there
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.5']
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - field: circuit.clear CAS 2
  - wait: 1m
  - expect: { train/10231/alarm/number-lost: none }
  - field: circuit.occupy CAS 2
  - wait: 15s
  - expect: { CAS/train/2: '?', train/10231/alarm/number-lost: raised }
---
name: A section that shows its train late does not give it the number of the train behind
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.5']
steps:
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - field: circuit.clear BOR B1.1
  - wait: 30s
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10233
  - field: circuit.occupy BOR B1.2
  - expect: { BOR/train/B1.1: 10233, BOR/train/B1.2: '?' }
  - field: circuit.occupy BOR B1.3
  - field: circuit.clear BOR B1.2
  - expect: { BOR/train/B1.1: 10233, BOR/train/B1.3: 10231 }
---
name: A number given to what has come in just behind a train does not rename that train
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.2']
steps:
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - field: circuit.occupy BOR B1.2
  - field: circuit.clear BOR B1.1
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10233
  - expect: { BOR/train/B1.1: 10233, BOR/train/B1.2: 10231 }
---
name: A track that has just lost its train gives the next one no part of that number
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10233
  - field: circuit.clear CAS 2
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - expect: { CAS/train/2: 10233, CAS/shared-by/2: none }
---
name: A train that has left the area is not taken for the next, nor for an unknown one
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy MON 2
  - dm: train.identify MON 2 10231
  - field: circuit.occupy MON 1
  - dm: train.identify MON 1 10233
  - dm: route.set MON 2-B1
  - field: circuit.occupy MON B1
  - field: circuit.clear MON 2
  - field: circuit.occupy MON B1.1
  - field: circuit.clear MON B1
  - field: circuit.clear MON B1.1
  - dm: route.set MON 1-B1
  - field: circuit.occupy MON B1
  - field: circuit.clear MON 1
  - field: circuit.occupy MON B1.1
  - field: circuit.clear MON B1
  - expect: { MON/train/B1.1: 10233 }
  - field: circuit.clear MON B1.1
  - wait: 1m
  - field: circuit.occupy MON B1.1
  - wait: 1m
  - expect: { MON/train/B1.1: '?', train/10233/alarm/number-lost: none }
---
name: A number given back after a flicker is doubted when the train behind goes missing
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.5']
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10233
  - field: circuit.clear BOR B1.2
  - field: circuit.occupy BOR B1.2
  - field: circuit.clear BOR B1.1
  - field: circuit.occupy BOR B1.1
  - wait: 15s
  - expect: { BOR/train/B1.1: 10233, BOR/train/B1.2: 10231 }
  - field: circuit.clear BOR B1.1
  - wait: 15s
  - expect: { BOR/train/B1.2: '?' }
---
name: A lost number does not reappear once another train has been over its place
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.5']
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - field: circuit.clear BOR B1.2
  - wait: 1m
  - field: circuit.occupy BOR B1.1
  - field: circuit.occupy BOR B1.2
  - field: circuit.clear BOR B1.1
  - wait: 1m
  - field: circuit.clear BOR B1.2
  - field: circuit.occupy BOR B1.3
  - expect: { BOR/train/B1.3: '?' }
---
name: A train that its track has lost has its number again on its departure route
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - dco: route.set CAS 2-B1
  - field: circuit.clear CAS 2
  - wait: 30s
  - field: circuit.occupy CAS B1
  - expect: { CAS/train/B1: 10231, train/10231/overrun: none }
---
name: A missed circuit does not hide an overrun
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - field: circuit.clear BOR B1.4
  - wait: 20s
  - field: circuit.occupy CAS 2
  - expect: { CAS/train/2: 10231, train/10231/overrun: CAS/A1 }
  - field: circuit.occupy BOR 2
  - dco: train.identify BOR 2 10233
  - field: circuit.clear BOR 2
  - field: circuit.occupy BOR B1
  - expect: { BOR/train/B1: 10233, train/10233/overrun: BOR/2B }
---
name: A circuit that the train behind may have reached while the link was down is unknown
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.5']
steps:
  - field: circuit.occupy CAS B1.2
  - dco: train.identify CAS B1.2 10231
  - field: circuit.occupy CAS B1.1
  - dco: train.identify CAS B1.1 10233
  - field: link.cut CAS
  - wait: 1m
  - field: circuit.occupy CAS B1.3
  - field: circuit.clear CAS B1.1
  - field: link.restore CAS
  - expect: { CAS/train/B1.2: '?', CAS/train/B1.3: 10231 }
