# Setting routes on both lines, from both sides and at a crossover post, and what conflicts with what.
name: A train runs through on the odd line
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - dco: route.set CAS 2-B1
  - expect: { CAS/signal/A1: clear, CAS/signal/2B: clear, CAS/locking/2: A1-2, CAS/locking/B1: 2-B1 }
  - field: circuit.occupy BOR B1.4
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy CAS 2
  - expect: { CAS/route/A1-2: occupied }
  - field: circuit.clear CAS A1
  - expect: { CAS/route/A1-2: idle, CAS/signal/2B: clear }
  - field: circuit.occupy CAS B1
  - expect: { CAS/route/2-B1: occupied, CAS/signal/2B: stop }
  - field: circuit.clear CAS 2
  - field: circuit.occupy CAS B1.1
  - expect: { CAS/route/2-B1: occupied }
  - field: circuit.clear CAS B1
  - expect: { CAS/route/2-B1: idle, CAS/locking/B1: none }
---
name: A train runs through the loop on the even line
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS B2-4
  - dco: route.set CAS 4-A2
  - expect: { CAS/point/8: reverse, CAS/point/7: reverse, CAS/signal/B2: clear, CAS/signal/4A: clear }
  - field: circuit.occupy CAS B2.1
  - field: circuit.occupy CAS B2
  - field: circuit.clear CAS B2.1
  - field: circuit.occupy CAS 4
  - field: circuit.clear CAS B2
  - expect: { CAS/route/B2-4: idle, CAS/signal/B2: stop }
  - field: circuit.occupy CAS A2
  - field: circuit.clear CAS 4
  # Block sections are named after the PdS on their A side, whichever way trains run.
  - field: circuit.occupy BOR B2.4
  - field: circuit.clear CAS A2
  - expect: { CAS/route/4-A2: idle, CAS/signal/4A: stop }
---
name: Each change of line takes its own crossover
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-3
  - dco: route.set CAS B1-4
  - expect: { CAS/point/1: reverse, CAS/point/3: normal, CAS/point/2: reverse, CAS/point/4: normal }
  - dco: route.destroy CAS A1
  - dco: route.destroy CAS B1
  - dco: route.set CAS A2-1
  - dco: route.set CAS B2-2
  - expect: { CAS/point/1: normal, CAS/point/3: reverse, CAS/point/2: normal, CAS/point/4: reverse }
  - expect: { CAS/signal/A2: clear, CAS/signal/B2: clear }
---
name: Four routes that share nothing stand together
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-1
  - dco: route.set CAS 2-B1
  - dco: route.set CAS B2-4
  - dco: route.set CAS 3-A2
  - expect: { CAS/signal/A1: clear, CAS/signal/2B: clear, CAS/signal/B2: clear, CAS/signal/3A: clear }
---
name: Two trains cannot be received on one track from opposite sides
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - dco: route.set CAS B2-2
    refused: '1'
    because: route-conflict
  - expect: { CAS/route/B2-2: idle, CAS/point/4: normal }
---
name: A route is set once
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - dco: route.set CAS A1-2
    refused: '1'
    because: route-already-set
  - field: circuit.occupy CAS A1
  - dco: route.set CAS A1-2
    refused: '1'
    because: route-already-set
---
name: A route to an occupied track registers, bars others, and locks when the track is free
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS 1
  - dco: route.set CAS A1-1
  - expect: { CAS/route/A1-1: registered, CAS/signal/A1: stop, CAS/waiting/A1: 'circuit:1' }
  - dco: route.set CAS A2-2
    refused: '1'
    because: route-conflict
  - field: circuit.clear CAS 1
  - expect: { CAS/route/A1-1: locked, CAS/signal/A1: clear, CAS/waiting/A1: none }
---
name: A route moves no point under a vehicle, and a throat already occupied does not enter it
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS A1
  - dco: route.set CAS A1-1
  - expect: { CAS/route/A1-1: registered, CAS/point/5: normal }
  - field: circuit.clear CAS A1
  - expect: { CAS/route/A1-1: locked, CAS/point/5: reverse }
---
name: A departure waits for the first block section
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS B1.1
  - dco: route.set CAS 2-B1
  - expect: { CAS/route/2-B1: locked, CAS/signal/2B: stop, CAS/waiting/2B: 'section:B1' }
  - field: circuit.occupy CAS B1.2
  - field: circuit.clear CAS B1.1
  - expect: { CAS/signal/2B: clear }
---
name: A crossover post passes trains on both lines at once
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: route.set ELC A1-B1
  - dco: route.set ELC B2-A2
  - expect: { ELC/signal/A1: clear, ELC/signal/B2: clear }
  - field: circuit.occupy ELC M1
  - expect: { ELC/route/A1-B1: occupied, ELC/signal/A1: stop, ELC/signal/B2: clear }
  - field: circuit.occupy ELC B1.1
  - field: circuit.clear ELC M1
  - expect: { ELC/route/A1-B1: idle, ELC/route/B2-A2: locked }
---
name: A crossover post sends a train to the other line once the block is inverted
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: route.set ELC A1-B2
  - expect: { ELC/point/1: reverse, ELC/signal/A1: stop, ELC/waiting/A1: 'orientation:B2' }
  - dco: route.set ELC B2-A2
    refused: '1'
    because: route-conflict
  - dco: block.request ELC B2
  - dm: block.consent FAG A2
  - expect: { ELC/signal/A1: clear }
  - field: circuit.occupy ELC M1
  - field: circuit.occupy ELC M2
  - field: circuit.clear ELC M1
  - field: circuit.occupy ELC B2.1
  - field: circuit.clear ELC M2
  - expect: { ELC/route/A1-B2: idle }
---
name: A point is moved singly, unless it is locked or has something on it
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: point.move CAS 5 reverse
  - expect: { CAS/point/5: reverse }
  - dco: route.set CAS A1-2
  - expect: { CAS/point/5: normal }
  - dco: point.move CAS 5 reverse
    refused: '1'
    because: point-locked
  # Both ends of a crossover move as one, so either throat holds it.
  - field: circuit.occupy CAS B2
  - dco: point.move CAS 2 reverse
    refused: '1'
    because: point-not-free
  - dco: point.move CAS 6 reverse
---
name: Where points take time, the route still locks before the next step
clauses: ['1']
line: ../lines/demo.line.yaml
steps:
  - dco: route.set SAL 1-B1
  - expect: { SAL/point/6: reverse, SAL/crossing/PL1: closed, SAL/route/1-B1: locked, SAL/signal/1B: clear }
