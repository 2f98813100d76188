# The life of an alarm, and what raises one (Disp. 52/2001 All. 1, table of the DCO's controls).
name: An alarm is raised, acknowledged, and ends with its cause
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - { dco: alarm.acknowledge CAS power, refused: true, because: nothing-to-acknowledge }
  - field: power.fail CAS
  - expect: { CAS/power: reserve, CAS/alarm/power: raised }
  - dco: alarm.acknowledge CAS power
  - expect: { CAS/alarm/power: acknowledged }
  - field: power.repair CAS
  - expect: { CAS/power: mains, CAS/alarm/power: none }
---
name: One that ends unseen stays until it is acknowledged
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - field: point.fail CAS 5
  - field: point.repair CAS 5
  - expect: { CAS/alarm/point.5: cleared }
  - field: point.fail CAS 5
  - expect: { CAS/alarm/point.5: raised }
  - field: point.repair CAS 5
  - dco: alarm.acknowledge CAS point.5
  - expect: { CAS/alarm/point.5: none }
---
name: A shelved alarm is quiet for its time, and comes back if its cause stands
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - { dco: alarm.shelve BOR road-lights.PL1, refused: true, because: no-alarm }
  - field: road-lights.fail BOR PL1
  - { dco: alarm.unshelve BOR road-lights.PL1, refused: true, because: alarm-not-shelved }
  - dco: alarm.shelve BOR road-lights.PL1 20
  - field: road-lights.repair BOR PL1
  - field: road-lights.fail BOR PL1
  - wait: 19m59s
  - expect: { BOR/alarm/road-lights.PL1: shelved }
  - wait: 1s
  - expect: { BOR/alarm/road-lights.PL1: raised }
  - dco: alarm.shelve BOR road-lights.PL1
  - dco: alarm.unshelve BOR road-lights.PL1
  - expect: { BOR/alarm/road-lights.PL1: raised }
  - dco: alarm.shelve BOR road-lights.PL1
  - field: road-lights.repair BOR PL1
  - wait: 1h
  - expect: { BOR/alarm/road-lights.PL1: none }
---
name: A silent PdS is one alarm, which cannot be shelved, and leaves its others as they were
line: ../lines/reference.line.yaml
steps:
  - field: equipment.fail CAS
  - field: link.cut CAS
  - expect: { CAS/link: down, CAS/alarm/link: none }
  - wait: 15s
  - expect: { CAS/alarm/link: raised, CAS/alarm/equipment: raised, CAS/alarm/point.5: none }
  - { dco: alarm.shelve CAS link, refused: true, because: alarm-cannot-wait }
  - dco: alarm.shelve CAS equipment
  - field: link.restore CAS
  - expect: { CAS/alarm/link: cleared, CAS/alarm/point.5: none }
---
name: The DCO has the alarms of a PdS that takes no commands
clauses: [2.3.2, 3.1.8.1]
line: ../lines/reference.line.yaml
steps:
  - dm: regime.select FAG EDCO
  - dm: permanent-route.set FAG
  - field: lamp.fail FAG A1
  - field: equipment.fail GEL
  - dco: alarm.acknowledge FAG lamp.A1
  - dco: alarm.acknowledge GEL equipment
  - expect: { FAG/alarm/lamp.A1: acknowledged, GEL/alarm/equipment: acknowledged }
---
name: Barriers that stay down, or cannot be read, are alarms
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set BOR 2-B1
  - wait: 9m59s
  - expect: { BOR/alarm/long-closure.PL1: none }
  - wait: 1s
  - expect: { BOR/alarm/long-closure.PL1: raised, BOR/alarm/crossing.PL1: none }
  - field: crossing.fail BOR PL1
  - expect: { BOR/alarm/crossing.PL1: raised }
---
name: Low oil is an alarm and holds no signal
clauses: [2.2.3.1]
line: ../lines/junctions.line.yaml
steps:
  - field: oil.fail SCA 1
  - dco: route.set SCA A1-2
  - expect: { SCA/oil/1: low, SCA/alarm/oil.1: raised, SCA/signal/A1: clear }
---
name: A signal needs its own lamp proved, and that of the signal at the end of its route
clauses: [5.1.3.1.1]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - field: lamp.fail CAS 2B
  - expect: { CAS/waiting/A1: 'lamp:2B' }
  - field: lamp.repair CAS 2B
  - field: trail-lock.fail CAS 5
  - expect: { CAS/waiting/A1: 'trail-lock:5', CAS/alarm/trail-lock.5: raised }
---
name: A block signal that is not proved counts as at stop, for the signal before it at the other PdS too
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set DOS 3-A2
  - expect: { DOS/aspect/3A: green }
  - field: lamp.fail CAS B2.3A
  - expect: { CAS/signal/B2.3A: stop, DOS/aspect/3A: yellow, CAS/alarm/lamp.B2.3A: raised }
