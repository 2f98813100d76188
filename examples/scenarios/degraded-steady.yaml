# The steady avanzamento and avvio: Tb locks a route whose points are all detected, and Tz checks nothing.
name: A train is received on a track whose circuit has failed
line: ../lines/reference.line.yaml
clauses: [5.1.2, 5.1.3.1, 5.1.3.1.1]
steps:
  - field: circuit.occupy CAS 2
  - dco: degraded.steady CAS A1
    refused: '5.1.2'
    because: no-registered-route
  - dco: route.set CAS A1-2
  - expect: { CAS/route/A1-2: registered, CAS/degraded/A1: 'off' }
  - dco: degraded.steady CAS A1
  - expect: { CAS/route/A1-2: locked, CAS/signal/A1: stop, CAS/degraded/A1: steady, CAS/blue/5: 'off' }
  - field: circuit.occupy CAS A1
  - expect: { CAS/route/A1-2: occupied, CAS/degraded/A1: 'off' }
  - field: circuit.clear CAS A1
  - expect: { CAS/route/A1-2: idle, CAS/manual-locking/A1: steady }
  - dco: route.destroy CAS A1
  - expect: { CAS/manual-locking/A1: none }
---
name: A Tb serves one train
line: ../lines/reference.line.yaml
clauses: [5.1.2]
steps:
  - field: circuit.occupy CAS 2
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - field: circuit.occupy CAS A1
  - field: circuit.clear CAS A1
  - dco: route.set CAS A1-2
  - expect: { CAS/route/A1-2: registered, CAS/degraded/A1: 'off', CAS/manual-locking/A1: none }
---
name: With the first circuit failed, the light goes out when the train leaves the approach
line: ../lines/reference.line.yaml
clauses: [5.1.3.1.1, 5.2.1.3]
steps:
  - field: circuit.occupy CAS A1
  - field: circuit.occupy BOR B1.4
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - expect: { CAS/degraded/A1: steady }
  - field: circuit.clear BOR B1.4
  - expect: { CAS/degraded/A1: 'off' }
  - field: circuit.occupy CAS 2
  - expect: { CAS/degraded/A1: 'off', CAS/route/A1-2: locked }
  - dco: degraded.steady CAS A1
    refused: true
    because: no-registered-route
  - dco: route.destroy CAS A1
  - expect: { CAS/route/A1-2: idle, CAS/manual-locking/A1: none }
---
name: A circuit that cannot be read is passed in the same way, and the route can be destroyed after
line: ../lines/reference.line.yaml
clauses: [5.1.3.1.1, 5.2.1.3]
steps:
  - field: circuit.fail CAS A1
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - expect: { CAS/degraded/A1: steady }
  - field: circuit.occupy CAS 2
  - expect: { CAS/degraded/A1: 'off' }
  - dco: route.destroy CAS A1
  - expect: { CAS/route/A1-2: idle }
---
name: So is one that fails once the route has locked
line: ../lines/reference.line.yaml
clauses: [5.1.3.1.1, 5.2.1.3]
steps:
  - dco: route.set CAS A1-2
  - field: circuit.fail CAS A1
  - dco: degraded.steady CAS A1
  - expect: { CAS/signal/A1: stop, CAS/degraded/A1: steady }
  - field: circuit.occupy CAS 2
  - expect: { CAS/degraded/A1: 'off' }
  - dco: route.destroy CAS A1
  - expect: { CAS/route/A1-2: idle }
---
name: What a failed circuit leaves locked behind the train needs the artificial release
line: ../lines/reference.line.yaml
clauses: [5.1.2, 5.2.1.3]
steps:
  - dco: point.move CAS 1 reverse
  - field: circuit.occupy CAS A2
  - dco: route.set CAS A1-3
  - dco: degraded.steady CAS A1
  - field: circuit.occupy CAS A1
  - field: circuit.occupy CAS 3
  - field: circuit.clear CAS A1
  - dco: route.destroy CAS A1
  - expect: { CAS/route/A1-3: occupied, CAS/degraded/A1: 'off' }
  - dco: route.force-release CAS A1
  - expect: { CAS/route/A1-3: idle }
---
name: The steady light does without the signal's lamps, the trail locks and the track code
line: ../lines/reference.line.yaml
clauses: [5.1.3.1.1]
steps:
  - field: lamp.fail CAS A1
  - field: lamp.fail CAS 2B
  - field: trail-lock.fail CAS 5
  - dco: code.remove CAS 2
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - expect: { CAS/signal/A1: stop, CAS/degraded/A1: steady }
---
name: With nothing missing, Tb leaves the signal clear
line: ../lines/reference.line.yaml
clauses: [5.1.2]
steps:
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - expect: { CAS/signal/A1: clear, CAS/degraded/A1: 'off' }
---
name: The steady light needs every point detected, the crossing closed and MD off
line: ../lines/reference.line.yaml
clauses: [5.1.3.1.1]
steps:
  - field: lamp.fail BOR 2B
  - field: point.fail BOR 6
  - dco: route.set BOR 2-B1
  - dco: degraded.steady BOR B1
  - expect: { BOR/route/2-B1: registered, BOR/degraded/2B: 'off' }
  - field: point.repair BOR 6
  - expect: { BOR/route/2-B1: locked, BOR/degraded/2B: steady }
  - field: crossing.fail BOR PL1
  - expect: { BOR/degraded/2B: 'off' }
  - field: crossing.repair BOR PL1
  - dco: hand-operation.grant BOR
  - expect: { BOR/degraded/2B: 'off' }
  - dco: hand-operation.revoke BOR
  - expect: { BOR/degraded/2B: steady }
---
name: It needs the flank points too
line: ../lines/junctions.line.yaml
clauses: [5.1.3.1.1]
steps:
  - field: circuit.occupy PLU 2
  - field: point.fail PLU 9
  - dco: route.set PLU B1-2
  - dco: degraded.steady PLU B1
  - expect: { PLU/degraded/B1: 'off' }
  - field: point.repair PLU 9
  - expect: { PLU/degraded/B1: steady }
---
name: The avvio waits for the train ahead to clear the first section, and goes out behind its own
line: ../lines/reference.line.yaml
clauses: [5.1.3.1.2]
steps:
  - field: circuit.occupy CAS B1
  - field: circuit.occupy CAS B1.1
  - dco: route.set CAS 2-B1
  - dco: degraded.steady CAS B1
  - expect: { CAS/degraded/2B: 'off' }
  - field: circuit.clear CAS B1.1
  - expect: { CAS/degraded/2B: steady }
  - field: circuit.occupy CAS B1.1
  - field: circuit.clear CAS B1.1
  - expect: { CAS/degraded/2B: 'off', CAS/route/2-B1: locked }
  - dco: route.destroy CAS B1
  - expect: { CAS/route/2-B1: idle }
---
name: The avvio needs the line in service and the block oriented for it
line: ../lines/reference.line.yaml
clauses: [5.1.3.1.2]
steps:
  - field: lamp.fail CAS 2B
  - field: lamp.fail CAS 3B
  - dco: line.close CAS B1
  - dco: route.set CAS 2-B1
  - dco: route.set CAS 3-B2
  - dco: degraded.steady CAS B1
  - dco: degraded.steady CAS B2
  - expect: { CAS/degraded/2B: 'off', CAS/degraded/3B: 'off' }
  - dco: line.reopen CAS B1
  - dco: block.request CAS B2
  - dco: block.consent DOS A2
  - expect: { CAS/degraded/2B: steady, CAS/degraded/3B: steady }
---
name: The avvio needs the line's crossings and rockfall detectors
line: ../lines/junctions.line.yaml
clauses: [5.1.3.1.2]
steps:
  - field: lamp.fail CTC 2B
  - dco: route.set CTC 2-B1
  - dco: degraded.steady CTC B1
  - field: rockfall.fail CTC CM1
  - expect: { CTC/degraded/2B: 'off' }
  - field: rockfall.repair CTC CM1
  - expect: { CTC/degraded/2B: steady }
  - field: crossing.fail CTC PL11
  - expect: { CTC/degraded/2B: 'off' }
---
name: The inhibition puts the light out while it lasts
line: ../lines/reference.line.yaml
clauses: [5.1.3.3]
steps:
  - field: circuit.occupy CAS 2
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: signals.inhibit CAS A1
  - expect: { CAS/degraded/A1: 'off' }
  - dco: signals.allow CAS A1
  - expect: { CAS/degraded/A1: steady }
---
name: Taking Tb back puts the light out, and the route stays locked for the approaching train
line: ../lines/reference.line.yaml
clauses: [5.1.2]
steps:
  - dco: degraded.cancel CAS A1
    refused: true
    because: no-degraded-movement
  - field: circuit.occupy CAS 2
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - field: circuit.occupy BOR B1.4
  - dco: degraded.cancel CAS A1
  - expect: { CAS/degraded/A1: 'off', CAS/route/A1-2: locked }
  - dco: degraded.steady CAS A1
  - dco: route.destroy CAS A1
  - expect: { CAS/degraded/A1: 'off', CAS/manual-locking/A1: none, CAS/route/A1-2: locked }
  - dco: route.release CAS A1
  - wait: 3m
  - expect: { CAS/route/A1-2: idle }
---
name: Each of several home signals goes out behind the train
line: ../lines/junctions.line.yaml
clauses: [5.1.3.1.1]
steps:
  - field: circuit.occupy PLU A1
  - field: lamp.fail PLU A1i
  - dco: route.set PLU A1-2
  - dco: degraded.steady PLU A1
  - expect: { PLU/degraded/A1: steady, PLU/degraded/A1i: steady }
  - field: circuit.occupy PLU A5
  - expect: { PLU/degraded/A1: 'off', PLU/degraded/A1i: 'off' }
  - field: circuit.occupy PLU 2
  - field: circuit.clear PLU A5
  - expect: { PLU/degraded/A1: 'off', PLU/degraded/A1i: 'off' }
---
name: A train that is already at an inner signal can be given its avanzamento
line: ../lines/junctions.line.yaml
clauses: [5.1.2]
steps:
  - dco: route.set PLU A1-2
  - field: circuit.occupy PLU A1
  - field: lamp.fail PLU A1i
  - dco: degraded.steady PLU A1
  - expect: { PLU/degraded/A1: 'off', PLU/signal/A1i: stop, PLU/degraded/A1i: steady }
  - field: circuit.occupy PLU A5
  - expect: { PLU/degraded/A1i: 'off' }
---
name: At the crossover post Tb is given at either end of the route
line: ../lines/reference.line.yaml
clauses: [5.1.2, 5.1.3.1.2]
steps:
  - field: circuit.occupy ELC M1
  - dco: route.set ELC A1-B1
  - dco: degraded.steady ELC B1
  - expect: { ELC/degraded/A1: steady }
  - field: circuit.occupy ELC B1.1
  - expect: { ELC/degraded/A1: 'off' }
  - dco: route.destroy ELC A1
  - expect: { ELC/route/A1-B1: idle, ELC/manual-locking/A1: none }
---
name: In SPT Tb is the DM's, and the avvio waits for the DCO's consent
line: ../lines/reference.line.yaml
clauses: [3.1.2, 5.1.3.1, 5.1.3.4]
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - field: lamp.fail CAS 2B
  - dm: route.set CAS 2-B1
  - dco: degraded.steady CAS B1
    refused: true
    because: temporary-gate
  - dm: degraded.steady CAS B1
  - expect: { CAS/degraded/2B: 'off' }
  - dco: departure.consent CAS B1
  - expect: { CAS/degraded/2B: steady }
---
name: A starting signal outside the telecontrolled area has no avvio
line: ../lines/junctions.line.yaml
clauses: [5.1.3.4]
steps:
  - dm: regime.select SCA EDCO
  - dm: route.set SCA 5-A2
  - dm: route.set SCA 2-B1
  - dm: degraded.steady SCA A2
    refused: '5.1.3.4'
    because: no-degraded-signal
  - dm: degraded.steady SCA B1
---
name: Degraded movements and the permanent route shut each other out
line: ../lines/reference.line.yaml
clauses: [3.1.1.4]
steps:
  - field: lamp.fail CAS A1
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
    because: degraded-movement
  - dco: degraded.cancel CAS A1
  - dco: permanent-route.set CAS
  - dco: degraded.steady CAS A1
    refused: '3.1.1.4'
    because: permanent-route-in-force
  - dco: order.routing CAS A1 10231
    refused: true
    because: permanent-route-in-force
  - dco: degraded.flashing CAS A1
    refused: true
    because: permanent-route-in-force
---
name: No degraded signal is used in J-DL
line: ../lines/reference.line.yaml
clauses: [3.1.6.3, 3.2.3]
steps:
  - field: lamp.fail DOS A1
  - dco: route.set DOS A1-2
  - dco: degraded.steady DOS A1
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - expect: { DOS/degraded/A1: 'off' }
  - dco: degraded.steady DOS A1
    refused: '3.1.6.3'
    because: no-degraded-signals-in-j-dl
  - dm: degraded.steady DOS A1
    refused: '3.2.3'
    because: no-degraded-signals-in-j-dl
  - dco: order.routing DOS A1 10231
    refused: true
    because: no-degraded-signals-in-j-dl
  - dco: degraded.flashing DOS A1
    refused: true
    because: no-degraded-signals-in-j-dl
  - dm: degraded.override DOS A1
    refused: '3.1.6.3'
    because: no-degraded-signals-in-j-dl
---
name: Tz lights the avanzamento with no route and no detection, for one train
line: ../lines/reference.line.yaml
clauses: [5.1.3.1, 5.1.3.4]
steps:
  - field: point.fail ALB 5
  - dm: degraded.override ALB A1
  - expect: { ALB/degraded/A1: steady, ALB/manual-locking/A1: override, ALB/route/A1-2: idle }
  - field: circuit.occupy ALB A1
  - field: circuit.clear ALB A1
  - expect: { ALB/degraded/A1: 'off' }
  - dm: degraded.cancel ALB A1
  - expect: { ALB/manual-locking/A1: none }
---
name: Tz is for a staffed station, and must be normal for J
line: ../lines/reference.line.yaml
clauses: [3.1.1.3, 5.1.3.3, 5.1.3.4]
steps:
  - dm: degraded.override CAS A1
    refused: true
    because: worked-by-dco
  - dm: regime.select ELC EDCO
  - dm: degraded.override ELC A1
    refused: '5.1.3.4'
    because: no-override-lever
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dm: degraded.override CAS A1
  - dm: signals.inhibit CAS A1
  - expect: { CAS/degraded/A1: 'off' }
  - dco: regime.consent CAS J
  - dm: regime.select CAS J
    refused: '3.1.1.3'
    because: override-not-normal
  - dm: degraded.cancel CAS A1
  - dm: regime.select CAS J
---
name: Tz must be normal for J-DL and for TP/EDCO
line: ../lines/reference.line.yaml
clauses: [3.1.4, 3.1.6.3]
steps:
  - dm: regime.select DOS EDCO
  - dm: degraded.override DOS B2
  - dm: permanent-route.set DOS
    refused: '3.1.4'
    because: degraded-movement
  - dco: regime.consent DOS SPT
  - dm: regime.select DOS SPT
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
    refused: '3.1.6.3'
    because: override-bars-j-dl
  - dm: degraded.cancel DOS B2
  - dm: regime.select DOS J-DL
---
name: A route used over a failed circuit does not clear for the next train when the circuit heals
line: ../lines/reference.line.yaml
clauses: [5.1.3.1.1, 3.1.7]
steps:
  - field: circuit.occupy ALB B1
  - dm: route.set ALB 2-B1
  - dco: departure.consent ALB B1
  - dm: degraded.steady ALB B1
  - field: circuit.occupy ALB B1.1
  - field: circuit.clear ALB B1.1
  - field: circuit.clear ALB B1
  - dm: degraded.cancel ALB B1
  - expect: { ALB/signal/2B: stop, ALB/waiting/2B: destruction }
  - dm: route.destroy ALB B1
  - dm: route.set ALB 2-B1
  - expect: { ALB/waiting/2B: consent }
---
name: Nor is it destroyed while its train is seen on it
line: ../lines/reference.line.yaml
clauses: [5.2.1.3]
steps:
  - dco: point.move CAS 1 reverse
  - field: circuit.occupy CAS A1
  - dco: route.set CAS A1-3
  - dco: degraded.steady CAS A1
  - field: circuit.occupy CAS A2
  - dco: route.destroy CAS A1
  - { dco: route.set CAS B2-3, refused: true, because: route-conflict }
  - field: circuit.occupy CAS 3
  - field: circuit.clear CAS A2
  - dco: route.destroy CAS A1
  - expect: { CAS/route/A1-3: idle }
