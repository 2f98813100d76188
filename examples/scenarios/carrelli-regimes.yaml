# Carrelli under a permanent route, in J-DL, at the crossover post, at a gate and towards a branch.
name: Under TP/J the running track's own key stands for TI, and the letters go out
line: ../lines/reference.line.yaml
clauses: [3.1.1.4, 6.1.2.3, 7.1.5]
steps:
  - dco: permanent-route.set CAS
  - dco: line.close CAS B1
  - dco: zone.exclude CAS 2
  - dco: carrello.route CAS B1
  - escort: key.take CAS 2
  - maintainer: key.take CAS TI
  - escort: carrello.stabilise CAS B1
    refused: '7.1.5'
    because: ti-out-bars-c
  - escort: key.return CAS 2
  - expect: { CAS/letter/B2: P }
  - escort: carrello.stabilise CAS B1
  - expect: { CAS/c-light/2B: 'on', CAS/letter/B2: 'off' }
---
name: Under TP/EDCO the fuori servizio does it all, and a path holds it
line: ../lines/reference.line.yaml
clauses: [3.1.4, 7.1.5]
steps:
  - dm: regime.select CAS EDCO
  - dm: permanent-route.set CAS
  - escort: carrello.stabilise CAS A1
    refused: '7.1.5'
    because: line-not-closed
  - dco: line.close BOR B1
  - expect: { CAS/zone/2: excluded, CAS/zone/3: in-service, CAS/line/B1: closed }
  - escort: carrello.stabilise CAS A1
  - expect: { CAS/c-light/A1: 'on', CAS/c-light/2A: 'on', CAS/c-light/2B: 'on', CAS/c-light/B1: 'on' }
  - dco: line.reopen BOR B1
    refused: '7.1.5'
    because: carrello-holds-closure
  - escort: carrello.release CAS B1
  - dco: line.reopen BOR B1
  - expect: { CAS/c-light/A1: 'off', CAS/zone/2: in-service, CAS/letter/A1: P }
---
name: A DM who comes while a path is stabilised must consent to its release
line: ../lines/reference.line.yaml
clauses: [7.1.3, 7.1.5]
steps:
  - dm: regime.select CAS EDCO
  - dm: permanent-route.set CAS
  - dco: line.close BOR B1
  - escort: carrello.stabilise CAS A1
  - dm: permanent-route.letters-off CAS
  - dm: permanent-route.remove CAS
  - expect: { CAS/regime: EDCO, CAS/zone/2: excluded, CAS/c-light/A1: 'on' }
  - escort: carrello.release CAS B1
    refused: true
    because: no-path-release-consent
  - dm: carrello.release-consent CAS A1
  - dm: carrello.release-consent CAS B1
  - escort: carrello.release CAS B1
  - expect: { CAS/zone/2: in-service }
---
name: Carrello paths and J-DL shut each other out
line: ../lines/reference.line.yaml
clauses: [3.1.6.2, 3.1.6.3]
steps:
  - dco: carrello.route DOS B1
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
    refused: '3.1.6.3'
    because: carrello-bars-j-dl
  - dco: carrello.release-consent DOS B1
  - dm: regime.select DOS J-DL
  - dco: carrello.route DOS B1
    refused: '3.1.6.3'
    because: no-carrelli-in-j-dl
  - escort: carrello.stabilise DOS B1
    refused: '3.1.6.3'
    because: no-carrelli-in-j-dl
---
name: At the crossover post the path runs from line to line, and is consented where it was commanded
line: ../lines/reference.line.yaml
clauses: [7.1.2, 7.1.5]
steps:
  - dco: line.close DOS B1
  - dco: carrello.route ELC A1
  - escort: carrello.stabilise ELC A1
    refused: '7.1.5'
    because: line-not-closed
  - dco: line.close ELC B1
  - escort: carrello.stabilise ELC B1
  - expect: { ELC/c-light/A1: 'on', ELC/c-light/B1: 'on', ELC/c-light/A2: 'off', DOS/circuit/B1.4: occupied }
  - maintainer: key.take ELC TI
    refused: true
    because: carrello-holds-ti
  - dco: carrello.release-consent ELC B1
    refused: '7.1.5'
    because: no-path-commanded-here
  - dco: carrello.release-consent ELC A1
  - escort: carrello.release ELC B1
  - expect: { ELC/c-light/A1: 'off', ELC/c-light/B1: 'off' }
---
name: There it may change lines
line: ../lines/reference.line.yaml
clauses: [7.1.2, 7.1.5]
steps:
  - dco: line.close DOS B1
  - dm: line.close FAG A2
  - dco: point.move ELC 1 reverse
  - dco: carrello.route ELC A1
  - escort: carrello.stabilise ELC A1
  - expect:
      ELC/c-light/A1: 'on'
      ELC/c-light/B2: 'on'
      ELC/c-light/B1: 'off'
      DOS/circuit/B1.4: occupied
      ELC/circuit/B2.1: occupied
---
name: A route that was set before the path waits for it
line: ../lines/reference.line.yaml
clauses: [7.1.5]
steps:
  - dco: line.close DOS B1
  - dco: line.close ELC B1
  - dco: route.set ELC A1-B1
  - dco: carrello.route ELC A1
  - escort: carrello.stabilise ELC A1
  - dco: line.reopen DOS B1
  - dco: line.reopen ELC B1
  - expect: { ELC/signal/A1: stop, ELC/waiting/A1: carrello }
  - dco: carrello.release-consent ELC A1
  - escort: carrello.release ELC A1
  - expect: { ELC/signal/A1: clear }
---
name: No path is stabilised across a route that a train has entered
line: ../lines/reference.line.yaml
clauses: ['1', 7.1.5]
steps:
  - dco: line.close DOS B1
  - dco: line.close ELC B1
  - dco: route.set ELC A1-B1
  - field: circuit.occupy ELC M1
  - dco: carrello.route ELC A1
  - escort: carrello.stabilise ELC A1
    refused: true
    because: train-across-path
  - dco: route.force-release ELC A1
  - escort: carrello.stabilise ELC A1
---
name: A permanent gate has no front C, and TP/NC has none at all
line: ../lines/reference.line.yaml
clauses: [2.3.1, 3.1.8.1, 7.1.1]
steps:
  - dm: carrello.route ALB B1
    refused: '7.1.1'
    because: no-front-c
  - escort: carrello.stabilise FAG B1
    refused: '7.1.1'
    because: no-front-c
  - escort: carrello.stabilise GEL B1
    refused: true
    because: not-connected
  - dco: carrello.route CAS B1
---
name: Towards a branch there is a front C and no rear one
line: ../lines/junctions.line.yaml
clauses: [7.1.7, 7.2.3]
steps:
  - dco: zone.exclude DUN 4
  - dco: carrello.route DUN B3
  - escort: carrello.stabilise DUN B3
  - expect: { DUN/c-light/4B: 'on', DUN/c-light/B3: 'on', DUN/c-light-rear/B3: 'off' }
---
name: A branch under another DCO must be out of service, which the escort cannot stabilise
line: ../lines/junctions.line.yaml
clauses: [7.1.5, 7.1.7]
steps:
  - dco: zone.exclude CTC 4
  - dco: carrello.route CTC B3
  - escort: carrello.stabilise CTC B3
    refused: true
    because: line-not-closed
  - dco: line.close CTC B3
  - escort: carrello.stabilise CTC B3
  - escort: line.stabilise CTC B3
    refused: '7.1.7'
    because: no-rear-c
  - dco: line.close CTC B1
  - escort: line.stabilise CTC B1
