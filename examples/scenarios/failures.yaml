# What cannot be read is unknown, and unknown is never taken for free or for in position.
name: A point without detection keeps its route registered
line: ../lines/reference.line.yaml
steps:
  - field: point.fail CAS 5
  - dco: route.set CAS A1-2
  - expect: { CAS/point/5: unknown, CAS/route/A1-2: registered, CAS/signal/A1: stop, CAS/waiting/A1: 'point:5' }
  - field: point.repair CAS 5
  - expect: { CAS/route/A1-2: locked, CAS/signal/A1: clear }
---
name: A point that loses detection closes the signal and stays locked
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS B2-3
  - field: point.fail CAS 4
  - expect: { CAS/route/B2-3: locked, CAS/signal/B2: stop }
  - dco: point.move CAS 4 reverse
    refused: '1'
    because: point-locked
  - field: point.repair CAS 4
  - expect: { CAS/signal/B2: clear }
---
name: A failed point off the route does not matter
line: ../lines/reference.line.yaml
steps:
  - field: point.fail CAS 7
  - dco: route.set CAS A1-2
  - expect: { CAS/signal/A1: clear }
---
name: A track that shows occupied closes the home signal without entering the route
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS 2
  - expect: { CAS/route/A1-2: locked, CAS/signal/A1: stop }
---
name: A silent PdS moves no point, and its routes wait
line: ../lines/reference.line.yaml
steps:
  - field: link.cut CAS
  - expect: { CAS/link: down, CAS/circuit/B1.1: unknown }
  - dco: point.move CAS 5 reverse
    refused: '1'
    because: point-not-free
  - dco: route.set CAS A1-1
  - expect: { CAS/route/A1-1: registered }
  - field: link.restore CAS
  - expect: { CAS/link: up, CAS/point/5: reverse, CAS/signal/A1: clear }
---
name: A silent PdS holds the neighbour's departure on to its sections
line: ../lines/reference.line.yaml
steps:
  - dco: route.set DOS 3-A2
  - field: link.cut CAS
  - expect: { DOS/signal/3A: stop, DOS/waiting/3A: 'section:A2' }
---
name: An unknown approach holds a destroyed route as an occupied one does
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - field: link.cut BOR
  - dco: route.destroy CAS A1
  - expect: { CAS/route/A1-2: locked }
---
name: The emergency release does not complete while a train may have entered unseen
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - field: circuit.occupy BOR B1.4
  - dco: route.destroy CAS A1
  - dco: route.release CAS A1
  - field: link.cut CAS
  - field: circuit.occupy CAS A1
  - wait: 10m
  - expect: { CAS/route/A1-2: locked }
  - field: link.restore CAS
  - expect: { CAS/route/A1-2: occupied }
---
name: A train that completes its arrival during a silence releases the route afterwards
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-3
  - field: circuit.occupy CAS A1
  - field: link.cut CAS
  - field: circuit.occupy CAS 3
  - field: circuit.clear CAS A1
  - expect: { CAS/route/A1-3: occupied }
  - field: link.restore CAS
  - expect: { CAS/route/A1-3: idle }
