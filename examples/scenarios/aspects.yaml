# Each signal announces the next. A block signal is named after its section and the side that it leads to.
name: The aspects step up as the routes ahead are set
line: ../lines/reference.line.yaml
steps:
  - expect: { BOR/aspect/B1.3B: green, BOR/aspect/B1.4B: yellow, CAS/aspect/A1: red }
  - dco: route.set CAS A1-2
  - expect: { BOR/aspect/B1.4B: green, CAS/aspect/A1: yellow }
  - dco: route.set CAS 2-B1
  - expect: { CAS/aspect/A1: green, CAS/aspect/2B: green }
---
name: A diverging route is announced by yellow and green, and confirmed by a red above
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS B2-4
  - expect: { CAS/aspect/B2.1A: yellow-green, CAS/aspect/B2: red-yellow }
  - dco: route.set CAS 4-A2
  - expect: { CAS/aspect/B2: red-yellow-green, CAS/aspect/4A: red-green }
---
name: A train on the line is protected by a red, and that by a yellow
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS 2-B1
  - field: circuit.occupy CAS B1.2
  - expect: { CAS/aspect/B1.2B: red, CAS/signal/B1.2B: stop, CAS/aspect/2B: yellow }
  - field: circuit.occupy CAS B1.3
  - field: circuit.clear CAS B1.2
  - expect: { CAS/aspect/B1.3B: red, CAS/aspect/B1.2B: yellow, CAS/aspect/2B: green }
---
name: Block signals clear only in the direction of the block
line: ../lines/reference.line.yaml
steps:
  - expect: { CAS/signal/B2.2A: clear, CAS/signal/B2.2B: stop }
  - dco: block.request CAS B2
  - dco: block.consent DOS A2
  - expect: { CAS/signal/B2.2A: stop, CAS/signal/B2.2B: clear }
---
name: With an axle counter the starting signal announces the next home signal
line: ../lines/reference.line.yaml
steps:
  - dco: route.set ISO 2-B1
  - expect: { ISO/aspect/2B: yellow }
  - dco: route.set LAM A1-2
  - expect: { ISO/aspect/2B: green }
