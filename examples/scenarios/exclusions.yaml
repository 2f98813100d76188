# Running with the SSB or one of its functions excluded, and who must know of it.
name: An onboard fault, from the call to the notices down the line
line: ../lines/reference.line.yaml
clauses: [IEAT 16.3, IEAT 26.4.1, IEAT 26.10.1, IEAT 45.4.1, IEAT 45.11.1]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - dco: exclusion.acknowledge 10231
    refused: true
    because: no-exclusion-reported
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 40 km=11.2 faults=scmt-onboard
  - expect: { train/10231/awaiting: exclusion.report@driver, train/10231/ceiling: '50' }
  - driver: exclusion.report 10231 SCMT
    refused: true
    because: train-moving
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 0 km=11.4 faults=scmt-onboard
  - driver: exclusion.report 10231 SCMT BOR
    refused: true
    because: already-passed
  - driver: exclusion.report 10231 SCMT
    says: [between km 11 and km 12, SCMT excluded to the end of its run]
  - expect: { train/10231/awaiting: exclusion.acknowledge@dco, train/10231/exclusions: 'SCMT:onboard::' }
  - dm: exclusion.confirm 10231 FAG
    refused: true
    because: no-notice
  - dm: exclusion.acknowledge 10231
    refused: true
    because: not-your-call
  - dco: exclusion.acknowledge 10231
    says: goes on with SCMT excluded
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 40 km=11.5 faults=scmt-onboard
  - expect:
      train/10231/awaiting: exclusion.confirm@dm:FAG exclusion.confirm@dm:MON
      train/10231/alarm/unauthorised-move: none
  - dm: exclusion.confirm 10231 ALB
    refused: true
    because: no-notice
  - dm: exclusion.confirm 10231 MON
  - dm: exclusion.confirm 10231 FAG
    says: runs with SCMT excluded to the end of its run
  - expect: { train/10231/awaiting: none }
  # A PdS that is staffed later has not heard.
  - dco: regime.consent ISO SPT
  - dm: regime.select ISO SPT
  - expect: { train/10231/awaiting: exclusion.confirm@dm:ISO }
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 0 km=11.6
  - expect: { train/10231/awaiting: none, train/10231/exclusions: none }
---
name: A gate's DM tells the DCO, and the train waits for the answer
line: ../lines/protection.line.yaml
clauses: [IEAT 26.10.4, IEAT 45.4.1, IEAT 45.11.4]
steps:
  - field: circuit.occupy MIR B1.4
  - dco: train.identify MIR B1.4 10231
  - train: ssb.report 10231 ISOLATED 0 km=0.8
  - driver: exclusion.report 10231 SSB NOC
    says: [at home signal A1 of Noceto, its SSB isolated as far as Noceto]
  - expect: { train/10231/awaiting: exclusion.acknowledge@dm:NOC }
  - train: ssb.report 10231 ISOLATED 5 km=0.79
  - expect: { train/10231/alarm/unauthorised-move: raised }
  - dm: exclusion.acknowledge 10231
  - expect: { train/10231/awaiting: none }
  - field: circuit.occupy NOC 3
  - dm: train.identify NOC 3 10233
  - driver: exclusion.report 10233 SSC FRA
  - dm: exclusion.acknowledge 10233
  - expect: { train/10233/awaiting: exclusion.confirm@dco exclusion.confirm@dm:GIN }
  - dco: exclusion.confirm 10233
    says: SSC excluded as far as Frassino
---
name: It ends on leaving its last PdS, and must be told again if the fault lasts
line: ../lines/reference.line.yaml
clauses: [IEAT 26.10.2, IEAT 45.11.2, IEAT 45.11.3]
steps:
  - field: circuit.occupy CAS B2.1
  - dco: train.identify CAS B2.1 10231
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=rsc-onboard
  - driver: exclusion.report 10231 RSC CAS
  - dco: exclusion.acknowledge 10231
  - dco: route.set CAS B2-3
  - dco: route.set CAS 3-A2
  - field: circuit.occupy CAS B2
  - field: circuit.clear CAS B2.1
  - field: circuit.occupy CAS 3
  - field: circuit.clear CAS B2
  - field: circuit.occupy CAS A2
  - field: circuit.clear CAS 3
  - expect: { train/10231/exclusions: RSC:onboard::CAS, train/10231/awaiting: none }
  - field: circuit.occupy BOR B2.4
  - expect: { train/10231/exclusions: none, train/10231/awaiting: exclusion.report@driver }
---
name: For the whole run, the notices go the way that the train does
line: ../lines/reference.line.yaml
clauses: [IEAT 45.4.1]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - driver: exclusion.report 10231 SSB
  - dco: exclusion.acknowledge 10231
  - dco: route.set CAS 2-A2
  - field: circuit.occupy CAS A1
  - expect: { train/10231/awaiting: exclusion.confirm@dm:ALB }
---
name: A signal that keeps changing the code is approached without RSC
line: ../lines/reference.line.yaml
clauses: [IEAT 26.4.2, IEAT 45.4.2]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - driver: exclusion.report 10231 SCMT CAS A1
    refused: IEAT 26.4.2
    because: only-rsc-to-a-signal
  - driver: exclusion.report 10231 RSC BOR B1.4B
    refused: true
    because: already-passed
  - driver: exclusion.report 10231 RSC CAS A1
    says: RSC excluded as far as home signal A1 of Castellina
  - dco: exclusion.acknowledge 10231
  - train: ssb.report 10231 PREDISPOSIZIONE 30 faults=rsc-ground
  - wait: 1m
  - expect: { CAS/maintenance: code.A1, train/10231/alarm/unordered-exclusion: none }
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS A1
  - expect: { train/10231/exclusions: none }
---
name: An order to exclude SCMT at a signal, given in good time
line: ../lines/reference.line.yaml
clauses: [IEAT 16.1, IEAT 16.2, IEAT 26.6, IEAT 45.6]
steps:
  - field: circuit.occupy BOR 2
  - dco: train.identify BOR 2 10231
  - dco: exclusion.order 10231 SCMT CAS
    refused: true
    because: signal-or-stretch
  - dco: exclusion.order 10231 SCMT CAS A1 DOS
    refused: true
    because: signal-or-stretch
  - dco: exclusion.order 10231 RSC CAS A1
    refused: IEAT 26.7
    because: rsc-only-over-a-stretch
  - dco: exclusion.order 10231 SSC CAS A1
    refused: true
    because: not-fitted
  - dco: exclusion.order 10231 SCMT DOS A1
    refused: IEAT 26.6
    because: not-at-adjacent-pds
  - dco: exclusion.order 10231 SCMT BOR A1
    refused: true
    because: not-at-adjacent-pds
  - dm: exclusion.order 10231 SCMT CAS A1
    refused: true
    because: not-your-call
  - dco: exclusion.order 10231 SCMT CAS A1
    says: 'stop before home signal A1 of Castellina, exclude SCMT'
  - driver: order.read-back 10231
  - expect:
      train/10231/exclusions: SCMT:ground:CAS/A1:CAS/A1
      CAS/maintenance: pi.A1
      train/10231/awaiting: none
  - dco: route.set BOR 2-B1
  - dco: route.set CAS A1-2
  - field: circuit.occupy BOR B1
  - field: circuit.clear BOR 2
  - field: circuit.occupy BOR B1.1
  - field: circuit.clear BOR B1
  - field: circuit.occupy BOR B1.2
  - field: circuit.clear BOR B1.1
  - field: circuit.occupy BOR B1.3
  - field: circuit.clear BOR B1.2
  - field: circuit.occupy BOR B1.4
  - field: circuit.clear BOR B1.3
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 0 faults=scmt-ground
  - wait: 2m
  - expect: { train/10231/ceiling: '50', train/10231/alarm/unordered-exclusion: none }
  - field: circuit.occupy CAS A1
  - wait: 59s
  - expect: { train/10231/exclusions: none, train/10231/alarm/unordered-exclusion: none }
  - wait: 1s
  - expect: { train/10231/alarm/unordered-exclusion: raised }
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 30
  - expect: { train/10231/alarm/unordered-exclusion: cleared }
---
name: An order to exclude RSC over a stretch, from a gate's DM
line: ../lines/reference.line.yaml
clauses: [IEAT 5.4, IEAT 18.1, IEAT 18.2, IEAT 26.7, IEAT 45.7]
steps:
  - field: circuit.occupy FAG 3
  - dm: train.identify FAG 3 10231
  - dco: exclusion.order 10231 RSC FAG until=ELC
    refused: true
    because: not-your-call
  - dm: exclusion.order 10231 RSC FAG until=ELC
    says: ['leads out of Faggiola, exclude RSC', past the home signal of Elceto]
  - driver: order.read-back 10231
  - expect:
      train/10231/exclusions: RSC:ground:FAG:ELC
      train/10231/awaiting: exclusion.confirm@dco
      ELC/maintenance: code.B2
  - dco: exclusion.confirm 10231
  - dm: route.set FAG 3-A2
  - dco: departure.consent FAG A2
  - dco: route.set ELC B2-A2
  - field: circuit.occupy FAG A2
  - field: circuit.clear FAG 3
  - field: circuit.occupy ELC B2.4
  - field: circuit.clear FAG A2
  - field: circuit.occupy ELC B2.3
  - field: circuit.clear ELC B2.4
  - field: circuit.occupy ELC B2.2
  - field: circuit.clear ELC B2.3
  - field: circuit.occupy ELC B2.1
  - field: circuit.clear ELC B2.2
  - expect: { train/10231/exclusions: RSC:ground:FAG:ELC, train/10231/awaiting: none }
  - field: circuit.occupy ELC M2
  - expect: { train/10231/exclusions: none, train/10231/alarm/overrun: none }
---
name: SSC over a stretch, and at a signal towards side A
line: ../lines/protection.line.yaml
clauses: [IEAT 37.5, IEAT 37.6, IEAT 45.8]
steps:
  - field: circuit.occupy CER B1.4
  - dco: train.identify CER B1.4 10231
  - dco: exclusion.order 10231 SSC DAF until=ERI
  - expect: { train/10231/exclusions: SSC:ground:DAF:ERI, DAF/maintenance: pi.B1 }
  - field: circuit.occupy BET B2.4
  - dco: train.identify BET B2.4 10233
  - dco: exclusion.order 10233 SSC BET B2.2A
    says: block signal B2.2A between Cerreto and Betulla
  - field: circuit.occupy ERI 2
  - dco: train.identify ERI 2 10235
  - dco: exclusion.order 10235 SSC ERI until=FRA
    refused: IEAT 45.8
    because: not-fitted
---
name: It comes too late once the train is past the signal that leads out
line: ../lines/reference.line.yaml
clauses: [IEAT 26.6]
steps:
  - field: circuit.occupy DOS B1.4
  - dco: train.identify DOS B1.4 10231
  - dco: exclusion.order 10231 SCMT ELC until=FAG
  - dco: route.set ELC A1-B1
  - field: circuit.occupy ELC M1
  - dco: exclusion.order 10231 RSC ELC until=FAG
    refused: true
    because: not-at-adjacent-pds
  - field: circuit.occupy CAS 3
  - dco: train.identify CAS 3 10233
  - dco: route.set CAS 3-A2
  - field: circuit.occupy CAS A2
  - dco: exclusion.order 10233 RSC CAS until=BOR
    refused: true
    because: not-at-adjacent-pds
---
name: A function is not excluded without an order
line: ../lines/reference.line.yaml
clauses: [IEAT 21.4, IEAT 40.4]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=rsc-ground
  - wait: 1m
  - expect: { train/10231/alarm/unordered-exclusion: raised }
