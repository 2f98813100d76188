# The boundaries of ETCS level 2, for each of the three onboard types.
name: The first type enters level 2 past a signal at stop, and another leaves it
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT a.2]
steps:
  - field: circuit.occupy ILE 2
  - dco: train.identify ILE 2 10231
  - train: ssb.data 10231 135 250 P 250 C 2 450 alstom
  - field: lamp.fail ILE 2B
  - dco: route.set ILE 2-B1
  - dco: order.pass 10231 ILE 2B
    says: 'Use Override, and then Supero Rosso.'
  - expect: { train/10231/passing: ILE/2B override supero-rosso }
  - field: circuit.occupy ILE B1
  - expect: { train/10231/passing: none, train/10231/overrun: none }
  - field: circuit.occupy LEC B1.4
  - dco: train.identify LEC B1.4 10233
  - train: ssb.data 10233 135 250 P 250 C 2 450 alstom
  - train: ssb.report 10233 ETCS-2 0
  - field: circuit.occupy MIR 2
  - dco: route.set MIR A1-2
  - dco: degraded.steady MIR A1
  - driver: supero-rosso.request 10233 MIR A1
  - dco: supero-rosso.grant 10233
    says: Use Override alone.
  - expect: { train/10233/passing: MIR/A1 override }
  - field: circuit.occupy MIR A1
  - expect: { train/10233/overrun: none, train/10233/restrictions: none }
---
name: The first-phase type enters level 2 past a signal at stop, and another leaves it
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT b.3, Prescrizione ETCS/SCMT b.4]
steps:
  - field: circuit.occupy ILE 2
  - dco: train.identify ILE 2 10231
  - train: ssb.data 10231 135 250 P 250 C 2 450 alstom-first-phase
  - field: lamp.fail ILE 2B
  - dco: route.set ILE 2-B1
  - dco: order.pass 10231 ILE 2B
    says: 'Use Override, and then Supero Rosso.'
  - expect: { train/10231/passing: ILE/2B override supero-rosso }
  - field: circuit.occupy ILE B1
  - expect: { train/10231/passing: none, train/10231/overrun: none }
  - field: circuit.occupy LEC B1.4
  - dco: train.identify LEC B1.4 10233
  - train: ssb.data 10233 135 250 P 250 C 2 450 alstom-first-phase
  - train: ssb.report 10233 ETCS-2 0
  - field: circuit.occupy MIR 2
  - dco: route.set MIR A1-2
  - dco: degraded.steady MIR A1
  - driver: supero-rosso.request 10233 MIR A1
  - dco: supero-rosso.grant 10233
    says: 'Use Override, and then Supero Rosso.'
  - expect: { train/10233/passing: MIR/A1 override supero-rosso }
  - field: circuit.occupy MIR A1
  - expect: { train/10233/overrun: none, train/10233/restrictions: transition:60:MIR/2B }
---
name: The third type enters level 2 past a signal at stop, and another leaves it
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT c.2, Prescrizione ETCS/SCMT c.3]
steps:
  - field: circuit.occupy MIR 3
  - dco: train.identify MIR 3 10231
  - train: ssb.data 10231 135 250 P 250 C 2 450 ansaldo
  - field: lamp.fail MIR 3A
  - dco: route.set MIR 3-A2
  - dco: order.pass 10231 MIR 3A
    says: 'Use Override, and then Supero Rosso.'
  - expect: { train/10231/passing: MIR/3A override supero-rosso }
  - field: circuit.occupy MIR A2
  - expect: { train/10231/passing: none, train/10231/overrun: none }
  - field: circuit.occupy ILE B2.1
  - dco: train.identify ILE B2.1 10233
  - train: ssb.data 10233 135 250 P 250 C 2 450 ansaldo
  - train: ssb.report 10233 ETCS-2 0
  - field: circuit.occupy ILE 3
  - dco: route.set ILE B2-3
  - dco: degraded.steady ILE B2
  - driver: supero-rosso.request 10233 ILE B2
  - dco: supero-rosso.grant 10233
    says: 'Use Override, and then Supero Rosso.'
  - expect: { train/10233/passing: ILE/B2 override supero-rosso }
  - field: circuit.occupy ILE B2
  - expect: { train/10233/overrun: none, train/10233/restrictions: none }
---
name: Within level 2 it is Override alone
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT a.2]
steps:
  - field: circuit.occupy ILE B1.4
  - dco: train.identify ILE B1.4 10231
  - train: ssb.data 10231 135 350 P 300 C 2 600 ansaldo
  - train: ssb.report 10231 ETCS-2 0
  - driver: supero-rosso.request 10231 LEC A1
  - expect: { train/10231/passing: LEC/A1 override }
---
name: With SCMT excluded, a boundary signal needs only Override
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT c.2, IEAT 26.5.4]
steps:
  - field: circuit.occupy LEC B1.4
  - dco: train.identify LEC B1.4 10231
  - train: ssb.data 10231 135 350 P 300 C 2 600 ansaldo
  - train: ssb.report 10231 ETCS-2 0 faults=scmt-ground
  - driver: supero-rosso.request 10231 MIR A1
  - expect: { train/10231/passing: MIR/A1 override }
---
name: The first-phase type keeps to 60 km/h from a clear boundary signal to the next signal
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT b.3]
steps:
  - field: circuit.occupy ILE B2.1
  - dco: train.identify ILE B2.1 10231
  - train: ssb.data 10231 135 250 P 250 P 2 450 alstom-first-phase
  - train: ssb.report 10231 ETCS-2 60
  - dco: route.set ILE B2-3
  - dco: route.set ILE 3-A2
  - field: circuit.occupy ILE B2
  - field: circuit.clear ILE B2.1
  - expect: { train/10231/restrictions: transition:60:ILE/3A }
  - train: ssb.report 10231 SCMT+RSC 70
  - expect:
      train/10231/limit: '60'
      train/10231/limit-cause: transition
      train/10231/alarm/overspeed: raised
  - field: circuit.occupy ILE 3
  - field: circuit.clear ILE B2
  - field: circuit.occupy ILE A2
  - field: circuit.clear ILE 3
  - expect: { train/10231/restrictions: none }
---
name: The others do not, and nor does that one on entering level 2
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT b.3, Prescrizione ETCS/SCMT b.4, Prescrizione ETCS/SCMT c.2]
steps:
  - field: circuit.occupy LEC B1.4
  - dco: train.identify LEC B1.4 10231
  - train: ssb.data 10231 135 350 P 300 C 2 600 ansaldo
  - dco: route.set MIR A1-2
  - field: circuit.occupy MIR A1
  - field: circuit.occupy MIR 3
  - dco: train.identify MIR 3 10233
  - train: ssb.data 10233 135 250 P 250 P 2 450 alstom-first-phase
  - dco: route.set MIR 3-A2
  - field: circuit.occupy MIR A2
  - expect: { train/10231/restrictions: none, train/10233/restrictions: none }
---
name: On leaving level 2 the first type excludes SCMT in its own way
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT a.3]
steps:
  - field: circuit.occupy LEC B1.4
  - dco: train.identify LEC B1.4 10231
  - train: ssb.data 10231 135 350 P 300 C 2 600 alstom
  - dco: exclusion.order 10231 SCMT MIR A1
    says: needs no exclusion
  - expect: { train/10231/exclusions: none, MIR/maintenance: pi.A1 }
  - dco: exclusion.order 10231 SCMT MIR until=NOC
    says: stop as soon as the level has changed at home signal A1 of Mirto
  - expect: { train/10231/exclusions: SCMT:ground:MIR:NOC }
  - train: ssb.data 10231 135 350 P 300 C 2 600 ansaldo
  - dco: exclusion.order 10231 SCMT MIR A1
    says: stop before home signal A1 of Mirto
---
name: Level 0 stops the first type, is wrong for the third, and is right for the first-phase one
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT a.1, Prescrizione ETCS/SCMT b.2, Prescrizione ETCS/SCMT c.1]
steps:
  - field: circuit.occupy MIR 2
  - dco: train.identify MIR 2 10231
  - train: ssb.data 10231 135 350 P 300 C 2 600 alstom
  - train: ssb.report 10231 ETCS-0 0 braking=emergency error=un-mode
  - expect: { train/10231/limit: '0', train/10231/limit-cause: level, train/10231/alarm/level: raised }
  - dco: train-alarm.acknowledge 10231 level
  - train: ssb.report 10231 ETCS-STM 0
  - expect: { train/10231/limit: '140', train/10231/alarm/level: none }
  - train: ssb.data 10231 135 250 P 250 P 2 450 alstom-first-phase
  - train: ssb.report 10231 ETCS-0 0
  - expect: { train/10231/limit: '50', train/10231/alarm/level: none }
  - train: ssb.data 10231 135 350 P 300 C 2 600 ansaldo
  - expect: { train/10231/alarm/level: raised }
---
name: When STM is not available at the boundary, the train goes on with its SSB isolated
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT a.4]
steps:
  - field: circuit.occupy LEC B1.4
  - dco: train.identify LEC B1.4 10231
  - train: ssb.data 10231 135 350 P 300 C 2 600 alstom
  - dco: route.set MIR A1-2
  - train: ssb.report 10231 ETCS-2 100 error=stm-unavailable
  - expect: { train/10231/alarm/level: raised }
  - field: circuit.occupy MIR A1
  - field: circuit.clear LEC B1.4
  - train: ssb.report 10231 ETCS-0 0 braking=emergency error=un-mode
  - expect: { train/10231/limit: '0' }
  - train: ssb.report 10231 ISOLATED 0
  - driver: exclusion.report 10231 SSB
  - dco: exclusion.acknowledge 10231
  - expect: { train/10231/limit: '50', train/10231/awaiting: exclusion.confirm@dm:NOC }
---
name: A level that does not suit the line raises the alarm after 15 s
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT a.1, Prescrizione ETCS/SCMT c.1]
steps:
  - field: circuit.occupy ILE B1.2
  - dco: train.identify ILE B1.2 10231
  - field: circuit.occupy MIR B1.2
  - dco: train.identify MIR B1.2 10233
  - field: circuit.occupy LEC B1.2
  - dco: train.identify LEC B1.2 10235
  - train: ssb.report 10231 ETCS-STM 100
  - train: ssb.report 10233 ETCS-2 100
  - train: ssb.report 10235 ETCS-2 100
  - wait: 14s
  - expect: { train/10231/alarm/level: none, train/10233/alarm/level: none }
  - wait: 1s
  - expect:
      train/10231/alarm/level: raised
      train/10233/alarm/level: raised
      train/10235/alarm/level: none
---
name: SCMT that stays in under level 2 needs no call from the first-phase type, and no repair
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT b.5]
steps:
  - field: circuit.occupy ILE B1.1
  - dco: train.identify ILE B1.1 10231
  - train: ssb.data 10231 135 250 P 250 P 2 450 alstom-first-phase
  - train: ssb.report 10231 ETCS-2 0 braking=emergency error=lost-pi
  - expect: { train/10231/awaiting: none, ILE/maintenance: none }
  - train: ssb.report 10231 ETCS-2 0 braking=emergency error=trip
  - expect: { train/10231/awaiting: restart.request@driver }
---
name: The self-test is warned of at 21, 22 and 23 hours
line: ../lines/protection.line.yaml
clauses: [Prescrizione ETCS/SCMT a.6]
steps:
  - train: ssb.report 10231 ETCS-2 0 hours=20.9
  - expect: { train/10231/self-test: ok, train/10231/alarm/self-test: none }
  - train: ssb.report 10231 ETCS-2 0 hours=21
  - expect: { train/10231/self-test: 3h, train/10231/alarm/self-test: raised }
  - dco: train-alarm.acknowledge 10231 self-test
  - train: ssb.report 10231 ETCS-2 0 hours=21.9
  - expect: { train/10231/alarm/self-test: acknowledged }
  - train: ssb.report 10231 ETCS-2 0 hours=22
  - expect: { train/10231/self-test: 2h, train/10231/alarm/self-test: raised }
  - dco: train-alarm.acknowledge 10231 self-test
  - train: ssb.report 10231 ETCS-2 0 hours=23
  - expect: { train/10231/self-test: 1h, train/10231/alarm/self-test: raised }
  - dco: train-alarm.acknowledge 10231 self-test
  - train: ssb.report 10231 ETCS-2 0 hours=24
  - expect: { train/10231/self-test: overdue, train/10231/alarm/self-test: raised }
  - train: ssb.report 10231 ETCS-STM 0 hours=0
  - expect: { train/10231/self-test: ok, train/10231/alarm/self-test: cleared }
