# Gelsomino is in TP/NC: it sets its own main-line routes, and the block passes through it.
name: A train on the odd line sets its own way through
line: ../lines/reference.line.yaml
clauses: [3.1.8.1]
steps:
  - expect: { GEL/signal/A1: stop }
  - field: circuit.occupy FAG B1.4
  - expect: { GEL/signal/A1: clear, GEL/signal/2B: clear, GEL/signal/B2: stop }
  - field: circuit.occupy GEL A1
  - field: circuit.clear FAG B1.4
  - field: circuit.occupy GEL 2
  - field: circuit.clear GEL A1
  - field: circuit.occupy GEL B1
  - field: circuit.clear GEL 2
  - field: circuit.occupy GEL B1.1
  - field: circuit.clear GEL B1
  - expect: { GEL/route/A1-2: idle, GEL/route/2-B1: idle }
---
name: So does a train on the even line
line: ../lines/reference.line.yaml
clauses: [3.1.8.1]
steps:
  - field: circuit.occupy GEL B2.1
  - expect: { GEL/route/B2-3: locked, GEL/signal/B2: clear, GEL/signal/3A: clear }
---
name: A following train waits for the track
line: ../lines/reference.line.yaml
clauses: [3.1.8.1]
steps:
  - field: circuit.occupy GEL 2
  - field: circuit.occupy FAG B1.4
  - expect: { GEL/signal/A1: stop, GEL/signal/2B: clear }
  - field: circuit.occupy GEL B1
  - field: circuit.clear GEL 2
  - expect: { GEL/signal/A1: clear, GEL/signal/2B: stop }
  - field: circuit.occupy GEL B1.1
  - field: circuit.clear GEL B1
  - field: circuit.occupy GEL B1.2
  - field: circuit.clear GEL B1.1
  - expect: { GEL/signal/2B: clear }
---
name: An inversion passes through, and the routes follow it
line: ../lines/reference.line.yaml
clauses: [3.1.8.1]
steps:
  - dm: block.request FAG B2
  - dco: block.consent ISO A2
  - expect: { FAG/block/B2: departures, GEL/block/A2: arrivals, GEL/block/B2: departures, ISO/block/A2: arrivals }
  - field: circuit.occupy FAG B2.4
  - expect: { GEL/route/A2-3: locked, GEL/signal/A2: clear, GEL/signal/3B: clear }
---
name: A train inside the place bars the inversion
line: ../lines/reference.line.yaml
clauses: [3.1.8.1]
steps:
  - field: circuit.occupy GEL 3
  - dm: block.request FAG B2
  - dco: block.consent ISO A2
    refused: '1'
    because: line-not-free
---
name: The fuori servizio passes through
line: ../lines/reference.line.yaml
clauses: [3.1.8.1]
steps:
  - dm: line.close FAG B1
  - expect: { GEL/line/A1: closed, GEL/line/B1: closed, ISO/line/A1: closed }
  - field: circuit.occupy FAG B1.4
  - expect: { GEL/signal/A1: stop }
---
name: A point without detection holds the signal here too
line: ../lines/reference.line.yaml
clauses: [3.1.8.1]
steps:
  - field: point.fail GEL 5
  - field: circuit.occupy FAG B1.4
  - expect: { GEL/signal/A1: stop }
---
name: The P follows the block, flashes without detection, and goes out with the fuori servizio
line: ../lines/reference.line.yaml
clauses: [3.1.8.1]
steps:
  - expect: { GEL/letter/A1: P, GEL/letter/2B: P, GEL/letter/B2: P, GEL/letter/3A: P, GEL/letter/A2: 'off' }
  - field: point.fail GEL 6
  - expect: { GEL/letter/2B: P-flashing, GEL/letter/A1: P }
  - dm: line.close FAG B1
  - expect: { GEL/letter/A1: 'off', GEL/letter/2B: 'off' }
  - dm: block.request FAG B2
  - dco: block.consent ISO A2
  - expect: { GEL/letter/A2: P, GEL/letter/3B: P, GEL/letter/B2: 'off', GEL/letter/3A: 'off' }
---
name: The stabilisation of a fuori servizio passes through too
line: ../lines/reference.line.yaml
clauses: [3.1.8.1]
steps:
  - dm: line.close FAG B1
  - escort: line.stabilise ISO A1
  - expect: { FAG/line/B1: stabilised, GEL/line/A1: stabilised, GEL/line/B1: stabilised }
  - dm: line.reopen FAG B1
    refused: true
    because: closure-stabilised
---
name: It has no other regime
line: ../lines/reference.line.yaml
clauses: [3.1.8]
steps:
  - dm: regime.select GEL EDCO
    refused: '3.1.8'
    because: not-connected
  - dco: regime.consent GEL J
    refused: '3.1.8'
    because: not-connected
  - dco: permanent-route.remove GEL
    refused: '3.1.8'
    because: not-connected
  - dm: permanent-route.letters-off GEL
    refused: '3.1.8'
    because: not-connected
  - dco: route.request GEL A1-2
    refused: '3.1.8'
    because: not-connected
