# The train describer (Disp. 52/2001 All. 3): a number follows the occupations of its train.
name: A number crosses a station by the crossover
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS B2.2
  - dco: train.identify CAS B2.2 10232
  - field: circuit.occupy CAS B2.1
  - expect: { CAS/train/B2.2: 10232, CAS/train/B2.1: 10232 }
  - field: circuit.clear CAS B2.2
  - dco: route.set CAS B2-1
  - dco: route.set CAS 1-A2
  - field: circuit.occupy CAS B2
  - field: circuit.clear CAS B2.1
  - field: circuit.occupy CAS B1
  - field: circuit.clear CAS B2
  - field: circuit.occupy CAS 1
  - field: circuit.clear CAS B1
  - expect: { CAS/train/1: 10232, CAS/train/B1: none }
  - field: circuit.occupy CAS A1
  - field: circuit.clear CAS 1
  - field: circuit.occupy CAS A2
  - field: circuit.clear CAS A1
  - field: circuit.occupy BOR B2.4
  - field: circuit.clear CAS A2
  - expect: { BOR/train/B2.4: 10232, CAS/train/A2: none }
---
name: A number passes a crossover post
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy DOS B1.4
  - dco: train.identify DOS B1.4 10231
  - dco: route.set ELC A1-B1
  - field: circuit.occupy ELC M1
  - field: circuit.clear DOS B1.4
  - field: circuit.occupy ELC B1.1
  - field: circuit.clear ELC M1
  - expect: { ELC/train/B1.1: 10231 }
---
name: Trains in neighbouring sections keep their own numbers
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS B1.2
  - dco: train.identify CAS B1.2 10231
  - field: circuit.occupy CAS B1.1
  - expect: { CAS/train/B1.1: '?' }
  - dco: train.identify CAS B1.1 10233
  - field: circuit.occupy CAS B1.3
  - field: circuit.clear CAS B1.2
  - field: circuit.occupy CAS B1.2
  - field: circuit.clear CAS B1.1
  - expect: { CAS/train/B1.3: 10231, CAS/train/B1.2: 10233 }
---
name: The route decides which of two standing trains has left
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS 1
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 1 10231
  - dco: train.identify CAS 2 10233
  - dco: route.set CAS 1-B1
  - field: circuit.occupy CAS B1
  - expect: { CAS/train/B1: 10231, CAS/train/2: 10233 }
---
name: A circuit that stays occupied behind a train is an unknown train
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS B1.1
  - dco: train.identify CAS B1.1 10231
  - field: circuit.occupy CAS B1.2
  - field: circuit.occupy CAS B1.3
  - field: circuit.clear CAS B1.2
  - expect: { CAS/train/B1.1: '?', CAS/train/B1.3: 10231 }
---
name: A number needs a train, belongs to one train, and can be taken back
line: ../lines/reference.line.yaml
steps:
  - dco: train.identify CAS 2 10231
    refused: 'All. 3, 1.2'
    because: no-train
  - dco: train.unidentify CAS 2
    refused: 'All. 3, 1.2'
    because: no-train
  - field: circuit.occupy CAS 2
  - field: circuit.occupy CAS 3
  - dco: train.identify CAS 2 10231
  - dco: train.identify CAS 3 10231
    refused: 'All. 3, 2.5'
    because: number-in-use
  - dco: train.unidentify CAS 2
  - dco: train.identify CAS 3 10231
  - expect: { CAS/train/2: '?', CAS/train/3: 10231 }
---
name: The DM identifies in a staffed PdS, the DCO on the line and elsewhere
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy ALB 2
  - field: circuit.occupy ALB B1.2
  - field: circuit.occupy GEL 2
  - dco: train.identify ALB 2 10231
    refused: 'All. 3, 2.5'
    because: not-yours-to-identify
  - dm: train.identify ALB 2 10231
  - dco: train.unidentify ALB 2
    refused: 'All. 3, 2.5'
    because: not-yours-to-identify
  - dm: train.identify ALB B1.2 10233
    refused: 'All. 3, 2.5'
    because: not-yours-to-identify
  - dco: train.identify ALB B1.2 10233
  - dco: train.identify GEL 2 10235
---
name: EDCO shuts the DCO out of the PdS, but not of the line beside it
line: ../lines/reference.line.yaml
steps:
  - dm: regime.select CAS EDCO
  - field: circuit.occupy CAS 2
  - field: circuit.occupy CAS B1.2
  - dco: train.identify CAS 2 10231
    refused: '3.1.3'
    because: dco-excluded
  - dco: train.unidentify CAS 2
    refused: '3.1.3'
    because: dco-excluded
  - dco: train.identify CAS B1.2 10233
---
name: Either operator identifies a train that enters the area, and its number goes when it leaves
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy ALB A1.1
  - dm: train.identify ALB A1.1 10231
  - field: circuit.occupy MON B1.1
  - dco: train.identify MON B1.1 10233
  - field: circuit.clear MON B1.1
  - expect: { ALB/train/A1.1: 10231, MON/train/B1.1: none }
