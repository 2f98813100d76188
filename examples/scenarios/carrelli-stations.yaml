# A carrello moves through a PdS between lit C lights, on a path that its escort has stabilised.
name: The C needs the line closed, the track excluded and the path commanded
line: ../lines/reference.line.yaml
clauses: [7.1.2, 7.1.3, 7.1.4, 7.1.5]
steps:
  - dco: zone.exclude CAS 2
  - dco: carrello.route CAS B1
  - escort: carrello.stabilise CAS B1
    refused: '7.1.5'
    because: line-not-closed
  - dco: line.close CAS B1
  - dco: zone.restore CAS 2
  - escort: carrello.stabilise CAS B1
    refused: '7.1.5'
    because: track-not-excluded
  - dco: zone.exclude CAS 2
  - dco: carrello.release-consent CAS B1
  - escort: carrello.stabilise CAS B1
    refused: '7.1.5'
    because: path-not-commanded
  - dco: carrello.route CAS B1
  - expect: { CAS/carrello/B1: commanded, CAS/c-light/2B: 'off' }
  - escort: carrello.stabilise CAS B1
  - expect:
      CAS/carrello/B1: stabilised
      CAS/c-light/2B: 'on'
      CAS/c-light/B1: 'on'
      CAS/c-light/2A: 'off'
      CAS/c-light-rear/B1: 'off'
  - escort: carrello.stabilise CAS B1
    as: Neri
    refused: true
    because: path-stabilised
---
name: It needs MD off, TI in and the points detected
line: ../lines/reference.line.yaml
clauses: [6.1.2.3, 7.1.5]
steps:
  - dco: line.close CAS B1
  - dco: zone.exclude CAS 2
  - dco: carrello.route CAS B1
  - dco: hand-operation.grant CAS
  - escort: carrello.stabilise CAS B1
    refused: '7.1.5'
    because: hand-operation-bars-c
  - dco: hand-operation.revoke CAS
  - maintainer: key.take CAS TI
  - escort: carrello.stabilise CAS B1
    refused: '6.1.2.3'
    because: ti-out-bars-c
  - maintainer: key.return CAS TI
  - field: point.fail CAS 6
  - escort: carrello.stabilise CAS B1
    refused: '7.1.5'
    because: way-not-set
  - field: point.repair CAS 6
  - escort: carrello.stabilise CAS B1
  - field: point.fail CAS 6
  - expect: { CAS/c-light/2B: 'off', CAS/c-light/B1: 'off' }
---
name: It needs neither free circuits nor a closed crossing
line: ../lines/reference.line.yaml
clauses: [7.1.5]
steps:
  - dco: line.close BOR B1
  - dco: zone.exclude BOR 2
  - field: circuit.occupy BOR B1
  - field: circuit.occupy BOR 2
  - dco: carrello.route BOR B1
  - escort: carrello.stabilise BOR B1
  - expect: { BOR/c-light/2B: 'on', BOR/crossing/PL1: open }
---
name: Nor does it need the flank points
line: ../lines/junctions.line.yaml
clauses: [7.1.1, 7.1.2, 7.1.5]
steps:
  - dco: line.close PLU B1
  - dco: zone.exclude PLU 2
  - field: point.fail PLU 9
  - dco: carrello.route PLU B1
  - escort: carrello.stabilise PLU B1
  - expect: { PLU/c-light/2B: 'on', PLU/c-light/B1e: 'on', PLU/c-light/B1: 'on', PLU/c-light/1B: 'off' }
---
name: The path follows the points as they lie, and they must lead somewhere
line: ../lines/reference.line.yaml
clauses: [7.1.2, 7.1.3]
steps:
  - dco: line.close BOR B1
  - dco: zone.exclude CAS 4
  - dco: point.move CAS 3 reverse
  - dco: carrello.route CAS A1
  - escort: carrello.stabilise CAS A1
    refused: true
    because: way-not-set
  - dco: point.move CAS 3 normal
  - dco: point.move CAS 1 reverse
  - dco: point.move CAS 7 reverse
  - escort: carrello.stabilise CAS A1
  - expect: { CAS/c-light/A1: 'on', CAS/c-light/4A: 'on', CAS/c-light/A2: 'off', CAS/c-light/2A: 'off' }
---
name: A path holds its points, its track's exclusion and the routes across it, and not the fuori servizio
line: ../lines/reference.line.yaml
clauses: [3.2.2, 7.1.5]
steps:
  - dco: line.close CAS B1
  - dco: zone.exclude CAS 2
  - dco: carrello.route CAS B1
  - escort: carrello.stabilise CAS B1
  - dco: point.move CAS 6 reverse
    refused: '7.1.5'
    because: carrello-lock
  - dco: zone.restore CAS 2
    refused: '7.1.5'
    because: carrello-needs-exclusion
  - dco: route.set CAS 1-B1
    refused: '7.1.5'
    because: carrello-path
  - dco: hand-operation.grant CAS
    refused: '3.2.2'
    because: carrello-movement
  - dco: line.reopen CAS B1
  - dco: route.set CAS B2-3
  - expect: { CAS/c-light/B1: 'on', CAS/signal/B2: clear }
  - dco: carrello.release-consent CAS B1
  - escort: carrello.release CAS B1
  - dco: point.move CAS 6 reverse
  - dco: zone.restore CAS 2
  - dco: hand-operation.grant CAS
---
name: It holds TI and the keys of the zones that it crosses
line: ../lines/reference.line.yaml
clauses: [6.1.2.3, 6.1.3, 6.1.4, 7.1.5]
steps:
  - dco: line.close CAS B1
  - dco: zone.exclude CAS 2
  - dco: carrello.route CAS B1
  - escort: carrello.stabilise CAS B1
  - maintainer: key.take CAS TI
    refused: '6.1.2.3'
    because: carrello-holds-ti
  - dco: zone.exclude CAS B1
    refused: '6.1.3'
    because: carrello-in-zone
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dm: key.take CAS B1
    refused: '6.1.4'
    because: carrello-in-zone
  - dm: key.take CAS B2
---
name: The release needs a consent, which lapses
line: ../lines/reference.line.yaml
clauses: [7.1.3, 7.1.5]
steps:
  - dco: carrello.release-consent CAS B1
    refused: true
    because: no-path-commanded-here
  - dco: line.close CAS B1
  - dco: zone.exclude CAS 2
  - dco: carrello.route CAS B1
  - escort: carrello.release CAS B1
    refused: true
    because: path-not-stabilised
  - escort: carrello.stabilise CAS B1
  - escort: carrello.release CAS B1
    refused: '7.1.5'
    because: no-path-release-consent
  - dco: carrello.release-consent CAS B1
  - expect: { CAS/carrello/B1: releasable }
  - wait: 1m
  - expect: { CAS/carrello/B1: stabilised, CAS/c-light/B1: 'on' }
  - escort: carrello.release CAS B1
    refused: '7.1.5'
    because: no-path-release-consent
  - dco: carrello.release-consent CAS B1
  - wait: 50s
  - escort: carrello.release CAS B1
  - expect: { CAS/carrello/B1: none, CAS/c-light/B1: 'off', CAS/c-light/2B: 'off' }
---
name: A carrello comes in from the line, and its escort keeps the track's key and TI
line: ../lines/reference.line.yaml
clauses: [7.1.5, 7.2.1.2]
steps:
  - dco: line.close BOR B1
  - escort: line.stabilise BOR B1
  - dco: zone.exclude CAS 2
  - dco: carrello.route CAS A1
  - expect: { BOR/circuit/B1.4: free }
  - escort: carrello.stabilise CAS A1
  - expect:
      BOR/circuit/B1.4: occupied
      CAS/c-light/A1: 'on'
      CAS/c-light-rear/A1: 'on'
      CAS/c-light/2A: 'on'
  - field: circuit.occupy CAS A1
  - dco: line.release-consent CAS A1
  - escort: line.unstabilise CAS A1
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - escort: key.take CAS 2
  - dco: carrello.release-consent CAS A1
  - escort: carrello.release CAS A1
  - escort: key.take CAS TI
  - expect: { CAS/zone/2: stabilised, BOR/circuit/B1.4: free, CAS/c-light/A1: 'off' }
---
name: In SPT it leaves the same way, and the path keeps the track excluded once the key is back
line: ../lines/reference.line.yaml
clauses: [7.1.3, 7.1.5, 7.2.1.2]
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - escort: key.take CAS 2
  - escort: key.take CAS TI
  - dm: line.close CAS B1
  - dco: carrello.route CAS B1
    refused: true
    because: temporary-gate
  - dm: carrello.route CAS B1
  - escort: key.return CAS TI
  - escort: carrello.stabilise CAS B1
  - escort: key.return CAS 2
  - expect: { CAS/zone/2: excluded, CAS/c-light/2B: 'on' }
  - dm: carrello.release-consent CAS B1
  - escort: carrello.release CAS B1
  - expect: { CAS/zone/2: in-service }
---
name: It crosses a possession once TI is put back, and the hand keys there stay in
line: ../lines/reference.line.yaml
clauses: [6.1.3, 7.1.5, 7.2.1.3]
steps:
  - dco: zone.exclude CAS B1
  - maintainer: key.take CAS B1
  - maintainer: key.take CAS TI
  - dco: line.close CAS B1
  - dco: zone.exclude CAS 2
  - dco: carrello.route CAS B1
  - maintainer: key.return CAS TI
  - escort: carrello.stabilise CAS B1
  - expect: { CAS/c-light/B1: 'on', CAS/point-key/6: locked }
  - maintainer: point-key.take CAS 6
    refused: '7.1.5'
    because: carrello-over-point
  - dco: carrello.release-consent CAS B1
  - escort: carrello.release CAS B1
  - maintainer: key.take CAS TI
  - maintainer: point-key.take CAS 6
---
name: A path keeps a hand-worked point locked
line: ../lines/junctions.line.yaml
clauses: [7.1.5]
steps:
  - dco: line.close SCA B1
  - dco: zone.exclude SCA 1
  - dco: point.move SCA 6 reverse
  - dco: carrello.route SCA B1
  - escort: carrello.stabilise SCA B1
  - dco: hand-lock.grant SCA 21
    refused: '7.1.5'
    because: carrello-over-point
---
name: Two carrelli do not enter one track together
line: ../lines/reference.line.yaml
clauses: [7.2.1.1]
steps:
  - dco: line.close BOR B1
  - dco: line.close CAS B1
  - dco: zone.exclude CAS 2
  - dco: carrello.route CAS A1
  - escort: carrello.stabilise CAS A1
    as: Neri
  - dco: carrello.route CAS B1
  - escort: carrello.stabilise CAS B1
    as: Gallo
    refused: '7.2.1.1'
    because: other-carrello
  - dco: carrello.release-consent CAS A1
  - escort: carrello.release CAS A1
    as: Neri
  - escort: carrello.stabilise CAS B1
    as: Gallo
---
name: Along a running line one stabilisation takes both paths, and the release needs both consents
line: ../lines/reference.line.yaml
clauses: [7.1.2, 7.1.5]
steps:
  - dco: line.close BOR B1
  - dco: line.close CAS B1
  - dco: zone.exclude CAS 2
  - dco: carrello.route CAS A1
  - dco: carrello.route CAS B1
  - escort: carrello.stabilise CAS A1
  - expect: { CAS/c-light/A1: 'on', CAS/c-light/2A: 'on', CAS/c-light/2B: 'on', CAS/c-light/B1: 'on' }
  - dco: carrello.release-consent CAS B1
  - escort: carrello.release CAS B1
    refused: '7.1.5'
    because: no-path-release-consent
  - dco: carrello.release-consent CAS A1
  - escort: carrello.release CAS B1
  - expect: { CAS/c-light/A1: 'off', CAS/c-light/2A: 'off', CAS/c-light/2B: 'off', CAS/c-light/B1: 'off' }
---
name: Through a loop there is no global stabilisation
line: ../lines/reference.line.yaml
clauses: [7.1.5]
steps:
  - dco: line.close BOR B1
  - dco: line.close CAS B1
  - dco: zone.exclude CAS 1
  - dco: point.move CAS 5 reverse
  - dco: point.move CAS 6 reverse
  - dco: carrello.route CAS A1
  - dco: carrello.route CAS B1
  - escort: carrello.stabilise CAS A1
  - expect: { CAS/c-light/1A: 'on', CAS/c-light/1B: 'off', CAS/carrello/B1: commanded }
---
name: One stabilisation lights the inner signals too
line: ../lines/junctions.line.yaml
clauses: [7.1.1, 7.1.2]
steps:
  - dco: line.close SCA B1
  - dco: zone.exclude PLU 2
  - dco: carrello.route PLU A1
  - escort: carrello.stabilise PLU A1
  - expect: { PLU/c-light/A1: 'on', PLU/c-light/A1i: 'on', PLU/c-light/2A: 'on' }
---
name: A path degrades the code on the running line beside it
line: ../lines/junctions.line.yaml
clauses: [7.1.5]
steps:
  - dco: line.close CTC B1
  - dco: zone.exclude CTC 1
  - dco: point.move CTC 6 reverse
  - dco: route.set CTC B2-3
  - dco: carrello.route CTC B1
  - expect: { CTC/code/3: 'on' }
  - escort: carrello.stabilise CTC B1
  - expect: { CTC/code/3: degraded }
