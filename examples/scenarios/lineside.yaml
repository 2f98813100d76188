# Hot-box detectors, track codes, point heating and platform lighting.
name: A hot axle box holds its train in the station until the alarm is reset
clauses: [2.2.1]
line: ../lines/junctions.line.yaml
steps:
  - dco: route.set CTC A1-2
  - dco: route.set CTC 2-B1
  - dco: route.set CTC 3-A2
  - { driver: rtb.reset CTC A1, refused: '2.2.1', because: rtb-not-resettable }
  - field: rtb.fail CTC A1
  - expect: { CTC/signal/A1: clear, CTC/waiting/2B: 'rtb:A1', CTC/signal/3A: clear, CTC/alarm/rtb.A1: raised }
  - { driver: rtb.reset CTC A1, refused: '2.2.1', because: rtb-not-resettable }
  - field: rtb.repair CTC A1
  - dco: degraded.steady CTC B1
  - expect: { CTC/signal/2B: stop, CTC/degraded/2B: 'off' }
  - driver: rtb.reset CTC A1
  - expect: { CTC/signal/2B: clear, CTC/alarm/rtb.A1: cleared }
---
name: An excluded detector holds no signal and no letter, and still gives its alarm
clauses: [3.1.1.3, 3.1.1.4]
line: ../lines/junctions.line.yaml
steps:
  - dco: permanent-route.set CTC
  - field: rtb.fail CTC A1
  - dco: route.set CTC 2-B1
  - expect: { CTC/signal/2B: stop, CTC/letter/2B: 'off' }
  - dco: rtb.exclude CTC A1
  - expect: { CTC/signal/2B: clear, CTC/letter/2B: P, CTC/rtb-link/A1: excluded, CTC/alarm/rtb.A1: raised }
  - dco: rtb.restore CTC A1
  - expect: { CTC/signal/2B: stop }
---
name: Only a line point with a detector has its commands
line: ../lines/junctions.line.yaml
steps:
  - { dco: rtb.exclude CTC A2, refused: true, because: no-rtb }
  - { dco: rtb.restore CTC A2, refused: true, because: no-rtb }
  - { driver: rtb.reset CTC A2, refused: true, because: no-rtb }
  - dco: rtb.exclude CTC A1
---
name: Tsm takes the code off a track, and holds the signals to and from it
clauses: [2.2.3.1, 5.1.3.1.1]
line: ../lines/reference.line.yaml
steps:
  - expect: { CAS/code/2: 'off' }
  - dco: route.set CAS A1-2
  - expect: { CAS/code/2: 'on' }
  - dco: code.remove CAS 2
  - expect: { CAS/code/2: removed, CAS/waiting/A1: 'code:2' }
  - dco: degraded.steady CAS A1
  - expect: { CAS/degraded/A1: steady }
  - dco: code.restore CAS 2
  - expect: { CAS/code/2: 'on', CAS/signal/A1: clear, CAS/degraded/A1: 'off' }
---
name: Only the running lines on coded block are coded
line: ../lines/reference.line.yaml
steps:
  - { dco: code.remove CAS 1, refused: true, because: track-not-coded }
  - { dco: code.remove LAM 2, refused: true, because: track-not-coded }
  - { dco: code.restore LAM 2, refused: true, because: track-not-coded }
  - dco: code.remove ISO 2
---
name: Where the lines are close, work on one degrades the code on the other
clauses: [6.1.3]
line: ../lines/junctions.line.yaml
steps:
  - dco: route.set CTC A1-2
  - dco: zone.exclude CTC 3
  - expect: { CTC/code/2: degraded, CTC/signal/A1: clear }
  - dco: route.set DUP A1-2
  - dco: zone.exclude DUP 3
  - expect: { DUP/code/2: 'on' }
---
name: Point heating and platform lighting are switched for the whole PdS
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - dco: heating.switch CAS on
  - dco: lighting.switch CAS on
  - expect: { CAS/heating: 'on', CAS/lighting: 'on', DOS/heating: 'off' }
  - dco: heating.switch CAS off
  - expect: { CAS/heating: 'off', CAS/lighting: 'on' }
