# How a route ends: behind its train, by destruction, or by the emergency and artificial releases.
name: A route with no train near is destroyed at once
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.destroy CAS A1
    refused: '5.1.2'
    because: no-route
  - dco: route.set CAS A1-1
  - dco: route.destroy CAS A1
  - expect: { CAS/route/A1-1: idle, CAS/signal/A1: stop, CAS/point/5: reverse }
---
name: A route that never locked is destroyed at once, even in front of a train
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS 2
  - field: circuit.occupy BOR B1.4
  - dco: route.set CAS A1-2
  - dco: route.destroy CAS A1
  - expect: { CAS/route/A1-2: idle }
---
name: On the even line the approach holds the route for three minutes after the emergency release
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS B2-3
  - field: circuit.occupy CAS B2.1
  - dco: route.release CAS B2
    refused: '5.1.2'
    because: no-destroyed-route
  - dco: route.destroy CAS B2
  - wait: 1h
  - expect: { CAS/route/B2-3: locked, CAS/signal/B2: stop, CAS/waiting/B2: release }
  - dco: route.release CAS B2
  - wait: 2m59s
  - expect: { CAS/route/B2-3: locked, CAS/waiting/B2: timer }
  - dco: route.set CAS B2-4
    refused: '1'
    because: route-conflict
  - wait: 1s
  - expect: { CAS/route/B2-3: idle }
---
name: The approach of a starting signal is its track
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS 2
  - dco: route.set CAS 2-B1
  - dco: route.destroy CAS B1
  - expect: { CAS/route/2-B1: locked, CAS/signal/2B: stop }
  - dco: route.release CAS B1
  - wait: 3m
  - expect: { CAS/route/2-B1: idle }
---
name: A crossover post's route is held by its approach, and named by either of its line points
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set ELC A1-B1
  - field: circuit.occupy DOS B1.4
  - dco: route.destroy ELC B1
  - expect: { ELC/route/A1-B1: locked, ELC/signal/A1: stop }
  - dco: route.release ELC A1
  - wait: 3m
  - expect: { ELC/route/A1-B1: idle }
---
name: A train that could not stop overrides the emergency release
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - field: circuit.occupy BOR B1.4
  - dco: route.destroy CAS A1
  - dco: route.release CAS A1
  - field: circuit.occupy CAS A1
  - wait: 10m
  - expect: { CAS/route/A1-2: occupied }
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - expect: { CAS/route/A1-2: idle }
---
name: Setting a destroyed route again clears its signal and stops its release
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - field: circuit.occupy BOR B1.4
  - dco: route.destroy CAS A1
  - dco: route.release CAS A1
  - dco: route.set CAS A1-2
  - wait: 10m
  - expect: { CAS/route/A1-2: locked, CAS/signal/A1: clear }
---
name: A destroyed route stays locked when its approach clears, until it is destroyed again
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - field: circuit.occupy BOR B1.4
  - dco: route.destroy CAS A1
  - field: circuit.clear BOR B1.4
  - expect: { CAS/route/A1-2: locked, CAS/signal/A1: stop }
  - dco: route.destroy CAS A1
  - expect: { CAS/route/A1-2: idle }
---
name: A route is released section by section
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-4
  - field: circuit.occupy CAS A1
  - field: circuit.occupy CAS A2
  - field: circuit.clear CAS A1
  - expect: { CAS/route/A1-4: occupied, CAS/locking/A1: none, CAS/locking/A2: A1-4 }
  - dco: point.move CAS 5 reverse
  - dco: point.move CAS 7 normal
    refused: '1'
    because: point-locked
  # The crossover's other end is still under the train.
  - dco: route.set CAS A1-2
    refused: '1'
    because: route-conflict
  - field: circuit.occupy CAS 4
  - field: circuit.clear CAS A2
  - expect: { CAS/route/A1-4: idle }
  - dco: route.set CAS A1-2
---
name: A throat circuit that clears late delays the release, and no more
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS B2-1
  - field: circuit.occupy CAS B2
  - field: circuit.occupy CAS B1
  - field: circuit.occupy CAS 1
  - field: circuit.clear CAS B1
  - expect: { CAS/route/B2-1: occupied, CAS/locking/B1: B2-1 }
  - field: circuit.clear CAS B2
  - expect: { CAS/route/B2-1: idle }
---
name: A flicker of the first circuit closes the signal and releases nothing
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS A1
  - field: circuit.clear CAS A1
  - expect: { CAS/route/A1-2: occupied, CAS/signal/A1: stop }
  - dco: route.destroy CAS A1
  - expect: { CAS/route/A1-2: occupied }
  - dco: route.force-release CAS A1
  - expect: { CAS/route/A1-2: idle }
---
name: A throat that stays occupied behind a departure takes the artificial release
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS 3-A2
  - dco: route.force-release CAS A2
    refused: '5.2.1.3'
    because: no-entered-route
  - field: circuit.occupy CAS A2
  - field: circuit.occupy BOR B2.4
  - field: circuit.clear BOR B2.4
  - dco: route.release CAS A2
    refused: '5.1.2'
    because: no-destroyed-route
  - dco: route.force-release CAS A2
  - expect: { CAS/route/3-A2: idle }
  - dco: point.move CAS 7 reverse
    refused: '1'
    because: point-not-free
---
name: A departure is held for a train that is running in towards it
clauses: [5.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - dco: route.set CAS 2-B1
  - field: circuit.occupy CAS A1
  - dco: route.destroy CAS B1
  - expect: { CAS/signal/2B: stop, CAS/route/2-B1: locked }
  - { dco: route.set CAS 3-B1, refused: true, because: route-conflict }
---
name: An emergency release that a failed throat keeps from ending is ended by the artificial one
clauses: [5.1.2, 5.2.1.3]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS 2
  - dco: route.set CAS 2-B2
  - field: circuit.occupy CAS B2
  - dco: route.destroy CAS B2
  - dco: route.release CAS B2
  - wait: 2m59s
  - { dco: route.force-release CAS B2, refused: true, because: no-entered-route }
  - wait: 1s
  - expect: { CAS/route/2-B2: locked }
  - dco: route.force-release CAS B2
  - expect: { CAS/route/2-B2: idle }
