# Points thrown by hand: with MD, with the keys of their zones, or by breaking the seal.
name: MD frees every hand key for the train's crew, and holds every signal
line: ../lines/reference.line.yaml
clauses: [2.2.2, 3.2.2]
steps:
  - dco: route.set CAS A1-2
  - driver: point-key.take CAS 7
    refused: '2.2.2'
    because: point-key-locked
  - dco: hand-operation.revoke CAS
    refused: true
    because: no-hand-operation
  - dco: hand-operation.grant CAS
  - expect:
      CAS/hand-operation: 'on'
      CAS/point-key/5: free
      CAS/point-key/8: free
      CAS/signal/A1: stop
      CAS/waiting/A1: hand-operation
  - maintainer: point-key.take CAS 7
    refused: '6.2.2.1'
    because: point-key-locked
  - driver: point-key.take CAS 7
  - driver: point-key.return CAS 7
  - dco: hand-operation.revoke CAS
  - expect: { CAS/point-key/7: locked, CAS/signal/A1: clear }
---
name: A hand key has one holder, and cuts the motor until it is back
line: ../lines/reference.line.yaml
clauses: [2.2.2]
steps:
  - dco: hand-operation.grant CAS
  - driver: point.throw CAS 5 reverse
    refused: true
    because: point-key-not-held
  - driver: point-key.take CAS 5
    as: Verdi
  - expect: { CAS/point-key/5: out, CAS/point-key-holder/5: Verdi }
  - escort: point-key.take CAS 5
    refused: true
    because: point-key-out
  - escort: point-key.break-seal CAS 5
    refused: true
    because: point-key-out
  - escort: point-key.return CAS 5
    refused: true
    because: point-key-not-held
  - dco: point.move CAS 5 reverse
    refused: true
    because: point-under-hand
  - driver: point.throw CAS 5 reverse
    as: Verdi
  - dco: hand-operation.revoke CAS
  - dco: route.set CAS A1-2
  - expect: { CAS/point/5: reverse, CAS/waiting/A1: point:5 }
  - driver: point-key.return CAS 5
    as: Verdi
  - expect: { CAS/point/5: normal, CAS/signal/A1: clear }
  - dco: point.move CAS 7 reverse
---
name: MD is not granted while a train is on a route
line: ../lines/reference.line.yaml
clauses: [3.2.2]
steps:
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS A1
  - dco: hand-operation.grant CAS
    refused: '3.2.2'
    because: movement-under-way
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - dco: hand-operation.grant CAS
---
name: MD and the permanent route shut each other out
line: ../lines/reference.line.yaml
clauses: [2.2.2, 3.1.1.4]
steps:
  - dco: hand-operation.grant CAS
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
    because: hand-operation-granted
  - dco: hand-operation.revoke CAS
  - dco: permanent-route.set CAS
  - dco: hand-operation.grant CAS
    refused: '3.1.1.4'
    because: permanent-route-in-force
---
name: So do MD and J-DL
line: ../lines/reference.line.yaml
clauses: [2.2.2, 3.1.6.3]
steps:
  - dco: hand-operation.grant DOS
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
    refused: '3.1.6.3'
    because: hand-operation-bars-j-dl
  - dco: hand-operation.revoke DOS
  - dm: regime.select DOS J-DL
  - dm: hand-operation.grant DOS
    refused: '3.1.6.3'
    because: no-hand-operation-in-j-dl
  - dco: hand-operation.grant DOS
    refused: '3.1.6.3'
    because: no-hand-operation-in-j-dl
---
name: J needs MD revoked and every hand key back, which the DM can see to
line: ../lines/reference.line.yaml
clauses: [2.2.2, 3.1.1.3]
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dm: hand-operation.grant CAS
  - dco: regime.consent CAS J
  - dm: regime.select CAS J
    refused: '3.1.1.3'
    because: hand-devices-not-normal
  - driver: point-key.take CAS 5
  - dm: hand-operation.revoke CAS
  - dm: regime.select CAS J
    refused: '3.1.1.3'
    because: hand-devices-not-normal
  - dm: point-key.return CAS 5
  - dm: regime.select CAS J
---
name: A zone's key frees the hand keys of its points, which go back first
line: ../lines/reference.line.yaml
clauses: [2.2.2, 6.1.3, 6.2.2.1, 6.2.2.2]
steps:
  - dco: zone.exclude CAS A1
  - maintainer: point-key.take CAS 5
    refused: '6.1.3'
    because: point-key-locked
  - maintainer: key.take CAS A1
  - expect: { CAS/point-key/5: free, CAS/point-key/1: locked, CAS/point-key/7: locked }
  - dco: point.move CAS 5 reverse
  - maintainer: point-key.take CAS 5
  - dco: point.move CAS 5 normal
    refused: '6.1.3'
    because: point-under-hand
  - maintainer: key.return CAS A1
    refused: '6.2.2.2'
    because: point-key-still-out
  - maintainer: point-key.return CAS 5
  - maintainer: key.return CAS A1
  - expect: { CAS/point-key/5: locked }
---
name: A boundary crossover's hand key needs the keys of both zones
line: ../lines/reference.line.yaml
clauses: [6.1.4]
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - maintainer: key.take CAS A1
  - maintainer: point-key.take CAS 1
    refused: '6.1.4'
    because: point-key-locked
  - maintainer: key.take CAS A2
  - maintainer: point-key.take CAS 1
  - maintainer: point.throw CAS 1 reverse
  - expect: { CAS/point/1: reverse }
  - maintainer: key.return CAS A2
    refused: '6.2.3.2'
    because: point-key-still-out
---
name: Breaking the seal frees a key whatever is locked, and closes the signal
line: ../lines/reference.line.yaml
clauses: [2.2.2]
steps:
  - dco: route.set CAS A1-2
  - maintainer: point-key.break-seal CAS 5
  - expect: { CAS/signal/A1: stop, CAS/waiting/A1: point:5 }
  - maintainer: point-key.return CAS 5
  - expect: { CAS/signal/A1: clear }
---
name: No key comes out of a point that a permanent route holds
line: ../lines/reference.line.yaml
clauses: [3.1.1.4, 6.1.3]
steps:
  - maintainer: point-key.break-seal CAS 5
  - maintainer: point-key.return CAS 5
  - dco: permanent-route.set CAS
  - maintainer: point-key.break-seal CAS 5
    refused: '3.1.1.4'
    because: point-on-permanent-route
  - maintainer: point-key.take CAS 5
    refused: '6.1.3'
    because: point-on-permanent-route
---
name: A point that bounds the telecontrolled area has no hand key
line: ../lines/junctions.line.yaml
clauses: [3.1.1.2, 6.2.1]
steps:
  - dco: hand-operation.grant SCA
  - driver: point-key.take SCA 9
    refused: '3.1.1.2'
    because: boundary-point
  - driver: point-key.break-seal SCA 9
    refused: '3.1.1.2'
    because: boundary-point
  - driver: point-key.take SCA 7
