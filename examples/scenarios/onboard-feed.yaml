# What a train reports, and the file that the centre keeps on it.
name: A train has keys once it is described, and each report is its whole state
line: ../lines/reference.line.yaml
clauses: [IEAT 30]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - expect:
      train/10231/link: none
      train/10231/ssb-mode: unknown
      train/10231/ceiling: unknown
      train/10231/supero-rosso: none
      train/10231/awaiting: none
  - train: ssb.report 10231 SCMT+RSC 120 km=14.2 code=270 braking=warning faults=recorder hours=3
  - expect:
      train/10231/link: live
      train/10231/speed: '120'
      train/10231/km: '14.200'
      train/10231/code: '270'
      train/10231/braking: warning
      train/10231/faults: recorder
      train/10231/self-test: ok
  - train: ssb.report 10231 SCMT 110
  - expect:
      train/10231/ssb-mode: SCMT
      train/10231/km: unknown
      train/10231/code: none
      train/10231/braking: none
      train/10231/faults: none
      train/10231/self-test: unknown
---
name: A late or repeated report changes nothing, until the train's file has closed
line: ../lines/reference.line.yaml
clauses: [IEAT 27, IEAT 30, IEAT 46]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - train: ssb.sign-off 10231
    refused: IEAT 27
    because: no-reports
  - train: ssb.report 10231 SCMT+RSC 120 seq=7
  - train: ssb.report 10231 ISOLATED 0 seq=7
    refused: true
    because: report-out-of-order
  - train: ssb.report 10231 SCMT+RSC 100
  - train: ssb.report 10231 ISOLATED 0 seq=6
    refused: true
    because: report-out-of-order
  - expect: { train/10231/ssb-mode: SCMT+RSC, train/10231/speed: '100' }
  - train: ssb.sign-off 10231
  - wait: 1m
  - expect: { train/10231/link: 'off', train/10231/alarm/silence: none }
  - train: ssb.report 10231 PREDISPOSIZIONE 0 seq=1
    refused: true
    because: report-out-of-order
  - field: circuit.clear BOR B1.4
  - train: ssb.report 10231 PREDISPOSIZIONE 0 seq=1 code=none error=none faults="recorder, vigilante"
  - expect: { train/10231/link: live, train/10231/error: none, train/10231/faults: vigilante recorder }
---
name: Train data are kept within their ranges, and change only at a stand
line: ../lines/reference.line.yaml
clauses: [IEAT 19.1, IEAT 19.2, IEAT 24, IEAT 38, IEAT 43]
steps:
  - train: ssb.report 10231 SCMT+RSC 80
  - train: ssb.data 10231 135 675 P 160 B 1 300
    refused: IEAT 19.2
    because: too-long-for-brake
  - train: ssb.data 10231 135 650 P 160 B 1 300
  - train: ssb.data 10231 135 650 P 160 B 1 300
  - train: ssb.data 10231 70 1000 G 100 A 2 1600
    refused: IEAT 19.1
    because: train-moving
  - train: ssb.report 10231 SCMT+RSC 0
  - train: ssb.data 10231 70 1000 G 100 A 2 1600
  - expect: { train/10231/data: brakedMass=70 length=1000 brake=G maxSpeed=100 rank=A crew=2 mass=1600 }
---
name: Silence turns the state stale, and the last report still restricts the train
line: ../lines/reference.line.yaml
clauses: [IEAT 30]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - train: ssb.report 10231 PREDISPOSIZIONE 40
  - driver: supero-rosso.request 10231 CAS A1
    refused: true
    because: train-moving
  - wait: 29s
  - expect: { train/10231/link: live, train/10231/alarm/silence: none }
  - wait: 1s
  - expect: { train/10231/link: stale, train/10231/alarm/silence: raised, train/10231/limit: '50' }
  - driver: supero-rosso.request 10231 CAS A1
  - train: ssb.report 10231 PREDISPOSIZIONE 0
  - expect: { train/10231/link: live, train/10231/alarm/silence: cleared }
---
name: A line sets its own time for silence, which is no alarm for a train outside the area
line: ../lines/mountain.line.yaml
clauses: [IEAT 30]
steps:
  - train: ssb.report 10231 SCMT 80
  - wait: 59s
  - expect: { train/10231/link: live }
  - wait: 1s
  - expect: { train/10231/link: stale, train/10231/alarm/silence: none }
---
name: The file closes when the train has signed off and gone, and its number starts afresh
line: ../lines/reference.line.yaml
clauses: [IEAT 27, IEAT 26]
steps:
  - field: circuit.occupy MON B1.1
  - dco: train.identify MON B1.1 10231
  - train: ssb.data 10231 135 150 P 160 B 1 300
  - train: ssb.report 10231 ISOLATED 0
  - train: ssb.sign-off 10231
  - expect: { train/10231/ssb-mode: ISOLATED }
  - field: circuit.clear MON B1.1
  - expect:
      train/10231/link: none
      train/10231/ssb-mode: unknown
      train/10231/data: none
      train/10231/awaiting: none
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - expect: { train/10231/origin: CAS }
---
name: It also closes after ten minutes unseen and unheard
line: ../lines/reference.line.yaml
clauses: [IEAT 27]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - train: ssb.report 10231 SCMT+RSC 0 faults=vigilante
  - field: circuit.clear BOR B1.2
  - wait: 10m
  - expect: { train/10231/faults: vigilante }
  - wait: 30s
  - expect: { train/10231/link: none, train/10231/faults: unknown }
---
name: A train that has lost its number keeps its file, and cannot call until it has the number back
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.1, IEAT 45.4.1]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - driver: exclusion.report 10231 SCMT CAS
  - dco: exclusion.acknowledge 10231
  - field: circuit.clear BOR B1.2
  - wait: 15s
  - field: circuit.occupy BOR B1.2
  - driver: restart.request 10231 37
    refused: true
    because: train-not-described
  - driver: slowdown.report 10231 none
    refused: true
    because: train-not-described
  - driver: ground-fault.report 10231
    refused: true
    because: train-not-described
  - driver: exclusion.report 10231 RSC
    refused: true
    because: train-not-described
  - dco: exclusion.order 10231 SCMT CAS A1
    refused: true
    because: train-not-described
  - dco: train.identify BOR B1.2 10231
  - expect: { train/10231/exclusions: SCMT:onboard::CAS }
  - driver: restart.request 10231 37
