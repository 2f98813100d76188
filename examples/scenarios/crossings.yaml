# At Borgonovo, level crossing PL1 lies across both throats of side B.
name: The barriers close for a departure and open behind the train
line: ../lines/reference.line.yaml
steps:
  - expect: { BOR/crossing/PL1: open }
  - dco: route.set BOR 2-B1
  - expect: { BOR/crossing/PL1: closed, BOR/signal/2B: clear }
  - field: circuit.occupy BOR B1
  - field: circuit.occupy BOR B1.1
  - expect: { BOR/crossing/PL1: closed }
  - field: circuit.clear BOR B1
  - expect: { BOR/crossing/PL1: open }
---
name: An arrival that stops short of the crossing leaves it open
line: ../lines/reference.line.yaml
steps:
  - dco: route.set BOR A1-2
  - expect: { BOR/crossing/PL1: open, BOR/signal/A1: clear }
---
name: The barriers stay down until the last route over them has gone
line: ../lines/reference.line.yaml
steps:
  - dco: route.set BOR 2-B1
  - dco: route.set BOR B2-3
  - dco: route.destroy BOR B1
  - expect: { BOR/crossing/PL1: closed }
  - dco: route.destroy BOR B2
  - expect: { BOR/crossing/PL1: open }
---
name: A destroyed route that is held for a train keeps the barriers down
line: ../lines/reference.line.yaml
steps:
  - dco: route.set BOR B2-3
  - field: circuit.occupy BOR B2.1
  - dco: route.destroy BOR B2
  - dco: route.release BOR B2
  - expect: { BOR/crossing/PL1: closed }
  - wait: 3m
  - expect: { BOR/crossing/PL1: open }
---
name: The artificial release does not open the barriers over an occupied throat
line: ../lines/reference.line.yaml
steps:
  - dco: route.set BOR 2-B1
  - field: circuit.occupy BOR B1
  - dco: route.force-release BOR B1
  - expect: { BOR/route/2-B1: idle, BOR/crossing/PL1: closed }
  - field: circuit.clear BOR B1
  - expect: { BOR/crossing/PL1: open }
---
name: A crossing that cannot be read holds the signals over it, and only those
line: ../lines/reference.line.yaml
steps:
  - dco: route.set BOR A1-2
  - dco: route.set BOR 2-B1
  - field: crossing.fail BOR PL1
  - expect: { BOR/crossing/PL1: unknown, BOR/signal/2B: stop, BOR/waiting/2B: 'crossing:PL1', BOR/signal/A1: clear }
  - field: crossing.repair BOR PL1
  - expect: { BOR/signal/2B: clear }
