# A stop that the SSB has forced: the driver's call, the prescription, and the repair.
name: A lost PI on a coded line, from the fault to the repair
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8, IEAT 26.8.1, IEAT 26.8.3, IEAT 45.9.1.1, IEAT 45.9.1.3]
steps:
  - field: circuit.occupy ACE B1.3
  - dco: train.identify ACE B1.3 10231
  - dco: restart.authorise 10231
    refused: true
    because: no-call
  - train: ssb.report 10231 SCMT+RSC 90 km=75.9 code=180 braking=emergency error=37
  - expect:
      train/10231/awaiting: restart.request@driver
      ACE/maintenance: pi.B1.3
      train/10231/alarm/ground-fault: raised
      train/10231/alarm/unauthorised-move: none
  - driver: restart.request 10231 37
    refused: true
    because: train-moving
  - train: ssb.report 10231 SCMT+RSC 0 km=75.6 code=180 braking=emergency error=37
  - driver: restart.request 10231 37 km=70
    refused: true
    because: km-disagrees
  - driver: restart.request 10231 37 BET A1
    refused: true
    because: not-at-that-signal
  - driver: restart.request 10231 37
    says: ['between km 76 and km 75, on the line from Acereto to Betulla', code 37]
  - expect: { train/10231/restart: requested, train/10231/awaiting: restart.authorise@dco }
  - dm: restart.authorise 10231
    refused: IEAT 26.8.1
    because: not-your-call
  - dco: restart.authorise 10231
    says:
      - 'on sight, at 30 km/h at most, as far as block signal B1.4B'
      - A code in the cab ends
      - 'level crossing PL75, at km 75.200'
      - 'points R1, at km 74.800'
  - expect:
      train/10231/restart: authorised
      train/10231/restrictions: on-sight:30:ACE/B1.4B
      train/10231/awaiting: order.read-back@driver
  - driver: order.read-back 10231
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 20 km=75.5 code=180
  - expect:
      train/10231/restart: none
      train/10231/restrictions: none
      train/10231/limit: '50'
      train/10231/alarm/unauthorised-move: none
  - maintainer: maintenance.close ACE pi.B1.2
    refused: true
    because: no-such-request
  - maintainer: maintenance.close ACE pi.B1.3
    says: working again
  - expect: { ACE/maintenance: none }
---
name: What lies behind the first km post is left out, and so is the other track's siding
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy ACE B1.3
  - dco: train.identify ACE B1.3 10231
  - driver: restart.request 10231 39 km=74.6
  - dco: restart.authorise 10231
    says: [between km 75 and km 74, points R1]
    saysNot: PL75
  - field: circuit.occupy ACE B2.3
  - dco: train.identify ACE B2.3 10233
  - driver: restart.request 10233 39 km=75.4
  - dco: restart.authorise 10233
    says: ['between km 75 and km 76, on the line from Betulla to Acereto', PL75]
    saysNot: R1
---
name: With a block signal between the posts, a free section beyond shows which side the train is on
line: ../lines/mountain.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy COS B1.1
  - dco: train.identify COS B1.1 10231
  - driver: restart.request 10231 lost-pi km=9.2
  - dco: restart.authorise 10231
    says: as far as block signal B1.2B
    saysNot: [PL7, R1, PL10]
---
name: Otherwise what lies beyond it is named too
line: ../lines/mountain.line.yaml
clauses: [IEAT 26.8.3, IEAT 45.9.1.3]
steps:
  - field: circuit.occupy COS B1.2
  - field: circuit.occupy COS B1.1
  - dco: train.identify COS B1.1 10231
  - driver: restart.request 10231 lost-pi km=9.2
  - dco: restart.authorise 10231
    says: [as far as the next main signal, 'points R1, at km 9.600', PL10]
    saysNot: [PL7, B1.2B]
  - driver: order.read-back 10231
    says: orders repeated and correct
---
name: The same towards side A, where the km rise
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.fail ACE B2.3
  - field: circuit.occupy ACE B2.4
  - dco: train.identify ACE B2.4 10231
  - driver: restart.request 10231 37 km=74.2
  - dco: restart.authorise 10231
    says: [between km 74 and km 75, PL75]
  - driver: restart.request 10231 37 km=73.9
  - dco: restart.authorise 10231
    says: as far as block signal B2.3A
    saysNot: PL75
---
name: Without a km, or with one that cannot be right, the posts are those around the section
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.1]
steps:
  - field: circuit.occupy ACE B1.3
  - dco: train.identify ACE B1.3 10231
  - train: ssb.report 10231 SCMT+RSC 0 km=60
  - driver: restart.request 10231 37
    says: between km 77 and km 74
  - dco: restart.authorise 10231
    says: [PL75, R1]
---
name: Without codes the run on sight lasts to the next signal
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy CER B2.3
  - dco: train.identify CER B2.3 10231
  - driver: restart.request 10231 no-code
    refused: IEAT 26.12
    because: line-not-coded
  - driver: restart.request 10231 39
  - dco: restart.authorise 10231
    says: on sight
    saysNot: A code
  - train: ssb.report 10231 PREDISPOSIZIONE 40
  - expect: { train/10231/limit: '30', train/10231/alarm/overspeed: raised }
  - field: circuit.occupy CER B2.2
  - field: circuit.clear CER B2.3
  - expect: { train/10231/limit: '50' }
---
name: With axle counters there is no run on sight, but the crossings are named in the order met
line: ../lines/mountain.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy PAS B2.1
  - dco: train.identify PAS B2.1 10231
  - driver: restart.request 10231 37 km=17.2
  - dco: restart.authorise 10231
    says:
      - Run as far as home signal B2 of Passo
      - 'PL16, at km 16.500, on sight. Approach level crossing PL14'
    saysNot: 30 km/h
  - expect: { train/10231/restrictions: none }
---
name: Within a PdS, only what the route has not proved is named
line: ../lines/junctions.line.yaml
clauses: [IEAT 26.8.2, IEAT 26.8.3]
steps:
  - field: circuit.occupy CTC 2
  - dco: train.identify CTC 2 10231
  - dco: route.set CTC 2-B1
  - field: circuit.occupy CTC B1
  - field: point.fail CTC 4
  - train: ssb.report 10231 SCMT+RSC 0 braking=emergency error=trip
  - driver: restart.request 10231 trip
    says: 'within Confluenza, on track circuit B1'
  - dco: restart.authorise 10231
    says: [points 4, PL11, points R1]
    saysNot: [points 6, CM1]
  - expect: { CTC/maintenance: pi.B1, train/10231/overrun: none }
---
name: Past a starting signal with no route, so is what lies on the line beyond
line: ../lines/junctions.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy CTC 2
  - dco: train.identify CTC 2 10231
  - field: circuit.occupy CTC B1
  - driver: restart.request 10231 trip
  - dco: overrun.review 10231
  - dco: restart.authorise 10231
    says: [points 6, points 4, PL11, points R1]
---
name: At a signal the driver is told to obey it, which is no authority to pass
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.1, IEAT 26.8.3]
steps:
  - field: circuit.occupy LAM B1.1
  - dco: train.identify LAM B1.1 10231
  - driver: restart.request 10231 37 MON A1
    says: at home signal A1 of Montecà
  - expect: { train/10231/awaiting: restart.authorise@dm:MON }
  - dco: restart.authorise 10231
    refused: true
    because: not-your-call
  - dm: restart.authorise 10231
    says: Go by what the signal shows.
    saysNot: on sight
  - expect: { train/10231/supero-rosso: none, train/10231/restrictions: none }
---
name: On the line next to a gate it is still for the DCO
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.1]
steps:
  - field: circuit.occupy LAM B1.1
  - dco: train.identify LAM B1.1 10231
  - driver: restart.request 10231 37
  - expect: { train/10231/awaiting: restart.authorise@dco }
---
name: A call passes to the DCO when the DM leaves, and the DM's confirmation with it
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.1]
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - field: circuit.occupy CAS 2
  - dm: train.identify CAS 2 10231
  - driver: restart.request 10231 37
  - expect: { train/10231/awaiting: restart.authorise@dm:CAS }
  - dm: restart.authorise 10231
    confirm: false
  - dco: regime.consent CAS J
  - dm: regime.select CAS J
  - expect: { train/10231/awaiting: restart.authorise@dco }
  - dm: command.confirm $token
    refused: true
    because: not-your-call
  - dco: restart.authorise 10231
---
name: It does so even when the train has lost its number meanwhile
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.1, IEAT 45.4.1]
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - driver: restart.request 10231 37
  - field: circuit.occupy CAS 3
  - dco: train.identify CAS 3 10233
  - driver: exclusion.report 10233 SCMT
  - dco: train.unidentify CAS 2
  - dco: train.unidentify CAS 3
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - expect:
      train/10231/awaiting: restart.authorise@dm:CAS
      train/10233/awaiting: exclusion.acknowledge@dm:CAS
---
name: A train must not move off before it has called, or before it is answered
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.1]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - train: ssb.report 10231 SCMT+RSC 0 braking=emergency error=39
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 10
  - expect: { train/10231/alarm/unauthorised-move: raised }
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 0
  - driver: restart.request 10231 39
  - expect: { train/10231/alarm/unauthorised-move: cleared }
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 10
  - expect: { train/10231/alarm/unauthorised-move: raised }
---
name: A fault has one request, although the train stops in the next section
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - train: ssb.report 10231 SCMT+RSC 100 braking=emergency error=lost-pi
  - field: circuit.occupy BOR B1.3
  - field: circuit.clear BOR B1.2
  - train: ssb.report 10231 SCMT+RSC 0 braking=emergency error=lost-pi
  - driver: restart.request 10231 lost-pi
    says: a lost PI
  - expect: { BOR/maintenance: pi.B1.2 }
---
name: A code that stays away
line: ../lines/reference.line.yaml
clauses: [IEAT 5.3.5, IEAT 26.12, IEAT 45.14]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - train: ssb.report 10231 SCMT+RSC 120 code=270
  - train: ssb.report 10231 SCMT+RSC 0 code=AC braking=emergency
  - expect: { train/10231/awaiting: restart.request@driver, train/10231/alarm/code-sequence: raised }
  - driver: restart.request 10231 no-code
    says: no code on a coded line
  - dco: restart.authorise 10231
    says: [on sight, A code in the cab ends]
  - driver: order.read-back 10231
  - train: ssb.report 10231 SCMT+RSC 25 code=AC
  - expect: { train/10231/limit: '30', BOR/maintenance: code.B1.2, train/10231/alarm/unauthorised-move: none }
  - train: ssb.report 10231 SCMT+RSC 25 code=270
  - expect: { train/10231/limit: '140' }
---
name: A code that comes back lets the train go, before or after its call
line: ../lines/reference.line.yaml
clauses: [IEAT 5.3.5]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - train: ssb.report 10231 SCMT+RSC 120 code=270
  - train: ssb.report 10231 SCMT+RSC 0 code=AC
  - train: ssb.report 10231 SCMT+RSC 10 code=270
  - expect: { train/10231/awaiting: none, train/10231/alarm/unauthorised-move: none }
  - train: ssb.report 10231 SCMT+RSC 0 code=AC
  - driver: restart.request 10231 no-code
  - train: ssb.report 10231 SCMT+RSC 10 code=270
  - expect:
      train/10231/restart: none
      train/10231/awaiting: none
      train/10231/alarm/unauthorised-move: none
---
name: On a line with both, no call is owed once SSC has taken over
line: ../lines/protection.line.yaml
clauses: [IEAT 28.1, IEAT 45.9.2]
steps:
  - field: circuit.occupy BET B1.2
  - dco: train.identify BET B1.2 10231
  - train: ssb.report 10231 SCMT+RSC 0 braking=emergency error=lost-pi
  - expect: { train/10231/awaiting: restart.request@driver }
  - train: ssb.report 10231 SSC+RSC 0
  - train: ssb.report 10231 SSC+RSC 40
  - expect:
      train/10231/awaiting: none
      train/10231/alarm/unauthorised-move: none
      BET/maintenance: pi.B1.2
---
name: It is owed where there is only SSC, and after a signal passed at stop
line: ../lines/protection.line.yaml
clauses: [IEAT 45.9.1.1, IEAT 45.9.2]
steps:
  - field: circuit.occupy DAF B1.1
  - dco: train.identify DAF B1.1 10231
  - train: ssb.report 10231 SSC 0 braking=emergency error=lost-pi
  - train: ssb.report 10231 SSC 0
  - expect: { train/10231/awaiting: restart.request@driver }
  - field: circuit.occupy BET B1.4
  - dco: train.identify BET B1.4 10233
  - field: circuit.occupy CER A1
  - train: ssb.report 10233 SCMT+RSC 0 braking=emergency error=trip
  - train: ssb.report 10233 SSC+RSC 0
  - expect: { train/10233/awaiting: overrun.review@dco restart.request@driver }
---
name: A fault that does not brake the train is only mentioned
line: ../lines/reference.line.yaml
clauses: [IEAT 26.9, IEAT 45.10]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - train: ssb.report 10231 SCMT+RSC 120 code=270 error=39
  - field: circuit.occupy BOR B1.3
  - field: circuit.clear BOR B1.2
  - expect: { train/10231/awaiting: ground-fault.report@driver, train/10231/alarm/unauthorised-move: none }
  - driver: ground-fault.report 10231
    says: without braking
  - expect: { train/10231/awaiting: none, BOR/maintenance: pi.B1.2 }
---
name: So is SCMT failing to come in, and neither cancels a call for a stop
line: ../lines/reference.line.yaml
clauses: [IEAT 26.11, IEAT 45.12]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - train: ssb.report 10231 SCMT+RSC 0 km=10.5 braking=emergency error=trip
  - train: ssb.report 10231 SCMT+RSC 0 km=10.5 error=39
  - driver: ground-fault.report 10231
  - expect: { train/10231/awaiting: restart.request@driver, BOR/maintenance: pi.B1.2 }
