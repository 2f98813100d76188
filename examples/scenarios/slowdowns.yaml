# Error 44: a slowdown that SCMT may not be protecting, and the trains that must be told.
name: 'One still ahead: the train is given its speed as far as the first km post beyond'
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.4, IEAT 45.9.1.4]
steps:
  - field: circuit.occupy ACE B1.1
  - dco: train.identify ACE B1.1 10231
  - train: ssb.report 10231 SCMT+RSC 80 km=78.5 braking=emergency error=44
  - expect: { train/10231/awaiting: slowdown.report@driver }
  - driver: slowdown.report 10231 ahead
    refused: true
    because: train-moving
  - train: ssb.report 10231 SCMT+RSC 0 km=78.2 braking=emergency error=44
  - driver: slowdown.report 10231 ahead km=60
    refused: true
    because: km-disagrees
  - driver: slowdown.report 10231 ahead
    says: [between km 79 and km 78, error 44, still ahead]
  - expect:
      ACE/unmanaged/S1: 1B
      ACE/maintenance: slowdown.S1
      train/10231/awaiting: restart.authorise@dco
  - dco: restart.authorise 10231
    says: [Keep to 60 km/h from here to km 76., To the DM of ACE, Trains that follow]
  - driver: order.read-back 10231
  - expect:
      train/10231/restrictions: slowdown:60:km76
      train/10231/limit: '60'
      train/10231/awaiting: none
  - field: circuit.occupy ACE B1.2
  - field: circuit.clear ACE B1.1
  - train: ssb.report 10231 SCMT+RSC 0 km=77.2 braking=emergency
  - train: ssb.report 10231 SCMT+RSC 0 km=77.2 braking=emergency error=44
  - driver: slowdown.report 10231 partly
  - dco: restart.authorise 10231
    says: The prescriptions that you hold still apply.
  - train: ssb.report 10231 SCMT+RSC 60 km=76.1
  - expect: { train/10231/limit: '60' }
  - train: ssb.report 10231 SCMT+RSC 60 km=76
  - expect: { train/10231/restrictions: none, train/10231/limit: '140' }
---
name: Those that follow are held until they are told, and only until the repair
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.4]
steps:
  - field: circuit.occupy ACE B1.2
  - dco: train.identify ACE B1.2 10231
  - driver: slowdown.report 10231 partly km=77
  - dco: restart.authorise 10231
  - field: circuit.occupy ACE B1.3
  - field: circuit.clear ACE B1.2
  - field: circuit.occupy ACE 2
  - dm: train.identify ACE 2 10233
  - dm: slowdown.prescribe 10233
    refused: true
    because: nothing-to-prescribe
  - dm: route.set ACE 2-B1
  - dco: departure.consent ACE B1
  - expect:
      ACE/waiting/2B: prescription:S1
      train/10233/awaiting: slowdown.prescribe@dm:ACE
      train/10231/restrictions: none
  - dco: slowdown.prescribe 10233
    refused: true
    because: not-your-call
  - dm: slowdown.prescribe 10233
    says: Keep to 60 km/h from here to km 76.
  - expect: { ACE/signal/2B: clear, train/10233/limit: '60' }
  - field: circuit.occupy ACE B1
  - field: circuit.clear ACE 2
  - field: circuit.occupy ACE B1.1
  - field: circuit.clear ACE B1
  - field: circuit.occupy ACE 2
  - dm: train.identify ACE 2 10235
  - dm: route.set ACE 2-B1
  - dco: departure.consent ACE B1
  - field: circuit.occupy ACE B1.2
  - field: circuit.clear ACE B1.1
  - expect: { ACE/waiting/2B: prescription:S1 }
  - maintainer: maintenance.close ACE slowdown.S1
  - expect: { ACE/unmanaged/S1: none, ACE/signal/2B: clear, train/10235/awaiting: none }
---
name: One that is already on the line behind must be told as well, but not one that is past
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.4]
steps:
  - field: circuit.occupy ACE B1.3
  - dco: train.identify ACE B1.3 10229
  - field: circuit.occupy ACE B1.2
  - dco: train.identify ACE B1.2 10231
  - field: circuit.occupy ACE B1.1
  - dco: train.identify ACE B1.1 10233
  - driver: slowdown.report 10231 partly km=77
  - expect: { train/10233/awaiting: slowdown.prescribe@dco, train/10229/awaiting: none }
  - dco: slowdown.prescribe 10233
  - expect: { train/10233/restrictions: slowdown:60:km76 }
---
name: 'One already passed: no limit, and trains the other way on that track are told'
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.4]
steps:
  - field: circuit.occupy ACE B1.2
  - dco: train.identify ACE B1.2 10231
  - driver: slowdown.report 10231 passed km=76.3
  - dco: restart.authorise 10231
    says: There is no further limit.
    saysNot: To the DM
  - expect: { ACE/unmanaged/S1: 1A, train/10231/restrictions: none }
  - field: circuit.clear ACE B1.2
  - field: circuit.occupy BET 2
  - dco: train.identify BET 2 10233
  - field: circuit.occupy BET 3
  - dco: train.identify BET 3 10235
  - dco: route.set BET 3-A2
  - expect: { BET/signal/3A: clear }
  - dco: block.request BET A1
  - dm: block.consent ACE B1
  - dco: route.set BET 2-A1
  - expect: { BET/waiting/2A: prescription:S1, train/10233/awaiting: slowdown.prescribe@dco }
  - dco: slowdown.prescribe 10233
    says: Keep to 60 km/h from here to km 78.
  - expect: { BET/signal/2A: clear }
  - maintainer: maintenance.close ACE slowdown.S1
  - expect: { ACE/unmanaged/S1: none }
---
name: A slowdown on both tracks is unmanaged only on the one where it was found
line: ../lines/mountain.line.yaml
clauses: [IEAT 26.8.4]
steps:
  - field: circuit.occupy COS B2.2
  - dco: train.identify COS B2.2 10231
  - driver: slowdown.report 10231 ahead km=11
  - dco: restart.authorise 10231
    says: Keep to 40 km/h from here to km 9.
    saysNot: To the
  - dco: route.set COS 2-B1
  - dco: route.set PAS 3-A2
  - field: circuit.clear COS B2.2
  - expect: { COS/unmanaged/S1: 2A, COS/signal/2B: clear, PAS/waiting/3A: prescription:S1 }
---
name: 'None at all: no limit, and the beacons are looked at all the same'
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.4]
steps:
  - field: circuit.occupy ACE B2.3
  - dco: train.identify ACE B2.3 10231
  - driver: slowdown.report 10231 none km=75.5
    says: given no slowdown
  - dco: restart.authorise 10231
    says: There is no further limit.
  - expect: { ACE/unmanaged/S1: none, ACE/maintenance: pi.B2.3 }
---
name: On a diverging route its speed holds, for that route alone
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.4]
steps:
  - field: circuit.occupy CAS 1
  - dco: train.identify CAS 1 10231
  - dco: route.set CAS 1-B1
  - field: circuit.occupy CAS B1
  - field: circuit.clear CAS 1
  - driver: slowdown.report 10231 none
  - dco: restart.authorise 10231
    says: km/h over your route in Castellina
  - expect: { train/10231/limit-cause: diverging }
  - field: circuit.occupy CAS B1.1
  - expect: { train/10231/restrictions: none }
---
name: When the driver and the centre disagree, the more restrictive is believed
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.4]
steps:
  - field: circuit.occupy ACE B1.1
  - dco: train.identify ACE B1.1 10231
  - driver: slowdown.report 10231 none km=78
  - dco: restart.authorise 10231
    says: Keep to 60 km/h
  - field: circuit.occupy BET B1.2
  - dco: train.identify BET B1.2 10233
  - driver: slowdown.report 10233 ahead
  - dco: restart.authorise 10233
    says: on sight
---
name: A call about another fault does not stand in for it
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.4]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - train: ssb.report 10231 SCMT+RSC 0 braking=emergency error=44
  - driver: restart.request 10231 37
  - dco: restart.authorise 10231
  - driver: order.read-back 10231
  - expect: { train/10231/awaiting: slowdown.report@driver }
