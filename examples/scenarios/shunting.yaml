# The DM's istradamenti: each locks the way of the route that it is named after, and clears no signal.
name: A shunting route sets and locks its points until it is released
line: ../lines/reference.line.yaml
clauses: ['1', 3.1.2]
steps:
  - dm: shunt.set CAS A1-1
    refused: true
    because: worked-by-dco
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dm: shunt.release CAS A1-1
    refused: true
    because: no-shunt
  - dm: shunt.set CAS A1-1
  - expect: { CAS/shunting: A1-1, CAS/point/5: reverse, CAS/signal/A1: stop }
  - dm: point.move CAS 5 normal
    refused: true
    because: shunt-lock
  - dm: shunt.release CAS A1-1
  - dm: point.move CAS 5 normal
  - expect: { CAS/shunting: none }
---
name: Shunting routes and train routes keep clear of each other
line: ../lines/reference.line.yaml
clauses: ['1', 3.1.7]
steps:
  - dm: route.set ALB A1-2
  - dm: shunt.set ALB 2-B1
    refused: true
    because: shunt-conflict
  - dm: shunt.set ALB 4-B2
  - dm: shunt.set ALB 3-B2
    refused: true
    because: shunt-conflict
  - dm: route.set ALB B2-3
    refused: true
    because: shunt-across
  - dm: shunt.release ALB 4-B2
  - dm: route.set ALB B2-3
---
name: A shunting route needs its points detected and its derailers open
line: ../lines/junctions.line.yaml
clauses: [3.1.2]
steps:
  - dco: regime.consent SCA SPT
  - dm: regime.select SCA SPT
  - dm: shunt.set SCA A2-5
    refused: '3.1.2'
    because: shunt-way-not-set
  - dm: shoe.open SCA SA
  - field: point.fail SCA 9
  - dm: shunt.set SCA A2-5
    refused: true
    because: shunt-way-not-set
  - field: point.repair SCA 9
  - dm: shunt.set SCA A2-5
---
name: Shunting routes and hand operation shut each other out
line: ../lines/junctions.line.yaml
clauses: [2.2.2, 3.2.2]
steps:
  - dco: regime.consent SCA SPT
  - dm: regime.select SCA SPT
  - dm: hand-operation.grant SCA
  - dm: shunt.set SCA 1-B1
    refused: true
    because: shunt-way-unlocked
  - dm: hand-operation.revoke SCA
  - dm: hand-lock.grant SCA 21
  - dm: shunt.set SCA 1-B1
    refused: true
    because: shunt-way-unlocked
  - dm: hand-lock.revoke SCA 21
  - dm: shunt.set SCA 1-B1
  - dm: hand-operation.grant SCA
    refused: '3.2.2'
    because: shunting-under-way
  - dm: hand-lock.grant SCA 21
    refused: true
    because: shunt-lock
---
name: So do shunting routes and zones
line: ../lines/reference.line.yaml
clauses: [6.1.4]
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dm: key.take CAS 1
  - dm: shunt.set CAS 1-B1
    refused: '6.1.4'
    because: zone-excluded
  - dm: shunt.set CAS 2-B1
  - dm: key.take CAS 2
    refused: '6.1.4'
    because: shunt-in-zone
  - dm: key.take CAS B1
    refused: '6.1.4'
    because: shunt-in-zone
---
name: The DM does not leave the PdS while a shunting route is set
line: ../lines/reference.line.yaml
clauses: [3.1.1.3, 3.2.1]
steps:
  - dm: regime.select CAS EDCO
  - dm: shunt.set CAS 2-B1
  - dm: permanent-route.set CAS
    refused: '3.2.1'
    because: shunting-under-way
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dco: regime.consent CAS J
  - dm: regime.select CAS J
    refused: true
    because: shunting-bars-j
  - dm: shunt.release CAS 2-B1
  - dm: regime.select CAS J
---
name: In J-DL shunting stays within the DM's ambit
line: ../lines/junctions.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: regime.consent CTC SPT
  - dm: regime.select CTC SPT
  - dm: shunt.set CTC 4-B3
  - dm: shunt.set CTC 2-B1
  - dco: regime.consent CTC J-DL
  - dm: regime.select CTC J-DL
    refused: '3.1.6.2'
    because: shunting-bars-j-dl
  - dm: shunt.release CTC 2-B1
  - dm: regime.select CTC J-DL
  - dm: shunt.release CTC 4-B3
  - dm: shunt.set CTC 4-B2
    refused: '3.1.6.2'
    because: shunt-in-dco-ambit
  - dco: shunt.set CTC 4-B3
    refused: true
  - dm: shunt.set CTC 4-B3
---
name: Shunting routes and carrello paths keep clear of each other
line: ../lines/reference.line.yaml
clauses: ['1', 7.1.5]
steps:
  - dco: line.close DOS B1
  - dco: line.close ELC B1
  - dco: regime.consent ELC SPT
  - dm: regime.select ELC SPT
  - dm: carrello.route ELC A1
  - dm: shunt.set ELC A1-B1
  - escort: carrello.stabilise ELC A1
    refused: true
    because: shunt-across
  - dm: shunt.release ELC A1-B1
  - escort: carrello.stabilise ELC A1
  - dm: shunt.set ELC A1-B1
    refused: '7.1.5'
    because: carrello-path
