# The flashing avanzamento and avvio: the driver checks each point, and the PdS is frozen meanwhile.
name: A train passes a point without detection, and only the destruction frees the PdS
line: ../lines/reference.line.yaml
clauses: [5.1.3.2, 5.1.3.6.3, 5.2.1.2.1, 5.2.1.3]
steps:
  - field: point.fail CAS 5
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10231
  - dco: degraded.flashing CAS A1
  - expect:
      CAS/route/A1-2: locked
      CAS/degraded/A1: flashing
      CAS/blue/1: 'on'
      CAS/blue/3: 'on'
      CAS/blue/5: 'off'
      CAS/blue/7: 'off'
  - field: circuit.occupy CAS A1
  - expect: { CAS/degraded/A1: 'off', CAS/blue/1: 'on' }
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - expect: { CAS/route/A1-2: idle, CAS/blue/1: 'off' }
  - dco: route.set CAS 2-B1
    refused: '5.1.3.2.3'
    because: flashing-movement
  - dco: degraded.cancel CAS A1
    refused: '5.2.1.3'
    because: flashing-needs-destruction
  - dco: route.destroy CAS A1
  - dco: route.set CAS 2-B1
  - expect: { CAS/signal/2B: clear }
  - dco: degraded.steady CAS B1
  - dco: degraded.cancel CAS B1
---
name: The flashing light comes after the route, Tb and the routing order
line: ../lines/reference.line.yaml
clauses: [5.1.2, 5.1.3.2, 5.2.1.2.3]
steps:
  - dco: order.routing CAS A1 10231
    refused: true
    because: no-registered-route
  - dco: degraded.flashing CAS A1
    refused: '5.1.2'
    because: no-registered-route
  - field: point.fail CAS 5
  - dco: route.set CAS A1-2
  - dco: order.routing CAS A1 10231
  - dco: degraded.flashing CAS A1
    refused: '5.1.3.2'
    because: no-manual-locking
  - dco: route.destroy CAS A1
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: degraded.flashing CAS A1
    refused: '5.2.1.2.3'
    because: no-routing-order
  - dco: order.routing CAS A1 10231
  - dco: degraded.flashing CAS A1
  - expect: { CAS/routing-order/A1: '10231', CAS/degraded/A1: flashing }
---
name: The routing order goes to the train that stands at the signal
line: ../lines/reference.line.yaml
clauses: [5.2.1.2.3]
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - dco: route.set CAS 2-B1
  - dco: order.routing CAS B1 10233
    refused: '5.2.1.2.3'
    because: other-train-waiting
  - dco: order.routing CAS B1 10231
---
name: It must be the only route, even of a train that is running through
line: ../lines/reference.line.yaml
clauses: [5.1.3.2.1, 5.2.1.2.3]
steps:
  - field: point.fail CAS 5
  - dco: route.set CAS A1-2
  - dco: route.set CAS 2-B1
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10231
  - dco: degraded.flashing CAS A1
    refused: '5.1.3.2.1'
    because: other-route-set
  - dco: route.destroy CAS B1
  - dco: degraded.flashing CAS A1
---
name: MD comes after the light, and the driver throws a point that the motor could not
line: ../lines/reference.line.yaml
clauses: [2.2.2, 3.2.2, 5.1.3.2.1, 5.1.3.6.3]
steps:
  - field: circuit.occupy CAS A1
  - dco: route.set CAS A1-1
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10231
  - dco: hand-operation.grant CAS
  - dco: degraded.flashing CAS A1
    refused: '5.1.3.2.1'
    because: hand-operation-first
  - dco: hand-operation.revoke CAS
  - dco: degraded.flashing CAS A1
  - dco: hand-operation.grant CAS
  - expect: { CAS/degraded/A1: flashing, CAS/point/5: normal, CAS/blue/5: 'off' }
  - driver: point-key.take CAS 5
  - driver: point.throw CAS 5 reverse
  - driver: point-key.return CAS 5
  - expect: { CAS/blue/5: 'on' }
  - field: circuit.occupy CAS 1
  - dco: hand-operation.revoke CAS
  - dco: route.destroy CAS A1
  - expect: { CAS/route/A1-1: idle, CAS/degraded/A1: 'off', CAS/blue/5: 'off' }
---
name: MD may be granted with that same train already on its route
line: ../lines/reference.line.yaml
clauses: [3.2.2, 5.2.1.2.3]
steps:
  - field: point.fail CAS 5
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10231
  - dco: degraded.flashing CAS A1
  - field: circuit.occupy CAS A1
  - dco: hand-operation.grant CAS
  - expect: { CAS/point-key/5: free }
---
name: A flashing movement freezes the points, the routes and the carrello paths
line: ../lines/reference.line.yaml
clauses: [5.1.3.2.3]
steps:
  - dco: line.close CAS B1
  - dco: zone.exclude CAS 2
  - dco: carrello.route CAS B1
  - field: point.fail CAS 7
  - dco: route.set CAS 3-A2
  - dco: degraded.steady CAS A2
  - dco: order.routing CAS A2 10231
  - dco: degraded.flashing CAS A2
  - dco: point.move CAS 8 reverse
    refused: '5.1.3.2.3'
    because: flashing-movement
  - dco: route.set CAS B2-3
    refused: '5.1.3.2.3'
    because: flashing-movement
  - dco: carrello.route CAS B2
    refused: true
    because: flashing-movement
  - escort: carrello.stabilise CAS B1
    refused: true
    because: flashing-movement
  - dco: route.destroy CAS A2
  - escort: carrello.stabilise CAS B1
  - dco: point.move CAS 8 reverse
---
name: It freezes the block and the fuori servizio of every line, from either end
line: ../lines/reference.line.yaml
clauses: [5.1.3.2.3]
steps:
  - dco: line.close CAS A2
  - dco: block.request CAS B2
  - field: point.fail CAS 5
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10231
  - dco: degraded.flashing CAS A1
  - dco: block.request DOS A1
    refused: '5.1.3.2.3'
    because: flashing-movement
  - dco: block.consent DOS A2
    refused: '5.1.3.2.3'
    because: flashing-movement
  - dco: block.emergency-consent DOS A2
    refused: true
    because: flashing-movement
  - dco: line.close CAS B1
    refused: '5.1.3.2.3'
    because: flashing-movement
  - dco: line.emergency-close CAS B1
    refused: true
    because: flashing-movement
  - dco: line.reopen CAS A2
    refused: true
    because: flashing-movement
  - dco: route.destroy CAS A1
  - dco: block.consent DOS A2
  - dco: line.close CAS B1
  - dco: line.reopen CAS A2
---
name: The flashing avvio needs the crossing and the first section, and the blue lights do not
line: ../lines/reference.line.yaml
clauses: [5.1.3.2.1, 5.1.3.2.2, 5.1.3.6.3, 5.2.1.2.2]
steps:
  - field: point.fail BOR 6
  - field: crossing.fail BOR PL1
  - dco: route.set BOR 2-B1
  - dco: degraded.steady BOR B1
  - dco: order.routing BOR B1 10231
  - dco: degraded.flashing BOR B1
  - expect: { BOR/degraded/2B: 'off', BOR/blue/2: 'on', BOR/blue/4: 'on', BOR/blue/6: 'off' }
  - field: crossing.repair BOR PL1
  - field: circuit.occupy BOR B1.1
  - expect: { BOR/degraded/2B: 'off', BOR/blue/2: 'on' }
  - field: circuit.clear BOR B1.1
  - expect: { BOR/degraded/2B: flashing }
  - field: circuit.occupy BOR B1
  - field: circuit.occupy BOR B1.1
  - field: circuit.clear BOR B1
  - dco: route.destroy BOR B1
  - expect: { BOR/route/2-B1: idle, BOR/degraded/2B: 'off', BOR/manual-locking/B1: none }
---
name: It is not lit towards a closed line or against the block
line: ../lines/reference.line.yaml
clauses: [5.1.3.2.2]
steps:
  - field: point.fail CAS 6
  - dco: line.close CAS B1
  - dco: route.set CAS 2-B1
  - dco: degraded.steady CAS B1
  - dco: order.routing CAS B1 10231
  - dco: degraded.flashing CAS B1
  - expect: { CAS/degraded/2B: 'off' }
  - dco: route.destroy CAS B1
  - dco: route.set CAS 3-B2
  - dco: degraded.steady CAS B2
  - dco: order.routing CAS B2 10231
  - dco: degraded.flashing CAS B2
  - expect: { CAS/degraded/3B: 'off', CAS/blue/8: 'on' }
---
name: It needs the fermadeviatoi, which have no blue light
line: ../lines/junctions.line.yaml
clauses: [5.1.3.2.1, 5.1.3.6]
steps:
  - field: point.fail SCA 21
  - field: point.fail SCA 2
  - dco: route.set SCA 1-B1
  - dco: degraded.steady SCA B1
  - dco: order.routing SCA B1 10231
  - dco: degraded.flashing SCA B1
  - expect: { SCA/degraded/1B: 'off', SCA/blue/6: 'on' }
  - field: point.repair SCA 21
  - expect: { SCA/degraded/1B: flashing, SCA/blue/21: 'off' }
---
name: Only the points that the train runs over show blue
line: ../lines/junctions.line.yaml
clauses: [5.1.3.2.3, 5.1.3.6.3]
steps:
  - field: point.fail PLU 2
  - dco: route.set PLU B1-2
  - dco: degraded.steady PLU B1
  - dco: order.routing PLU B1 10231
  - dco: degraded.flashing PLU B1
  - expect: { PLU/degraded/B1: flashing, PLU/blue/6: 'on', PLU/blue/9: 'off' }
---
name: The inhibition puts out the flashing light, and not the blue ones
line: ../lines/reference.line.yaml
clauses: [5.1.3.3]
steps:
  - field: point.fail CAS 5
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10231
  - dco: degraded.flashing CAS A1
  - dco: signals.inhibit CAS A1
  - expect: { CAS/degraded/A1: 'off', CAS/blue/1: 'on' }
---
name: While the PdS is frozen its signal does not clear, even with the point repaired
line: ../lines/reference.line.yaml
clauses: [5.1.3.2.3]
steps:
  - field: point.fail CAS 5
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10231
  - dco: degraded.flashing CAS A1
  - field: point.repair CAS 5
  - expect: { CAS/signal/A1: stop, CAS/waiting/A1: flashing, CAS/degraded/A1: flashing, CAS/blue/5: 'on' }
---
name: A staffed PdS has no flashing light, and the DM ends a freeze that the DCO began
line: ../lines/reference.line.yaml
clauses: [5.1.3.2, 5.1.3.4]
steps:
  - field: point.fail CAS 5
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10231
  - dco: degraded.flashing CAS A1
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - expect: { CAS/degraded/A1: 'off', CAS/blue/1: 'off' }
  - dm: degraded.flashing CAS A1
    refused: '5.1.3.4'
    because: flashing-only-in-j
  - dm: shunt.set CAS 3-B2
    refused: true
    because: flashing-movement
  - dm: route.destroy CAS A1
  - dm: shunt.set CAS 3-B2
---
name: With the point and its circuit both failed, the PdS still returns to normal
line: ../lines/reference.line.yaml
clauses: [5.2.1.3]
steps:
  - field: point.fail CAS 5
  - field: circuit.fail CAS A1
  - field: circuit.occupy BOR B1.4
  - dco: route.set CAS A1-2
  - dco: degraded.steady CAS A1
  - dco: order.routing CAS A1 10231
  - dco: degraded.flashing CAS A1
  - expect: { CAS/degraded/A1: flashing }
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy CAS 2
  - expect: { CAS/degraded/A1: 'off' }
  - dco: route.destroy CAS A1
  - dco: route.set CAS 2-B1
  - expect: { CAS/route/A1-2: idle, CAS/signal/2B: clear }
