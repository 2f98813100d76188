# On the line a carrello moves between the rear C lights of a stabilised fuori servizio.
name: The stabilisation lights the rear C at both ends, and holds the fuori servizio
line: ../lines/reference.line.yaml
clauses: [7.1.1, 7.1.2, 7.1.4, 7.1.5, '7.2']
steps:
  - escort: line.stabilise CAS B1
    refused: '7.1.5'
    because: line-in-service
  - dco: line.close CAS B1
  - field: circuit.occupy CAS B1.2
  - escort: line.stabilise DOS A1
  - expect:
      CAS/line/B1: stabilised
      CAS/c-light-rear/B1: 'on'
      DOS/c-light-rear/A1: 'on'
      CAS/c-light/B1: 'off'
      CAS/c-light-rear/B2: 'off'
  - escort: line.stabilise CAS B1
    as: Neri
    refused: '7.2'
    because: line-already-stabilised
  - dco: line.reopen CAS B1
    refused: '7.1.5'
    because: closure-stabilised
---
name: It is removed at the end where the consent was given, before that lapses
line: ../lines/reference.line.yaml
clauses: [7.1.3, 7.1.5]
steps:
  - dco: line.close CAS B1
  - dco: line.release-consent CAS B1
    refused: true
    because: line-not-stabilised
  - escort: line.unstabilise CAS B1
    refused: true
    because: line-not-stabilised
  - escort: line.stabilise CAS B1
  - dco: line.release-consent CAS B1
  - escort: line.unstabilise DOS A1
    refused: '7.1.5'
    because: no-line-release-consent
  - dco: line.release-consent DOS A1
  - wait: 1m
  - escort: line.unstabilise DOS A1
    refused: '7.1.5'
    because: no-line-release-consent
  - dco: line.release-consent DOS A1
  - escort: line.unstabilise DOS A1
  - expect: { CAS/line/B1: closed, CAS/c-light-rear/B1: 'off' }
  - dco: line.reopen CAS B1
---
name: A consent is not left over for the next stabilisation
line: ../lines/reference.line.yaml
clauses: [7.1.5]
steps:
  - dco: line.close CAS B1
  - escort: line.stabilise CAS B1
  - dco: line.release-consent CAS B1
  - dco: line.release-consent DOS A1
  - escort: line.unstabilise CAS B1
  - escort: line.stabilise CAS B1
  - escort: line.unstabilise DOS A1
    refused: true
    because: no-line-release-consent
---
name: At a gate the consent is the DM's, and in J-DL the DCO's
line: ../lines/reference.line.yaml
clauses: [3.1.6.2, 6.2.1, 7.1.1, 7.1.3]
steps:
  - dm: line.close ALB B1
  - maintainer: line.stabilise BOR A1
  - expect: { ALB/c-light-rear/B1: 'on' }
  - dco: line.release-consent ALB B1
    refused: true
    because: permanent-gate
  - dm: line.release-consent ALB B1
  - maintainer: line.unstabilise ALB B1
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dco: line.close DOS B1
  - escort: line.stabilise DOS B1
  - dm: line.release-consent DOS B1
    refused: '3.1.6.2'
    because: dcos-in-j-dl
  - dco: line.release-consent DOS B1
  - escort: line.unstabilise DOS B1
---
name: It passes through TP/NC
line: ../lines/reference.line.yaml
clauses: [3.1.8.1, 7.1.5]
steps:
  - dm: line.close FAG B1
  - escort: line.stabilise GEL A1
    refused: true
    because: not-connected
  - escort: line.stabilise FAG B1
  - expect: { FAG/c-light-rear/B1: 'on', ISO/c-light-rear/A1: 'on', GEL/c-light-rear/A1: 'off' }
---
name: Under TP/EDCO it is removed with no consent
line: ../lines/reference.line.yaml
clauses: [7.1.5]
steps:
  - dm: regime.select CAS EDCO
  - dm: permanent-route.set CAS
  - dco: line.close BOR B1
  - escort: line.stabilise CAS B1
  - dco: line.reopen BOR B1
    refused: '7.1.5'
    because: closure-stabilised
  - escort: line.unstabilise DOS A1
    refused: true
    because: no-line-release-consent
  - escort: line.unstabilise CAS B1
  - dco: line.reopen BOR B1
