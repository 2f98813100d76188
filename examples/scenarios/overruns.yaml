# A signal passed at stop: how the centre learns of it, and the passings that it must not take for one.
name: The describer shows it, and nothing is answered until it has been reviewed
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.2, IEAT 26.8.3, IEAT 45.9.1.2, IEAT 45.9.1.3]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - dco: overrun.review 10231
    refused: true
    because: no-overrun
  - field: circuit.occupy CAS A1
  - expect:
      train/10231/overrun: CAS/A1
      train/10231/alarm/overrun: raised
      train/10231/awaiting: overrun.review@dco
  - train: ssb.report 10231 SCMT+RSC 0 braking=emergency error=trip
  - driver: restart.request 10231 trip
    says: within Castellina
  - dco: restart.authorise 10231
    refused: IEAT 26.8.3
    because: signal-passed-at-stop
  - driver: exclusion.report 10231 SCMT CAS
  - dco: exclusion.acknowledge 10231
    refused: IEAT 45.4.1
    because: signal-passed-at-stop
  - dm: overrun.review 10231
    refused: true
    because: not-your-call
  - dco: overrun.review 10231
    says: past home signal A1 of Castellina at stop
  - expect: { train/10231/overrun: none, train/10231/alarm/overrun: cleared, CAS/maintenance: none }
  - dco: exclusion.acknowledge 10231
  - dco: restart.authorise 10231
    says: [points 1, points 3, points 5, as far as the next main signal]
---
name: A trip at a signal at stop asks for no repair, even when the driver calls after the review
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.2]
steps:
  - field: circuit.occupy MON 3
  - dm: train.identify MON 3 10231
  - field: circuit.occupy MON A2
  - expect: { train/10231/overrun: MON/3A, train/10231/awaiting: overrun.review@dm:MON }
  - dm: overrun.review 10231
  - driver: restart.request 10231 trip
  - expect: { MON/maintenance: none }
  # The points are named in the order met, each crossover by its end on this line.
  - dm: restart.authorise 10231
    says: ['at most. Stop short of points 3, at km 69.460', 'at most. Stop short of points 1, at km 69.400']
---
name: Into an occupied section, the reported km shows it
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy BET B1.2
  - field: circuit.occupy BET B1.1
  - dco: train.identify BET B1.1 10231
  - train: ssb.report 10231 SCMT+RSC 20 km=69.55
  - expect: { train/10231/overrun: none }
  - train: ssb.report 10231 SCMT+RSC 20 km=69.3
  - expect: { train/10231/overrun: BET/B1.2B, train/10231/alarm/position: none }
---
name: Or the approach clearing
line: ../lines/protection.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy BET B2.2
  - field: circuit.occupy BET B2.3
  - dco: train.identify BET B2.3 10231
  - field: circuit.clear BET B2.3
  - expect: { train/10231/overrun: BET/B2.2A }
---
name: Even for a train that had not yet moved
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy CAS A1
  - field: circuit.occupy CAS 1
  - dco: train.identify CAS 1 10231
  - field: circuit.clear CAS 1
  - expect: { CAS/train/A1: '?', train/10231/overrun: CAS/1A }
---
name: Or a trip, reported by the SSB or by the driver
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.2]
steps:
  - field: circuit.occupy BOR B1.2
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - train: ssb.report 10231 SCMT+RSC 25 km=10.4 braking=emergency error=trip
  - expect: { train/10231/overrun: BOR/B1.2B }
  - field: circuit.occupy CAS B1.2
  - field: circuit.occupy CAS B1.1
  - dco: train.identify CAS B1.1 10233
  - driver: restart.request 10233 trip
  - expect: { train/10233/overrun: CAS/B1.2B, CAS/maintenance: none }
---
name: A trip is not laid at the signal ahead when its km, or the signal just passed, explains it
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.2]
steps:
  - field: circuit.occupy BOR B1.3
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - field: circuit.occupy BOR B1.2
  - train: ssb.report 10231 SCMT+RSC 60 braking=emergency error=trip
  - expect: { train/10231/overrun: none }
  - field: circuit.occupy CAS B1.2
  - field: circuit.occupy CAS B1.1
  - dco: train.identify CAS B1.1 10233
  - driver: restart.request 10233 trip km=17
  - expect: { train/10233/overrun: none, CAS/maintenance: pi.B1.1 }
---
name: A train tripped in spite of its authority is beyond the signal, and no repair is asked for
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.3, IEAT 26.8.2]
steps:
  - field: circuit.occupy BOR B1.2
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - driver: supero-rosso.request 10231 BOR B1.2B
  - dco: supero-rosso.grant 10231
  - train: ssb.report 10231 SCMT+RSC 0 km=10.42 braking=emergency error=trip
  - expect: { train/10231/supero-rosso: none, train/10231/overrun: none }
  - driver: restart.request 10231 trip
  - dco: restart.authorise 10231
    says: as far as block signal B1.3B
  - expect: { BOR/maintenance: none }
---
name: A signal put back in front of the train counts, and so does an authority taken back
line: ../lines/reference.line.yaml
clauses: [IEAT 5.3.7, IEAT 26.8.3]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - dco: route.set CAS A1-2
  - dco: route.destroy CAS A1
  - field: circuit.occupy CAS A1
  - expect: { train/10231/overrun: CAS/A1 }
  - field: circuit.occupy CAS B1.2
  - field: circuit.occupy CAS B1.1
  - dco: train.identify CAS B1.1 10233
  - driver: supero-rosso.request 10233 CAS B1.2B
  - dco: supero-rosso.grant 10233
  - dco: supero-rosso.refuse 10233
  - field: circuit.clear CAS B1.1
  - expect: { train/10233/overrun: CAS/B1.2B }
---
name: It is seen when one field report brings the train on by two circuits
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - field: link.cut CAS
  - field: circuit.occupy CAS A1
  - field: circuit.occupy CAS 2
  - field: link.restore CAS
  - expect: { CAS/train/2: '10231', train/10231/overrun: CAS/A1 }
---
name: Clear signals, which drop as the train passes them
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy BOR B1.3
  - dco: train.identify BOR B1.3 10231
  - dco: route.set CAS A1-1
  - dco: route.set CAS 1-B1
  - field: circuit.occupy BOR B1.4
  - field: circuit.clear BOR B1.3
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy CAS 1
  - field: circuit.clear CAS A1
  - field: circuit.occupy CAS B1
  - field: circuit.clear CAS 1
  - field: circuit.occupy CAS B1.1
  - field: circuit.clear CAS B1
  - field: circuit.occupy CAS B1.2
  - field: circuit.clear CAS B1.1
  - expect: { CAS/train/B1.2: '10231', train/10231/alarm/overrun: none }
---
name: Signals further along a route
line: ../lines/junctions.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy SCA B1.3
  - dco: train.identify SCA B1.3 10231
  - dco: route.set PLU A1-2
  - dco: route.set PLU 2-B1
  - field: circuit.occupy PLU A1
  - field: circuit.clear SCA B1.3
  - field: circuit.occupy PLU A5
  - field: circuit.clear PLU A1
  - field: circuit.occupy PLU 2
  - field: circuit.clear PLU A5
  - field: circuit.occupy PLU B6
  - field: circuit.clear PLU 2
  - field: circuit.occupy PLU B1
  - field: circuit.clear PLU B6
  - field: circuit.occupy PLU B1.1
  - field: circuit.clear PLU B1
  - expect: { PLU/train/B1.1: '10231', train/10231/alarm/overrun: none }
---
name: A steady light over a failed circuit
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy CAS A1
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - driver: supero-rosso.request 10231 CAS A1
  - dco: supero-rosso.grant 10231
  - field: circuit.occupy CAS 2
  - expect: { CAS/degraded/A1: 'off', train/10231/supero-rosso: none }
  - field: circuit.clear BOR B1.4
  - dco: train.identify CAS 2 10231
  - expect: { train/10231/alarm/overrun: none, train/10231/origin: none }
---
name: A letter
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy GEL 2
  - field: circuit.occupy FAG B1.4
  - dco: train.identify FAG B1.4 10231
  - expect: { GEL/signal/A1: stop, GEL/letter/A1: P }
  - field: circuit.occupy GEL A1
  - expect: { GEL/train/A1: '10231', train/10231/alarm/overrun: none }
---
name: A shunting route
line: ../lines/reference.line.yaml
clauses: [IEAT 23, IEAT 26.8.3]
steps:
  - field: circuit.occupy ALB 1
  - dm: train.identify ALB 1 10231
  - dm: shunt.set ALB 1-B1
  - train: ssb.report 10231 MANOVRA 10
  - field: circuit.occupy ALB B1
  - expect: { ALB/train/B1: '10231', train/10231/alarm/overrun: none }
---
name: A circuit that flickers ahead of the train, which then finds the signal at stop
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - field: circuit.occupy BOR B1.3
  - field: circuit.clear BOR B1.3
  - expect: { BOR/train/B1.2: '10231', train/10231/alarm/overrun: none }
  - field: lamp.fail BOR B1.3B
  - field: circuit.occupy BOR B1.3
  - expect: { train/10231/overrun: BOR/B1.3B }
---
name: An occupation beyond a signal at stop that outlasts a flicker may be a train that has set back, so it is reviewed
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - field: circuit.occupy CAS A1
  - wait: 15s
  - field: circuit.clear CAS A1
  - expect: { train/10231/overrun: CAS/A1 }
  - dco: overrun.review 10231
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - expect: { train/10231/overrun: none }
---
name: A clear signal passed by a train that lost its number in a failed section
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy BOR B1.2
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - driver: supero-rosso.request 10231 BOR B1.2B
  - dco: supero-rosso.grant 10231
  - field: circuit.clear BOR B1.1
  - field: circuit.occupy BOR B1.3
  - train: ssb.report 10231 SCMT+RSC 30 km=12.2
  - expect: { BOR/train/B1.3: '?', train/10231/restrictions: none, train/10231/alarm/overrun: none }
---
name: A train that has signed off and been taken off its track
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.3, IEAT 27]
steps:
  - field: circuit.occupy CAS A1
  - field: circuit.occupy CAS 1
  - dco: train.identify CAS 1 10231
  - train: ssb.report 10231 PREDISPOSIZIONE 0
  - train: ssb.sign-off 10231
  - field: circuit.clear CAS 1
  - expect: { train/10231/alarm/overrun: none }
---
name: A number that has been corrected does not follow the train
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - dco: train.identify BOR B1.2 10233
  - field: circuit.occupy BOR B1.3
  - field: circuit.clear BOR B1.2
  - expect: { train/10231/alarm/overrun: none, train/10233/alarm/overrun: none }
  - dco: train.identify BOR B1.3 10231
  - expect: { train/10231/alarm/overrun: none }
---
name: A corrected number takes the overrun and the restrictions with it
line: ../lines/reference.line.yaml
clauses: [IEAT 26.8.3]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - dco: train.identify CAS A1 10233
  - expect: { train/10231/overrun: none, train/10233/overrun: CAS/A1 }
  - driver: restart.request 10233 trip
  - dco: restart.authorise 10233
    refused: true
    because: signal-passed-at-stop
  - dco: overrun.review 10233
  - dco: restart.authorise 10233
  - dco: train.identify CAS A1 10235
  - expect: { train/10235/limit: '30', train/10235/limit-cause: on-sight }
