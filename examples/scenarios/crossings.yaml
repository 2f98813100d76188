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
---
name: Under remote control the road has 30 seconds before the barriers close again
clauses: [3.1.1.3]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set BOR 2-B1
  - dco: route.destroy BOR B1
  - dco: route.set BOR 2-B1
  - wait: 29s
  - expect: { BOR/crossing/PL1: open, BOR/signal/2B: stop, BOR/waiting/2B: 'crossing:PL1' }
  - wait: 1s
  - expect: { BOR/crossing/PL1: closed, BOR/signal/2B: clear }
---
name: Under a DM they close again at once
clauses: [3.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: regime.consent BOR SPT
  - dm: regime.select BOR SPT
  - dm: route.set BOR B2-3
  - dm: route.destroy BOR B2
  - dm: route.set BOR B2-3
  - expect: { BOR/crossing/PL1: closed, BOR/signal/B2: clear }
---
name: A crossing closed by its own control stays closed, and is not opened under a route
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - { dco: crossing.open BOR PL1, refused: true, because: crossing-not-held }
  - dco: crossing.close BOR PL1
  - expect: { BOR/crossing/PL1: closed, BOR/crossing-lock/PL1: individual }
  - dco: route.set BOR 2-B1
  - { dco: crossing.open BOR PL1, refused: true, because: crossing-locked }
  - dco: route.destroy BOR B1
  - expect: { BOR/crossing/PL1: closed }
  - dco: crossing.open BOR PL1
  - expect: { BOR/crossing/PL1: open, BOR/crossing-lock/PL1: none }
---
name: A crossing over a station track is opened for the road while the train stands clear of it
clauses: [2.2.3.1]
line: ../lines/junctions.line.yaml
steps:
  - { dco: crossing.release PLU PL2, refused: true, because: no-standing-train }
  - dco: route.set PLU B2-3
  - field: circuit.occupy PLU B2
  - field: circuit.occupy PLU 3
  - { dco: crossing.release PLU PL2, refused: true, because: crossing-locked }
  - field: circuit.clear PLU B2
  - expect: { PLU/route/B2-3: idle, PLU/crossing/PL2: closed }
  - { dco: crossing.restore PLU PL2, refused: true, because: crossing-not-released }
  - dco: crossing.release PLU PL2
  - expect: { PLU/crossing/PL2: open, PLU/crossing-lock/PL2: released }
  - dco: crossing.restore PLU PL2
  - wait: 30s
  - expect: { PLU/crossing/PL2: closed }
  - dco: crossing.release PLU PL2
  - dco: route.set PLU 3-A2
  - expect: { PLU/signal/3A: stop, PLU/waiting/3A: 'crossing:PL2' }
  - wait: 30s
  - expect: { PLU/crossing/PL2: closed, PLU/signal/3A: clear }
