# What the centre makes of a report that cannot be right, or that tells of a fault.
name: A km that disagrees with the describer
line: ../lines/protection.line.yaml
clauses: [IEAT 30]
steps:
  - field: circuit.occupy BET B2.2
  - dco: train.identify BET B2.2 10231
  - train: ssb.report 10231 SCMT+RSC 0 km=69.8
  - expect: { train/10231/alarm/position: none }
  - train: ssb.report 10231 SCMT+RSC 0 km=70
  - expect: { train/10231/alarm/position: raised }
  # At speed, the describer may be ten seconds ahead.
  - train: ssb.report 10231 SCMT+RSC 120 km=70
  - expect: { train/10231/alarm/position: cleared }
  - dco: train-alarm.acknowledge 10231 position
  - dco: train-alarm.acknowledge 10231 position
    refused: true
    because: nothing-to-acknowledge
  - expect: { train/10231/alarm/position: none }
---
name: A train that reports from within the area and is not described
line: ../lines/reference.line.yaml
clauses: [IEAT 30]
steps:
  - train: ssb.report 10231 SCMT+RSC 0 km=14
  - train: ssb.report 10233 SCMT+RSC 0 km=75
  - wait: 14s
  - expect: { train/10231/alarm/position: none }
  - wait: 1s
  - expect: { train/10231/alarm/position: raised, train/10233/alarm/position: none }
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - expect: { train/10231/alarm/position: cleared }
---
name: Changes of mode that an SSB can make
line: ../lines/reference.line.yaml
clauses:
  - IEAT 14
  - IEAT 15.1
  - IEAT 15.2
  - IEAT 17
  - IEAT 20
  - IEAT 23
  - IEAT 34
  - IEAT 37.1
  - IEAT 37.2
  - IEAT 37.3
  - IEAT 37.4
  - IEAT 39
  - IEAT 42
steps:
  - train: ssb.report 10231 MANOVRA 20
  - train: ssb.report 10231 MANOVRA 0
  - train: ssb.report 10231 PREDISPOSIZIONE 0
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 20
  - train: ssb.report 10231 SCMT+RSC 30
  - train: ssb.report 10231 SCMT 100
  - train: ssb.report 10231 SSC 100
  - train: ssb.report 10231 SCMT 100
  - train: ssb.report 10231 PREDISPOSIZIONE 50
  - train: ssb.report 10231 ISOLATED 0
  - expect: { train/10231/alarm/mode-change: none }
---
name: Changes of mode that it cannot, which are taken all the same
line: ../lines/reference.line.yaml
clauses: [IEAT 14, IEAT 16, IEAT 18, IEAT 20, IEAT 23, IEAT 35, IEAT 36, IEAT 37.5, IEAT 37.7]
steps:
  - train: ssb.report 10231 SCMT 25
  - train: ssb.report 10231 MANOVRA 25
  - expect: { train/10231/ssb-mode: MANOVRA, train/10231/alarm/mode-change: raised }
  - dco: train-alarm.acknowledge 10231 mode-change
  - train: ssb.report 10231 MANOVRA 0
  - expect: { train/10231/alarm/mode-change: none }
  - train: ssb.report 10231 SCMT 0
  - expect: { train/10231/alarm/mode-change: raised }
  - dco: train-alarm.acknowledge 10231 mode-change
  - train: ssb.report 10231 SCMT 0 faults=scmt-ground
  - expect: { train/10231/alarm/mode-change: raised }
  - dco: train-alarm.acknowledge 10231 mode-change
  - train: ssb.report 10231 SSC+RSC 0 faults=rsc-onboard
  - expect: { train/10231/alarm/mode-change: raised }
---
name: Logical sequences of codes
line: ../lines/reference.line.yaml
clauses: [IEAT 4.1, IEAT 4.2, IEAT 4.3]
steps:
  - train: ssb.report 10231 SCMT+RSC 0 code=270**
  - train: ssb.report 10231 SCMT+RSC 0 code=270
  - train: ssb.report 10231 SCMT+RSC 0 code=180*
  - train: ssb.report 10231 SCMT+RSC 0 code=120* pressed=PRE
  - train: ssb.report 10231 SCMT+RSC 0 code=AC
  - train: ssb.report 10231 SCMT+RSC 0 code=180
  - train: ssb.report 10231 SCMT+RSC 0 code=AC pressed=PRE
  - train: ssb.report 10231 SCMT+RSC 0 code=75
  - train: ssb.report 10231 SCMT+RSC 0 code=270
  - train: ssb.report 10231 SCMT+RSC 0 code=180
  - train: ssb.report 10231 SCMT+RSC 0 code=75 pressed=SR
  - train: ssb.report 10231 SCMT+RSC 0 code=AC
  - train: ssb.report 10231 SCMT+RSC 0 code=270
  # Nothing is known of the codes met during a silence.
  - wait: 30s
  - train: ssb.report 10231 SCMT+RSC 0 code=75
  - expect: { train/10231/alarm/code-sequence: none, train/10231/awaiting: none }
---
name: Illogical ones
line: ../lines/reference.line.yaml
clauses: [IEAT 4.4]
steps:
  - train: ssb.report 10231 SCMT+RSC 0 code=270
  - train: ssb.report 10231 SCMT+RSC 0 code=75
  - expect: { train/10231/alarm/code-sequence: raised }
  - dco: train-alarm.acknowledge 10231 code-sequence
  - train: ssb.report 10231 SCMT+RSC 0 code=AC pressed=PRE
  - expect: { train/10231/alarm/code-sequence: raised }
  - dco: train-alarm.acknowledge 10231 code-sequence
  - train: ssb.report 10231 SCMT+RSC 0 code=120
  - expect: { train/10231/alarm/code-sequence: none }
  - train: ssb.report 10231 SCMT+RSC 0 code=180
  - expect: { train/10231/alarm/code-sequence: raised }
  - dco: train-alarm.acknowledge 10231 code-sequence
  - train: ssb.report 10231 SCMT+RSC 0 code=AC
  - expect: { train/10231/alarm/code-sequence: raised }
  - dco: train-alarm.acknowledge 10231 code-sequence
  - train: ssb.report 10231 SCMT+RSC 0 code=270 pressed=PRE
  - train: ssb.report 10231 SCMT+RSC 0 code=AC
  - expect: { train/10231/alarm/code-sequence: raised, train/10231/limit: '30' }
---
name: Overspeed begins more than 5 km/h above the limit, and a warning is not a braking
line: ../lines/reference.line.yaml
clauses: [IEAT 25.1, IEAT 26.1, IEAT 28.2, IEAT 45.1]
steps:
  - train: ssb.report 10231 PREDISPOSIZIONE 55 braking=warning
  - expect: { train/10231/alarm/overspeed: none, train/10231/alarm/emergency-brake: none }
  - train: ssb.report 10231 PREDISPOSIZIONE 56 braking=emergency
  - expect:
      train/10231/alarm/overspeed: raised
      train/10231/alarm/emergency-brake: raised
      train/10231/alarm/trip: none
  - train: ssb.report 10231 PREDISPOSIZIONE 0
  - expect:
      train/10231/alarm/overspeed: cleared
      train/10231/alarm/emergency-brake: cleared
      train/10231/awaiting: none
---
name: Faults on board and on the ground are told apart, and each new one is raised again
line: ../lines/reference.line.yaml
clauses: [IEAT 26.2, IEAT 26.8, IEAT 26.10, IEAT 48.2]
steps:
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=scmt-ground
  - expect: { train/10231/alarm/onboard-fault: none, train/10231/alarm/ground-fault: none }
  - train: ssb.report 10231 SCMT 0 faults=recorder
  - expect: { train/10231/alarm/onboard-fault: raised, train/10231/limit: '150' }
  - dco: train-alarm.acknowledge 10231 onboard-fault
  - train: ssb.report 10231 SCMT 0 faults=recorder error=39
  - expect: { train/10231/alarm/onboard-fault: acknowledged, train/10231/alarm/ground-fault: raised }
  - train: ssb.report 10231 ISOLATED 0 faults=recorder
  - expect: { train/10231/alarm/onboard-fault: raised, train/10231/alarm/ground-fault: cleared }
  - train: ssb.report 10231 ISOLATED 0 error=trip
  - expect: { train/10231/alarm/trip: raised }
