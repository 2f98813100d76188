# One train at a time works the spola from A3 of Spondella. Circuit A3.1 is the device that counts it out and back.
name: No second train leaves until the first is back
line: ../lines/junctions.line.yaml
clauses: [4.1.3, 4.2.3.1]
steps:
  - field: circuit.occupy SPO 1
  - dco: route.set SPO 1-A3
  - expect: { SPO/signal/1A: clear }
  - field: circuit.occupy SPO A3
  - field: circuit.clear SPO 1
  - field: circuit.occupy SPO A3.1
  - field: circuit.clear SPO A3
  - dco: route.set SPO 1-A3
  - expect: { SPO/waiting/1A: 'section:A3' }
  - dco: route.destroy SPO A3
  - dco: route.set SPO A3-1
  - expect: { SPO/signal/A3: clear }
  - field: circuit.occupy SPO A3
  - field: circuit.clear SPO A3.1
  - field: circuit.occupy SPO 1
  - field: circuit.clear SPO A3
  - dco: route.set SPO 1-A3
  - expect: { SPO/signal/1A: clear }
---
name: The crew resets the device on an order, and no train leaves until it is sealed again
line: ../lines/junctions.line.yaml
clauses: [4.2.3.2]
steps:
  - field: circuit.occupy SPO A3.1
  - driver: shuttle.reset SPO A3
    refused: '4.2.3.2'
    because: shuttle-reset-not-ordered
  - dco: shuttle.order-reset SPO A3
    refused: '4.2.3.2'
    because: shuttle-not-inhibited
  - dco: signals.inhibit SPO A3
  - dco: shuttle.order-reset SPO A3
  - driver: shuttle.reseal SPO A3 101 102
    refused: '4.2.3.2'
    because: shuttle-sealed
  - driver: shuttle.reset SPO A3
  - dco: signals.allow SPO A3
  - dco: route.set SPO 1-A3
  - dco: degraded.steady SPO A3
  - expect: { SPO/circuit/A3.1: free, SPO/waiting/1A: 'shuttle:A3', SPO/degraded/1A: 'off' }
  - driver: shuttle.reseal SPO A3 101 102
  - expect: { SPO/shuttle/A3: in-service, SPO/signal/1A: clear }
---
name: A reset that fails is not tried again, and only a maintainer passes the device
line: ../lines/junctions.line.yaml
clauses: [4.2.3.2]
steps:
  - field: circuit.fail SPO A3.1
  - dco: signals.inhibit SPO A3
  - dco: shuttle.order-reset SPO A3
  - driver: shuttle.reset SPO A3
  - driver: shuttle.reseal SPO A3 101 102
  - expect: { SPO/shuttle/A3: failed }
  - dco: shuttle.order-reset SPO A3
    refused: '4.2.3.2'
    because: shuttle-not-resettable
  - field: circuit.repair SPO A3.1
  - dco: signals.allow SPO A3
  - dco: route.set SPO 1-A3
  - expect: { SPO/waiting/1A: 'shuttle:A3' }
  - maintainer: shuttle.restore SPO A3
  - expect: { SPO/signal/1A: clear }
---
name: The centre cannot reset it by itself, as it can another axle counter
line: ../lines/junctions.line.yaml
clauses: [4.2.3.2]
steps:
  - dco: block.reset SPO A3
    refused: '4.2.3.2'
    because: shuttle-reset-on-site
  - dco: block.reset CTC B3
---
name: Only a DM who works the PdS excludes the device
line: ../lines/junctions.line.yaml
clauses: [4.2.3.3]
steps:
  - dco: shuttle.exclude SPO A3
    refused: true
  - driver: shuttle.exclude SPO A3
    refused: true
  - dm: shuttle.exclude SPO A3
    refused: '3.1.1.3'
    because: worked-by-dco
  - dco: regime.consent SPO SPT
  - dm: regime.select SPO SPT
  - dm: shuttle.exclude SPO A3
  - dm: shuttle.exclude SPO A3
    refused: '4.2.3.3'
    because: shuttle-not-excludable
  - expect: { SPO/shuttle/A3: excluded }
---
name: While a maintainer has its key the signal stays at stop
line: ../lines/junctions.line.yaml
clauses: [4.2.3.4]
steps:
  - maintainer: shuttle.restore SPO A3
    refused: '4.2.3.4'
    because: shuttle-needs-no-repair
  - dco: route.set SPO 1-A3
  - maintainer: shuttle.begin-work SPO A3
  - expect: { SPO/shuttle/A3: under-repair, SPO/signal/1A: stop }
  - maintainer: shuttle.restore SPO A3
  - expect: { SPO/signal/1A: clear }
---
name: No other line point takes these commands
line: ../lines/junctions.line.yaml
clauses: [4.1.3]
steps:
  - dco: shuttle.order-reset DUN B3
    refused: '4.1.3'
    because: not-a-shuttle-branch
  - driver: shuttle.reset DUN B3
    refused: '4.1.3'
    because: not-a-shuttle-branch
  - driver: shuttle.reseal DUN B3 101 102
    refused: '4.1.3'
    because: not-a-shuttle-branch
  - dm: shuttle.exclude OVE B1
    refused: '4.1.3'
    because: not-a-shuttle-branch
  - maintainer: shuttle.restore SPO A1
    refused: '4.1.3'
    because: not-a-shuttle-branch
  - maintainer: shuttle.begin-work SPO A1
    refused: '4.1.3'
    because: not-a-shuttle-branch
  - maintainer: shuttle.begin-work SPO A3
