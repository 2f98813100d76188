# The permanent route under J (TP/J, AutA/J): what it needs, what it locks, and how it is removed.
name: TP/J puts the points straight and locks them
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: point.move CAS 5 reverse
  - dco: point.move CAS 2 reverse
  - dco: permanent-route.set CAS
  - expect: { CAS/regime: TP/J, CAS/point/5: normal, CAS/point/2: normal }
  - dco: point.move CAS 5 reverse
    refused: '3.1.1.4'
    because: permanent-route-lock
  - dco: route.set CAS A1-1
    refused: '3.1.1.4'
    because: permanent-route-lock
  - dco: route.set CAS A1-2
  - expect: { CAS/signal/A1: clear }
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
    because: permanent-route-in-force
  - dco: permanent-route.remove CAS
  - dco: point.move CAS 2 reverse
---
name: AutA/J waits for its points, and then locks them
line: ../lines/axle-counters.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: point.move QUE 6 reverse
  - dco: permanent-route.set QUE
  - expect: { QUE/regime: AutA/J, QUE/regime-next: none, QUE/point/6: normal }
  - dco: point.move QUE 6 reverse
    refused: '3.1.1.5'
    because: permanent-route-lock
  - dco: route.set QUE 1-B1
    refused: '3.1.1.5'
    because: permanent-route-lock
---
name: It needs points that are detected, and free to lie straight
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - field: point.fail CAS 8
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
    because: points-not-straight
  - field: point.repair CAS 8
  - dco: route.set CAS A1-1
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
    because: points-not-straight
  - dco: route.destroy CAS A1
  - field: circuit.occupy CAS A1
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
    because: points-not-straight
  - field: circuit.clear CAS A1
  - dco: permanent-route.set CAS
---
name: It needs points that cannot be trailed
line: ../lines/reference.line.yaml
clauses: [3.1.1.4, 3.1.1.5]
steps:
  - field: trail-lock.fail CAS 5
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
    because: point-trailable
  - field: trail-lock.fail LAM 8
  - dco: permanent-route.set LAM
    refused: '3.1.1.5'
    because: point-trailable
  - field: trail-lock.repair CAS 5
  - dco: permanent-route.set CAS
---
name: It needs the block oriented one way throughout, left or right, and no inversion under way
line: ../lines/reference.line.yaml
clauses: [3.1.1.4, 3.2.1]
steps:
  - dco: block.request CAS A1
  - dco: permanent-route.set CAS
    refused: '3.2.1'
    because: inversion-under-way
  - dco: permanent-route.set BOR
    refused: '3.2.1'
    because: inversion-under-way
  - dco: block.consent BOR B1
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
    because: block-not-through
  - dco: block.request DOS A1
  - dco: block.consent CAS B1
  - dco: permanent-route.set CAS
  - expect: { CAS/regime: TP/J }
---
name: A train in the station bars AutA/J, and does not bar TP/J
line: ../lines/reference.line.yaml
clauses: [3.1.1.4, 3.1.1.5]
steps:
  - field: circuit.occupy CAS 2
  - dco: permanent-route.set CAS
  - field: circuit.occupy LAM 3
  - dco: permanent-route.set LAM
    refused: '3.1.1.5'
    because: arrival-not-free
  - field: circuit.clear LAM 3
  - field: circuit.fail LAM A1
  - dco: permanent-route.set LAM
    refused: '3.1.1.5'
    because: arrival-not-free
  - field: circuit.repair LAM A1
  - field: circuit.occupy LAM 1
  - dco: permanent-route.set LAM
---
name: MD, a degraded movement and an excluded throat each bar it, and an excluded track does not
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: hand-operation.grant CAS
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
  - dco: hand-operation.revoke CAS
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
  - dco: route.destroy CAS A1
  - dco: zone.exclude CAS B2
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
  - dco: zone.restore CAS B2
  - dco: zone.exclude CAS 2
  - dco: permanent-route.set CAS
---
name: It inhibits MD and the degraded signals
line: ../lines/reference.line.yaml
clauses: [3.1.1.4, 3.1.1.5]
steps:
  - dco: permanent-route.set CAS
  - dco: hand-operation.grant CAS
    refused: '3.1.1.4'
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
    refused: '3.1.1.4'
  - dco: permanent-route.set LAM
  - dco: hand-operation.grant LAM
    refused: '3.1.1.5'
  - dco: route.set LAM A1-2
  - dco: degraded.steady LAM A1
    refused: '3.1.1.5'
---
name: What lies off the corretto tracciato can still be worked
line: ../lines/junctions.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set SPO
  - dco: point.move SPO 9 reverse
  - dco: route.set SPO A3-1
  - expect: { SPO/signal/A3: clear }
  - dco: permanent-route.set SCA
  - dco: hand-lock.grant SCA 21
  - dco: zone.exclude SCA 4
  - maintainer: key.take SCA 4
---
name: It is set by the DCO in J and by the DM in EDCO, and never at an end gate
line: ../lines/reference.line.yaml
clauses: ['3.1', 3.1.1.4, 3.1.4, 3.1.7]
steps:
  - dm: permanent-route.set CAS
    refused: '3.1.1.3'
    because: worked-by-dco
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dm: permanent-route.set CAS
    refused: '3.1.4'
    because: not-in-j-or-edco
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
    because: not-in-j-or-edco
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dco: permanent-route.set DOS
    refused: '3.1'
    because: not-in-j-or-edco
  - dm: regime.select ALB EDCO
  - dm: permanent-route.set ALB
    refused: '3.1.7'
    because: no-permanent-route-here
  - dm: regime.select CAS EDCO
  - dco: permanent-route.set CAS
    refused: '3.1.3'
    because: dco-excluded
  - dm: regime.select CAS TP/EDCO
    refused: '3.1.4'
    because: not-a-lever-position
  - dm: permanent-route.set CAS
  - expect: { CAS/regime: TP/EDCO }
---
name: Inversion begins at the line point that is oriented for arrivals
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set CAS
  - dco: block.request DOS A1
  - dco: block.consent CAS B1
    refused: '3.1.1.4'
    because: arrival-end-first
  - dco: block.emergency-consent CAS B1
    refused: '3.1.1.4'
    because: arrival-end-first
  - dco: block.request CAS A1
  - dco: block.consent BOR B1
  - dco: block.consent CAS B1
  - expect: { CAS/block/A1: departures, CAS/block/B1: arrivals }
---
name: Removal is immediate when the running lines and their approaches are free
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.remove CAS
    refused: '3.1.1.4'
    because: no-permanent-route
  - dco: permanent-route.set CAS
  # One train stands in the loop, and another is running away.
  - field: circuit.occupy CAS 1
  - field: circuit.occupy CAS B1.1
  - dco: permanent-route.remove CAS
  - expect: { CAS/regime: J, CAS/letter/A1: 'off' }
---
name: With a train on a running line it takes five minutes, which a second command does not prolong
line: ../lines/reference.line.yaml
clauses: [3.1.1.4, 3.2.1]
steps:
  - dco: permanent-route.set CAS
  - field: circuit.occupy CAS 3
  - dco: permanent-route.remove CAS
  - wait: 4m
  - dco: permanent-route.remove CAS
  - field: circuit.clear CAS 3
  - wait: 59s
  - expect: { CAS/regime: TP/J, CAS/regime-next: J, CAS/letter/A1: P }
  - dco: point.move CAS 5 reverse
    refused: '3.1.1.4'
    because: permanent-route-lock
  - wait: 1s
  - expect: { CAS/regime: J, CAS/regime-next: none, CAS/letter/A1: 'off' }
---
name: So it does with a train approaching, whose route stays locked afterwards
line: ../lines/reference.line.yaml
clauses: [3.1.1.5]
steps:
  - dco: permanent-route.set LAM
  - field: circuit.occupy LAM B2.1
  - dco: permanent-route.remove LAM
  - wait: 4m59s
  - expect: { LAM/regime: AutA/J }
  - wait: 1s
  - expect: { LAM/regime: J, LAM/route/B2-3: locked, LAM/signal/B2: clear }
---
name: A train announced on a branch that the regime covers defers the removal too
line: ../lines/junctions.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: permanent-route.set DUP
  - field: circuit.occupy DUP B3.1
  - dco: permanent-route.remove DUP
  - expect: { DUP/regime: TP/J, DUP/regime-next: J }
---
name: It must be removed before SPT or J-DL, and EDCO ends it at once
line: ../lines/reference.line.yaml
clauses: [3.1.1.3, 3.1.1.4, 3.1.2, 3.1.3, 3.1.6.3]
steps:
  - dco: permanent-route.set DOS
  - dco: regime.consent DOS SPT
  - dm: regime.select DOS SPT
    refused: '3.1.2'
    because: permanent-route-not-removed
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
    refused: '3.1.6.3'
    because: permanent-route-not-removed
  - field: circuit.occupy DOS 2
  - dco: permanent-route.remove DOS
  - dm: regime.select DOS EDCO
  - expect: { DOS/regime: EDCO, DOS/letter/A1: 'off' }
  - dm: point.move DOS 5 reverse
  - wait: 6m
  - expect: { DOS/regime: EDCO }
---
name: An approach that was already occupied announces nothing, unless nobody is left to set the route
line: ../lines/reference.line.yaml
clauses: [3.1.1.4, 3.1.4]
steps:
  - field: circuit.occupy BOR B1.4
  - dco: permanent-route.set CAS
  - expect: { CAS/route/A1-2: idle, CAS/route/2-B1: idle }
  - dm: regime.select CAS EDCO
  - dm: permanent-route.set CAS
  - expect: { CAS/signal/A1: clear, CAS/signal/2B: clear }
