# Passing a signal at stop: what must be asked for, what is implicit, and where nothing is needed.
name: At a steady avanzamento, from the request to the arrival
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.1, IEAT 45.5.1]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - field: circuit.occupy CAS 2
  - dco: route.set CAS A1-2
  - dco: supero-rosso.grant 10231
    refused: true
    because: not-requested
  - driver: supero-rosso.request 10231 CAS A2
    refused: true
    because: not-at-that-signal
  - driver: supero-rosso.request 10231 CAS A1 steady
    refused: true
    because: aspect-disagrees
  - driver: supero-rosso.request 10231 CAS A1
    says: 'stands at home signal A1 of Castellina, which is at stop.'
  - expect:
      train/10231/supero-rosso: requested
      train/10231/awaiting: supero-rosso.grant@dco
      train/10231/passing: CAS/A1 supero-rosso
  - dco: supero-rosso.grant 10231
    refused: IEAT 26.5.1
    because: signal-shows-only-stop
  - dco: degraded.steady CAS A1
  - dm: supero-rosso.grant 10231
    refused: true
    because: not-your-call
  - dco: supero-rosso.grant 10231
    says: [may pass home signal A1 of Castellina, steady avanzamento, Use Supero Rosso.]
  - expect: { train/10231/supero-rosso: granted, train/10231/awaiting: none }
  - driver: supero-rosso.request 10231 CAS A1
  - expect: { train/10231/supero-rosso: granted }
  - field: circuit.occupy CAS A1
  - expect: { train/10231/supero-rosso: none, train/10231/passing: none, train/10231/overrun: none }
---
name: At a steady avvio, running towards side A
line: ../lines/protection.line.yaml
clauses: [IEAT 26.5.1]
steps:
  - field: circuit.occupy CER 3
  - dco: train.identify CER 3 10231
  - field: lamp.fail CER 3A
  - dco: route.set CER 3-A2
  - dco: degraded.steady CER A2
  - driver: supero-rosso.request 10231 CER 3A steady
    says: [starting signal 3A of Cerreto, steady avvio]
  - dco: supero-rosso.grant 10231
  - field: circuit.occupy CER A2
  - expect: { train/10231/supero-rosso: none, train/10231/overrun: none }
---
name: It can be refused or taken back, and it goes with the light that it was given on
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.1]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - field: circuit.occupy CAS 2
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: supero-rosso.refuse 10231
    refused: true
    because: nothing-to-refuse
  - driver: supero-rosso.request 10231 CAS A1
  - dm: supero-rosso.refuse 10231
    refused: true
    because: not-your-call
  - dco: supero-rosso.refuse 10231
    says: stay where you are
  - expect: { train/10231/supero-rosso: none }
  - driver: supero-rosso.request 10231 CAS A1
  - dco: supero-rosso.grant 10231
  - dco: supero-rosso.refuse 10231
  - expect: { train/10231/supero-rosso: none }
  - driver: supero-rosso.request 10231 CAS A1
  - dco: supero-rosso.grant 10231
  - dco: signals.inhibit CAS A1
  - expect: { CAS/degraded/A1: 'off', train/10231/supero-rosso: none }
---
name: A request lapses when the signal clears
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.1]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - driver: supero-rosso.request 10231 CAS A1
  - dco: route.set CAS A1-2
  - expect: { train/10231/supero-rosso: none, train/10231/awaiting: none }
---
name: At a block signal that protects a level crossing, the answer names it
line: ../lines/protection.line.yaml
clauses: [IEAT 26.5.1, IEAT 5.3.1, IEAT 5.3.6]
steps:
  - field: crossing.fail ACE PL75
  - field: circuit.occupy ACE B1.2
  - dco: train.identify ACE B1.2 10231
  - driver: supero-rosso.request 10231 ACE B1.3B
    says: [block signal B1.3B between Acereto and Betulla, protects 1 PL]
  - dco: supero-rosso.grant 10231
    says: ['level crossing PL75, at km 75.200', 'points R1, at km 74.800', as far as block signal B1.4B]
  - field: circuit.occupy ACE B1.3
  - field: circuit.clear ACE B1.2
  - expect:
      train/10231/overrun: none
      train/10231/restrictions: on-sight:30:ACE/B1.4B
      train/10231/limit: '30'
  - field: circuit.occupy ACE B1.4
  - field: circuit.clear ACE B1.3
  - expect: { train/10231/restrictions: none }
---
name: Behind another train at a permissive signal, on sight until a code comes
line: ../lines/reference.line.yaml
clauses: [IEAT 5.3.2, IEAT 26.5.2]
steps:
  - field: circuit.occupy BOR B2.2
  - dco: train.identify BOR B2.2 10233
  - field: circuit.occupy BOR B2.3
  - dco: train.identify BOR B2.3 10231
  - driver: supero-rosso.request 10231 BOR B2.2A
    says: [between Castellina and Borgonovo, permissive]
  - dco: supero-rosso.grant 10231
    says: ['on sight, at 30 km/h', A code in the cab ends]
  - field: circuit.clear BOR B2.3
  - expect:
      train/10231/supero-rosso: none
      train/10231/overrun: none
      train/10231/restrictions: on-sight:30:BOR/B2.1A
  - train: ssb.report 10231 SCMT+RSC 25 code=AC
  - expect: { train/10231/limit: '30', train/10231/limit-cause: on-sight }
  - train: ssb.report 10231 SCMT+RSC 25 code=75
  - expect: { train/10231/restrictions: none }
---
name: No train is let past a block signal against the block
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.2]
steps:
  - field: circuit.occupy BOR B1.3
  - dco: train.identify BOR B1.3 10231
  - driver: supero-rosso.request 10231 BOR B1.2A
  - dco: supero-rosso.grant 10231
    refused: true
    because: way-not-given
  - driver: supero-rosso.request 10231 BOR B1.4B
  - dco: supero-rosso.grant 10231
---
name: A signal with its letter lit is permissive
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.2]
steps:
  - dco: permanent-route.set CAS
  - field: circuit.occupy CAS 2
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - driver: supero-rosso.request 10231 CAS A1
    says: permissive
  - dco: supero-rosso.grant 10231
    says: as far as starting signal 2B of Castellina
  - field: circuit.occupy CAS A1
  - expect: { train/10231/restrictions: on-sight:30:CAS/2B, train/10231/overrun: none }
---
name: At red-yellow-yellow it is needed with code 75, and not with 120
line: ../lines/reference.line.yaml
clauses: [IEAT 5.3.4, IEAT 26.5.1, IEAT 26.5.4]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - dco: route.set CAS A1-1
  - train: ssb.report 10231 SCMT+RSC 0 code=120
  - driver: supero-rosso.request 10231 CAS A1 red-yellow-yellow
    refused: IEAT 26.5.4
    because: supero-rosso-not-needed
  - train: ssb.report 10231 SCMT+RSC 0 code=75
  - driver: supero-rosso.request 10231 CAS A1 red-yellow-yellow
  - dco: supero-rosso.grant 10231
    says: [showing red-yellow-yellow, Use Supero Rosso.]
    saysNot: on sight
  - field: circuit.occupy CAS A1
  - expect: { train/10231/supero-rosso: none, train/10231/restrictions: none }
---
name: At a clear signal with code 75, for as long as it stays clear
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.1]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - dco: route.set CAS A1-2
  - dco: route.set CAS 2-B1
  - train: ssb.report 10231 SCMT+RSC 0 code=75
  - driver: supero-rosso.request 10231 CAS A1 red-yellow-yellow
    refused: true
    because: aspect-disagrees
  - driver: supero-rosso.request 10231 CAS A1 clear
  - dco: supero-rosso.grant 10231
    says: 'clear, although the code is 75'
  - dco: route.destroy CAS A1
  - expect: { train/10231/supero-rosso: none }
---
name: A flashing light carries it for the train of the routing order
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.2]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - field: point.fail CAS 5
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10231
  - driver: supero-rosso.request 10231 CAS A1
  - dco: degraded.flashing CAS A1
  - expect: { train/10231/supero-rosso: implicit, train/10231/awaiting: none }
  - dco: supero-rosso.refuse 10231
    refused: true
    because: nothing-to-refuse
  - field: circuit.occupy CAS A1
  - expect: { train/10231/supero-rosso: none, train/10231/overrun: none }
---
name: And for no other
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.2]
steps:
  - field: point.fail CAS 5
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10233
  - dco: degraded.flashing CAS A1
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - expect: { train/10233/supero-rosso: implicit, train/10231/supero-rosso: none }
  - driver: supero-rosso.request 10231 CAS A1
  - dco: supero-rosso.grant 10231
    refused: IEAT 26.5.2
    because: light-for-another-train
  - dco: supero-rosso.refuse 10231
  - dco: route.destroy CAS A1
  - expect: { train/10233/supero-rosso: none }
  - field: point.repair CAS 5
  - field: circuit.occupy CAS 2
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - driver: supero-rosso.request 10231 CAS A1
  - dco: supero-rosso.grant 10231
---
name: Over a failed circuit the light still flashes behind the train, whose authority has ended
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.2]
steps:
  - field: circuit.occupy CAS A1
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10231
  - dco: degraded.flashing CAS A1
  - expect: { train/10231/supero-rosso: implicit }
  - train: ssb.report 10231 SCMT+RSC 20 km=15.4
  - expect: { CAS/degraded/A1: flashing, train/10231/supero-rosso: none, train/10231/overrun: none }
---
name: An order to pass carries it too, and names what is not proved
line: ../lines/reference.line.yaml
clauses: [IEAT 21.5, IEAT 26.5.2, IEAT 40.5]
steps:
  - field: circuit.occupy BOR 2
  - dco: train.identify BOR 2 10231
  - field: point.fail BOR 6
  - field: crossing.fail BOR PL1
  - dco: order.pass 10231 BOR 2B
    refused: true
    because: way-not-given
  - dco: route.set BOR 2-B1
  - dco: order.pass 10231 BOR 3B
    refused: true
    because: not-at-that-signal
  - dm: order.pass 10231 BOR 2B
    refused: true
    because: not-your-call
  - train: ssb.report 10231 SCMT+RSC 5
  - dco: order.pass 10231 BOR 2B
    refused: true
    because: train-moving
  - train: ssb.report 10231 SCMT+RSC 0
  - driver: order.read-back 10231
    refused: IEAT 21.5
    because: nothing-to-read-back
  - dco: order.pass 10231 BOR 2B
    says: [Use Supero Rosso., points 6, level crossing PL1, as far as block signal B1.2B]
    saysNot: points 4
  - expect: { train/10231/supero-rosso: implicit, train/10231/awaiting: order.read-back@driver }
  - driver: order.read-back 10231
  - field: circuit.occupy BOR B1
  - expect:
      train/10231/supero-rosso: none
      train/10231/overrun: none
      train/10231/restrictions: on-sight:30:BOR/B1.2B
      train/10231/awaiting: none
---
name: An order stands in for a failure, never for a consent or for a train that is really there
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.2]
steps:
  - field: circuit.occupy ALB 2
  - dm: train.identify ALB 2 10231
  - dm: route.set ALB 2-B1
  - dm: order.pass 10231 ALB 2B
    refused: true
    because: way-not-given
  - dco: departure.consent ALB B1
  - dm: order.pass 10231 ALB 2B
    refused: true
    because: signal-is-clear
  - field: circuit.occupy ALB B1.1
  - dco: train.identify ALB B1.1 10233
  - dm: order.pass 10231 ALB 2B
    refused: true
    because: way-not-given
  - dco: train.unidentify ALB B1.1
  - dm: order.pass 10231 ALB 2B
  - dco: departure.withdraw ALB B1
  - expect: { train/10231/supero-rosso: none }
---
name: At a gate's signals it is for the DM
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.1]
steps:
  - field: circuit.occupy LAM B1.1
  - dco: train.identify LAM B1.1 10231
  - field: circuit.occupy MON 2
  - dm: route.set MON A1-2
  - dm: degraded.steady MON A1
  - driver: supero-rosso.request 10231 MON A1
  - expect: { train/10231/awaiting: supero-rosso.grant@dm:MON }
  - dco: supero-rosso.grant 10231
    refused: true
    because: not-your-call
  - dm: supero-rosso.grant 10231
---
name: A request follows the PdS when it is staffed in mid-call
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.1]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10231
  - driver: supero-rosso.request 10231 CAS A1
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - expect: { train/10231/awaiting: supero-rosso.grant@dm:CAS }
  - dco: supero-rosso.refuse 10231
    refused: true
    because: not-your-call
  - dm: supero-rosso.refuse 10231
---
name: On a coded line with SCMT, it depends on what is excluded and on the kind of signal
line: ../lines/reference.line.yaml
clauses: [IEAT 26.5.4, IEAT 45.5.3]
steps:
  - field: circuit.occupy BOR B1.2
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 10233
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 0 faults=scmt-ground
  - driver: supero-rosso.request 10231 BOR B1.2B
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=rsc-ground
  - driver: supero-rosso.request 10231 BOR B1.2B
    refused: IEAT 26.5.4
    because: supero-rosso-not-needed
  - train: ssb.report 10233 PREDISPOSIZIONE 0 faults=rsc-ground
  - driver: supero-rosso.request 10233 CAS A1
  - train: ssb.report 10233 PREDISPOSIZIONE 0 faults=rsc-ground,scmt-onboard
  - driver: supero-rosso.request 10233 CAS A1
    refused: true
    because: supero-rosso-not-needed
  - train: ssb.report 10233 ISOLATED 0
  - driver: supero-rosso.request 10233 CAS A1
    refused: true
    because: supero-rosso-not-needed
---
name: Without codes, SCMT needs it at every signal until it is excluded
line: ../lines/protection.line.yaml
clauses: [IEAT 26.5.4]
steps:
  - field: circuit.occupy CER B1.2
  - field: circuit.occupy CER B1.1
  - dco: train.identify CER B1.1 10231
  - train: ssb.report 10231 SCMT 0
  - driver: supero-rosso.request 10231 CER B1.2B
  - dco: supero-rosso.grant 10231
    says: on sight
    saysNot: A code
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=scmt-ground
  - driver: supero-rosso.request 10231 CER B1.2B
    refused: true
    because: supero-rosso-not-needed
---
name: SSC needs it too, also where SCMT and RSC are both excluded
line: ../lines/protection.line.yaml
clauses: [IEAT 45.5.3]
steps:
  - field: circuit.occupy BET B1.2
  - field: circuit.occupy BET B1.1
  - dco: train.identify BET B1.1 10231
  - train: ssb.report 10231 SSC 0 faults=scmt-ground,rsc-ground
  - driver: supero-rosso.request 10231 BET B1.2B
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=scmt-ground,rsc-ground,ssc-ground
  - driver: supero-rosso.request 10231 BET B1.2B
    refused: IEAT 45.5.3
    because: supero-rosso-not-needed
  - field: circuit.occupy DAF B1.1
  - dco: train.identify DAF B1.1 10233
  - driver: supero-rosso.request 10233 ERI A1
  - train: ssb.report 10233 PREDISPOSIZIONE 0 faults=ssc-onboard
  - driver: supero-rosso.request 10233 ERI A1
    refused: true
    because: supero-rosso-not-needed
---
name: Where the line has nothing, an order to pass does not mention it
line: ../lines/protection.line.yaml
clauses: [IEAT 26.5.4]
steps:
  - field: circuit.occupy ERI B1.1
  - dco: train.identify ERI B1.1 10231
  - field: circuit.occupy FRA 2
  - dco: route.set FRA A1-2
  - driver: supero-rosso.request 10231 FRA A1
    refused: true
    because: supero-rosso-not-needed
  - dco: order.pass 10231 FRA A1
    says: pass it at stop
    saysNot: Supero Rosso
  - expect: { train/10231/passing: FRA/A1 }
