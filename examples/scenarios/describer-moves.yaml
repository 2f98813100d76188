# Reversing, dividing and joining, and the numbers that come from outside the area.
name: A train reverses on its track
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - dco: route.set CAS 2-A2
  - field: circuit.occupy CAS A1
  - field: circuit.clear CAS 2
  - field: circuit.occupy CAS A2
  - field: circuit.clear CAS A1
  - field: circuit.occupy BOR B2.4
  - field: circuit.clear CAS A2
  - expect: { BOR/train/B2.4: 10231, train/10231/alarm/overrun: none }
---
name: A train that sets back against the block has its number once it has stayed away
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - field: circuit.occupy BOR B1.1
  - field: circuit.clear BOR B1.2
  - expect: { BOR/train/B1.1: '?' }
  - wait: 11s
  - expect: { BOR/train/B1.1: 10231 }
---
name: A part left behind unannounced is unknown
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.5']
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - dco: route.set CAS 2-B1
  - field: circuit.occupy CAS B1
  - field: circuit.occupy CAS B1.1
  - field: circuit.clear CAS B1
  - expect: { CAS/train/2: '?', CAS/train/B1.1: 10231 }
---
name: A train is divided, and each part leaves with its number and the limit of the whole
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.2']
steps:
  - dco: train.split CAS 2 10233 B
    refused: true
    because: no-train
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - dco: speed-limit.enter 10231 50
  - dco: train.split CAS 2 10231 B
    refused: true
    because: number-in-use
  - dm: train.split CAS 2 10233 B
    refused: true
    because: not-yours-to-identify
  - dco: train.split CAS 2 10233 B
  - field: circuit.clear CAS 2
  - field: circuit.occupy CAS 2
  - expect: { CAS/shared-by/2: 10231 10233, train/10233/speed-limit: '50' }
  - dco: route.set CAS 2-B1
  - field: circuit.occupy CAS B1
  - dco: train.split CAS 2 10235 A
    refused: true
    because: train-not-within-track
  - dco: train.join CAS 2 10231
    refused: true
    because: train-not-within-track
  - field: circuit.occupy CAS B1.1
  - field: circuit.clear CAS B1
  - expect: { CAS/train/2: 10231, CAS/train/B1.1: 10233, CAS/shared-by/2: none }
---
name: A train is received on an occupied track, and the two leave as one
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.2']
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - dco: train.join CAS 2 10231
    refused: true
    because: nothing-to-join
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10233
  - dco: speed-limit.enter 10231 50
  - dco: speed-limit.enter 10233 80
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.clear CAS A1
  - expect: { CAS/shared-by/2: 10233 10231 }
  - field: circuit.occupy CAS 3
  - dco: train.identify CAS 3 10232
  - dco: train.join CAS 2 10232
    refused: true
    because: number-in-use
  - dm: train.join CAS 2 10233
    refused: true
    because: not-yours-to-identify
  - dco: train.join CAS 2 10233
  - wait: 1m
  - expect: { CAS/train/2: 10233, CAS/shared-by/2: none, train/10233/speed-limit: '50', train/10231/alarm/number-lost: none }
  - dco: route.set CAS 2-B1
  - field: circuit.occupy CAS B1
  - field: circuit.clear CAS 2
  - expect: { CAS/train/B1: 10233 }
---
name: Announced trains take their numbers in order, and a flicker takes none
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.2']
steps:
  - dm: train.announce ALB B1 10231
    refused: true
    because: not-a-way-in
  - dm: train.announce ALB A1 10231 5
  - dco: train.announce ALB A1 10235
  - dm: train.announce ALB A1 10233 before=10239
    refused: true
    because: train-not-announced
  - dm: train.announce ALB A1 10233 before=10235
  - dm: train.announce ALB A1 10231 7
  - field: circuit.occupy ALB A1.1
  - wait: 2s
  - field: circuit.clear ALB A1.1
  - wait: 1m
  - expect: { ALB/expected/A1: '10231:7 10233 10235', train/10231/alarm/number-lost: none }
  - field: circuit.occupy ALB A1.1
  - expect: { ALB/train/A1.1: 10231, ALB/expected/A1: 10233 10235 }
  - dm: train.announce ALB A1 10231
    refused: true
    because: number-in-use
  - dm: train.unannounce ALB A1 10231
    refused: true
    because: train-not-announced
  - dm: train.identify ALB A1.1 10233
  - expect: { ALB/expected/A1: '10231:7 10235' }
  - dm: train.unannounce ALB A1 10231
  - expect: { ALB/expected/A1: 10235 }
  - wait: 6h
  - expect: { ALB/expected/A1: none }
---
name: An announced train that the way in has missed
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.2']
steps:
  - dm: train.announce ALB A1 10231
  - dm: route.set ALB A1-2
  - field: circuit.occupy ALB A1
  - expect: { ALB/train/A1: 10231, ALB/expected/A1: none }
---
name: The neighbour is told the number that leaves
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.2']
steps:
  - field: circuit.occupy MON 2
  - dm: train.identify MON 2 10231
  - dm: route.set MON 2-B1
  - field: circuit.occupy MON B1
  - field: circuit.clear MON 2
  - field: circuit.occupy MON B1.1
  - expect: { MON/handed-over/B1: none }
  - field: circuit.clear MON B1
  - field: circuit.clear MON B1.1
  - wait: 1m
  - expect: { MON/handed-over/B1: 10231, 'output:MON/handed-over/B1': 10231, train/10231/alarm/number-lost: none }
---
name: A way in takes twenty announcements
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.2']
steps:
  - dm: train.announce ALB A1 1
  - dm: train.announce ALB A1 2
  - dm: train.announce ALB A1 3
  - dm: train.announce ALB A1 4
  - dm: train.announce ALB A1 5
  - dm: train.announce ALB A1 6
  - dm: train.announce ALB A1 7
  - dm: train.announce ALB A1 8
  - dm: train.announce ALB A1 9
  - dm: train.announce ALB A1 10
  - dm: train.announce ALB A1 11
  - dm: train.announce ALB A1 12
  - dm: train.announce ALB A1 13
  - dm: train.announce ALB A1 14
  - dm: train.announce ALB A1 15
  - dm: train.announce ALB A1 16
  - dm: train.announce ALB A1 17
  - dm: train.announce ALB A1 18
  - dm: train.announce ALB A1 19
  - dm: train.announce ALB A1 20
  - dm: train.announce ALB A1 21
    refused: true
    because: too-many-announced
---
name: A train that sets back over several sections is still one train
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.1']
steps:
  - field: circuit.occupy BOR B1.3
  - dco: train.identify BOR B1.3 10231
  - field: circuit.occupy BOR B1.2
  - field: circuit.clear BOR B1.3
  - field: circuit.occupy BOR B1.1
  - field: circuit.clear BOR B1.2
  - wait: 11s
  - expect: { BOR/train/B1.1: 10231 }
---
name: On a shared track the consent goes by the train at the end that is left
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.5']
steps:
  - field: circuit.occupy ALB 2
  - dm: train.identify ALB 2 10231
  - dm: train.split ALB 2 10233 A
  - dm: train.unidentify ALB 2
  - dm: route.set ALB 2-B1
  - dco: departure.consent ALB B1
    refused: true
    because: train-unidentified
  - dm: train.identify ALB 2 10235
  - expect: { ALB/train/2: 10235, ALB/shared-by/2: 10233 10235 }
  - dco: departure.consent ALB B1
