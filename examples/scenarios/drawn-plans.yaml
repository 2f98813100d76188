# What a drawn plan adds to a route: inner signals, flank points, exit zones, dead ends.
name: An inner home signal clears with its route, and stays clear until the train has passed it
clauses: ['1']
line: ../lines/junctions.line.yaml
steps:
  - dco: route.set PLU A1-1
  - expect: { PLU/aspect/A1: red-yellow-green, PLU/aspect/A1i: red-yellow }
  - field: circuit.occupy PLU A1
  - expect: { PLU/signal/A1: stop, PLU/signal/A1i: clear }
  - field: circuit.occupy PLU A5
  - expect: { PLU/signal/A1i: stop }
  - field: circuit.clear PLU A5
  - expect: { PLU/signal/A1i: stop }
---
name: An outer starting signal still answers to the line once the train has left its track
clauses: ['1']
line: ../lines/junctions.line.yaml
steps:
  - dm: regime.select PLU EDCO
  - dm: route.set PLU 2-B1
  - field: circuit.occupy PLU B6
  - expect: { PLU/signal/2B: stop, PLU/signal/B1e: clear }
  - field: circuit.occupy PLU B1.1
  - expect: { PLU/signal/B1e: stop, PLU/waiting/B1e: 'section:B1' }
  - field: circuit.clear PLU B1.1
  - dm: signals.inhibit PLU B1
  - expect: { PLU/signal/B1e: stop }
---
name: A route sets, locks and proves its flank point
clauses: ['1']
line: ../lines/junctions.line.yaml
steps:
  - dco: point.move PLU 9 reverse
  - dco: route.set PLU 2-B1
  - expect: { PLU/point/9: normal, PLU/signal/2B: clear }
  - { dco: point.move PLU 9 reverse, refused: true, because: point-locked }
  - field: point.fail PLU 9
  - expect: { PLU/signal/2B: stop, PLU/waiting/2B: 'point:9' }
---
name: An arrival needs its exit zone free, and keeps it for a minute after the train is in
clauses: ['1']
line: ../lines/junctions.line.yaml
steps:
  - field: circuit.occupy PLU B6
  - dco: route.set PLU A1-2
  - expect: { PLU/waiting/A1: 'circuit:B6' }
  - field: circuit.clear PLU B6
  - { dco: route.set PLU 1-B1, refused: true, because: route-conflict }
  - field: circuit.occupy PLU A1
  - field: circuit.occupy PLU A5
  - field: circuit.clear PLU A1
  - field: circuit.occupy PLU 2
  - field: circuit.clear PLU A5
  - wait: 59s
  - expect: { PLU/route/A1-2: idle }
  - { dco: route.set PLU 1-B1, refused: true, because: route-conflict }
  - wait: 1s
  - dco: route.set PLU 1-B1
---
name: The departure through an exit zone does not conflict with it
clauses: ['1']
line: ../lines/junctions.line.yaml
steps:
  - dco: route.set PLU A1-2
  - dco: route.set PLU 2-B1
  - expect: { PLU/aspect/A1: green, PLU/aspect/A1i: green, PLU/aspect/2B: green }
---
name: An arrival on a dead-end track is announced as one to a signal at stop
clauses: ['1']
line: ../lines/junctions.line.yaml
steps:
  - dco: route.set SPO A1-1
  - expect: { SPO/aspect/A1: red-yellow }
---
name: The two ways over a diamond conflict
clauses: ['1']
line: ../lines/junctions.line.yaml
steps:
  - dco: route.set SPO 2-B2
  - { dco: route.set SPO 3-B1, refused: true, because: route-conflict }
