# Faults that `telecomando line verify` has found, each as the shortest way to it.
name: Barriers that were opened over a standing train also wait 30 s to close again
line: ../lines/junctions.line.yaml
clauses: [3.1.1.3]
steps:
  - dco: crossing.close PLU PL2
  - field: circuit.occupy PLU 2
  - dco: crossing.open PLU PL2
  - dco: crossing.release PLU PL2
  - dco: crossing.restore PLU PL2
  - wait: 29s
  - expect: { PLU/crossing/PL2: open }
  - wait: 1s
  - expect: { PLU/crossing/PL2: closed }
---
name: Entering a route does not stand in for the consent that its outer starting signal waits for
line: ../lines/junctions.line.yaml
clauses: [3.1.2]
steps:
  - dco: regime.consent PLU SPT
  - dm: regime.select PLU SPT
  - dm: route.set PLU 1-B1
  - field: circuit.occupy PLU B9
  - expect: { PLU/signal/B1e: stop, PLU/waiting/B1e: consent }
  - field: circuit.clear PLU B9
  - dm: route.force-release PLU B1
  - dm: route.set PLU 1-B1
  - dco: departure.consent PLU B1
  - field: circuit.occupy PLU B9
  - expect: { PLU/signal/B1e: clear }
---
name: Entering a destroyed route does not clear its outer starting signal again
line: ../lines/junctions.line.yaml
clauses: [5.1.2]
steps:
  - field: circuit.occupy PLU 1
  - dco: route.set PLU 1-B1
  - wait: 30s
  - expect: { PLU/signal/B1e: clear }
  - dco: route.destroy PLU B1
  - field: circuit.occupy PLU B9
  - expect: { PLU/signal/B1e: stop, PLU/waiting/B1e: release }
---
name: At an unattended post Tbfs does not exclude a track that a train is entering
line: ../lines/reference.line.yaml
clauses: [7.1.5]
steps:
  - dm: regime.select CAS EDCO
  - dm: permanent-route.set CAS
  - field: circuit.occupy BOR B1.4
  - field: circuit.occupy CAS A1
  - dco: line.emergency-close BOR B1
  - expect: { CAS/locking/2: A1-2, CAS/zone/2: in-service }
  - { escort: carrello.stabilise CAS A1, refused: true, because: track-not-excluded }
  - field: circuit.clear CAS A1
  - expect: { CAS/zone/2: excluded }
  - escort: carrello.stabilise CAS A1
