# Track 5 of Scalo Merci is outside the telecontrolled area: points 9 and 10 bound it, with a derailer at each end.
name: Under remote control the boundary is locked, and nothing is routed beyond it
line: ../lines/junctions.line.yaml
clauses: [3.1.1.1, 3.1.1.2]
steps:
  - dco: point.move SCA 9 reverse
    refused: '3.1.1.2'
    because: boundary-lock
  - dco: route.set SCA A2-5
    refused: '3.1.1.1'
    because: route-not-telecontrolled
  - dm: shoe.open SCA SA
    refused: '3.1.1.3'
    because: worked-by-dco
  - dco: route.set SCA A2-4
  - expect: { SCA/signal/A2: clear, SCA/shoe/SA: closed }
  - dco: regime.consent SCA SPT
  - dm: regime.select SCA SPT
  - dm: point.move SCA 10 reverse
---
name: A route waits for the derailer on its flank, under remote control only
line: ../lines/junctions.line.yaml
clauses: [3.1.1.3]
steps:
  - field: shoe.fail SCA SA
  - dco: route.set SCA A2-4
  - dco: route.set SCA 2-B1
  - expect: { SCA/waiting/A2: 'shoe:SA', SCA/signal/2B: clear, SCA/alarm/shoe.SA: raised }
  - dco: regime.consent SCA SPT
  - dm: regime.select SCA SPT
  - expect: { SCA/signal/A2: clear }
---
name: In SPT a closed derailer is an alarm, and holds the routes over it until the DM opens it
line: ../lines/junctions.line.yaml
clauses: [3.1.2, 3.2.6]
steps:
  - dco: regime.consent SCA SPT
  - dm: regime.select SCA SPT
  - expect: { SCA/shoe/SA: closed, SCA/alarm/shoe.SA: raised }
  - dm: route.set SCA A2-5
  - expect: { SCA/waiting/A2: 'shoe:SA' }
  - dm: shoe.open SCA SA
  - expect: { SCA/signal/A2: clear, SCA/alarm/shoe.SA: cleared }
---
name: The return to J puts the boundary normal and closes the derailers
line: ../lines/junctions.line.yaml
clauses: [3.1.1.3, 3.2.6]
steps:
  - dco: regime.consent SCA SPT
  - dm: regime.select SCA SPT
  - dm: shoe.open SCA SA
  - dm: point.move SCA 9 reverse
  - dco: regime.consent SCA J
  - dm: regime.select SCA J
  - expect: { SCA/regime: J, SCA/point/9: normal, SCA/shoe/SA: closed }
---
name: It needs every boundary point and derailer detected
line: ../lines/junctions.line.yaml
clauses: [3.1.1.3]
steps:
  - dco: regime.consent SCA SPT
  - dm: regime.select SCA SPT
  - dco: regime.consent SCA J
  - field: point.fail SCA 10
  - dm: regime.select SCA J
    refused: '3.1.1.3'
    because: boundary-not-set
  - field: point.repair SCA 10
  - field: shoe.fail SCA SB
  - dm: regime.select SCA J
    refused: '3.1.1.3'
    because: shoe-not-closed
  - field: shoe.repair SCA SB
  - dm: route.set SCA 5-B2
  - dm: regime.select SCA J
    refused: '3.1.1.3'
    because: boundary-not-set
  - dm: route.destroy SCA B2
  - dm: regime.select SCA J
---
name: A derailer is not closed where a vehicle may be standing over it
line: ../lines/junctions.line.yaml
clauses: [3.1.1.3]
steps:
  - dco: regime.consent SCA SPT
  - dm: regime.select SCA SPT
  - dm: shoe.open SCA SA
  - dco: regime.consent SCA J
  - field: circuit.occupy SCA 5
  - field: circuit.occupy SCA A4
  - dm: regime.select SCA J
    refused: '3.1.1.3'
    because: shoe-not-closed
  - field: circuit.clear SCA A4
  - dm: regime.select SCA J
