# What stands on the open line is protected by the signal before it (Disp. 52/2001 All. 1, 1).
name: A crossing in the first section closes for the departure, and opens behind the train
clauses: ['1']
line: ../lines/junctions.line.yaml
steps:
  - expect: { CTC/crossing/PL11: open }
  - dco: route.set CTC 2-B1
  - expect: { CTC/crossing/PL11: closed, CTC/signal/2B: clear }
  - field: circuit.occupy CTC B1
  - field: circuit.occupy CTC B1.1
  - field: circuit.clear CTC B1
  - expect: { CTC/route/2-B1: idle, CTC/crossing/PL11: closed }
  - field: circuit.occupy CTC B1.2
  - field: circuit.clear CTC B1.1
  - expect: { CTC/crossing/PL11: open }
---
name: One further on closes for a departure from either end, and holds its block signal until then
clauses: ['1']
line: ../lines/junctions.line.yaml
steps:
  - expect: { DUP/crossing/PL12: open, DUP/signal/B1.2B: stop, DUP/signal/B2.2A: stop }
  - dco: route.set DUN 3-A2
  - expect: { DUP/crossing/PL12: closed, DUP/signal/B2.2A: clear, DUN/aspect/3A: green }
  - field: crossing.fail DUP PL12
  - expect: { DUP/signal/B2.2A: stop, DUN/aspect/3A: yellow }
  - field: crossing.repair DUP PL12
  - dco: route.destroy DUN A2
  - expect: { DUP/crossing/PL12: open }
---
name: A rockfall holds the signals into its section, on both lines
clauses: ['1']
line: ../lines/junctions.line.yaml
steps:
  - dco: route.set CTC 2-B1
  - field: rockfall.fail CTC CM1
  - expect: { CTC/waiting/2B: 'rockfall:CM1', CTC/signal/2B: stop, CTC/alarm/rockfall.CM1: raised }
  - field: rockfall.repair CTC CM1
  - expect: { CTC/signal/2B: clear }
---
name: A siding on the line holds the signal while its point is not locked normal
clauses: ['1']
line: ../lines/junctions.line.yaml
steps:
  - { dco: point.move CTC R1 reverse, refused: '3.1.1.1', because: point-not-powered }
  - dco: point.move CTC 5 reverse
  - field: point.fail CTC R1
  - dco: route.set CTC 2-B1
  - expect: { CTC/waiting/2B: 'hand-lock:R1' }
  - field: point.repair CTC R1
  - expect: { CTC/signal/2B: clear }
