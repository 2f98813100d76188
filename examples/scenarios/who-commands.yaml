# Whose a command is in each regime (Disp. 52/2001 All. 1, 3.1).
name: In J the DM gives no commands
clauses: [3.1.1.1, 3.1.1.3]
line: ../lines/reference.line.yaml
steps:
  - { dm: route.set ISO A1-2, refused: '3.1.1.3', because: worked-by-dco }
  - { dm: signals.inhibit ISO B1, refused: '3.1.1.3', because: worked-by-dco }
  - dco: route.set ISO A1-2
---
name: In SPT the DCO keeps only the consents and the inhibition
clauses: [3.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: regime.consent ISO SPT
  - dm: regime.select ISO SPT
  - { dco: route.set ISO A1-2, refused: '3.1.2', because: temporary-gate }
  - dm: route.set ISO A1-2
  - dco: signals.inhibit ISO A1
  - expect: { ISO/signal/A1: stop }
---
name: So it is at a permanent gate
clauses: [3.1.7, '2.3']
line: ../lines/reference.line.yaml
steps:
  - { dco: route.set ALB A1-2, refused: '3.1.7', because: permanent-gate }
  - dm: route.set ALB A1-2
  - dco: signals.inhibit ALB A1
  - expect: { ALB/signal/A1: stop }
---
name: In EDCO the DCO keeps only the consent to leave it, and still sees the PdS
clauses: [3.1.3]
line: ../lines/reference.line.yaml
steps:
  - dm: regime.select ISO EDCO
  - { dco: route.set ISO A1-2, refused: '3.1.3', because: dco-excluded }
  - { dco: signals.inhibit ISO A1, refused: '3.1.3', because: dco-excluded }
  - dm: route.set ISO A1-2
  - expect: { ISO/signal/A1: clear }
  - dco: regime.consent ISO SPT
---
name: An unattended PdS takes routes from nobody
line: ../lines/reference.line.yaml
steps:
  - dm: regime.select CAS EDCO
  - dm: route.set CAS A1-2
  - dm: route.destroy CAS A1
  - dm: permanent-route.set CAS
  - { dm: route.set CAS A1-2, refused: '3.1.4', because: unattended }
  - { dco: route.set CAS A1-2, refused: '3.1.4', because: dco-excluded }
---
name: Nor does a TP/NC place
line: ../lines/reference.line.yaml
steps:
  - { dco: route.set GEL A1-2, refused: '3.1.8', because: not-connected }
  - { dm: route.set GEL A1-2, refused: '3.1.8', because: not-connected }
  - dco: route.set ISO A1-2
---
name: In J-DL single points are the DM's, and the line the DCO's
line: ../lines/reference.line.yaml
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - { dco: point.move DOS 5 reverse, refused: '3.1.6.2', because: dms-in-j-dl }
  - dm: point.move DOS 5 reverse
  - { dm: line.close DOS B1, refused: '3.1.6.2', because: dcos-in-j-dl }
  - dco: line.close DOS B1
---
name: In J-DL a locked route is released only after going to SPT
line: ../lines/reference.line.yaml
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dco: route.set DOS A1-2
  - dco: route.set DOS B2-3
  - field: circuit.occupy CAS B1.4
  - dco: route.destroy DOS A1
  - field: circuit.occupy DOS B2
  - { dm: route.release DOS A1, refused: '3.2.3', because: no-release-in-j-dl }
  - { dm: route.force-release DOS B2, refused: '3.2.3', because: no-release-in-j-dl }
  - dco: regime.consent DOS SPT
  - dm: regime.select DOS SPT
  - dm: route.release DOS A1
  - dm: route.force-release DOS B2
---
name: Some commands are never a role's, whatever the regime
line: ../lines/reference.line.yaml
steps:
  - dco: regime.select CAS EDCO
    refused: '3.2.1'
    because: role
  - dm: regime.consent CAS SPT
    refused: '3.1.1.3'
    because: role
  - dm: departure.consent ALB B1
    refused: '3.1.2'
    because: role
  - maintainer: point.move CAS 5 reverse
    refused: '3.1.1.3'
    because: role
  - escort: route.set CAS A1-2
    refused: '3.1.1.3'
    because: role
  - driver: signals.allow CAS A1
    refused: '3.1.2'
    because: role
  - train: train.identify CAS 2 10231
    refused: 'All. 3, 1.2'
    because: role
