# The branches at B3 of Due Ponti and Dunarola are under a Dirigente Unico. TP/J covers only the first.
name: The crew requests the departure, the DCO sets it, and the crew clears the signal
line: ../lines/junctions.line.yaml
clauses: [4.1.2, 4.2.2.3]
steps:
  - field: circuit.occupy DUN 4
  - driver: branch.request DUN 4-B3
  - expect: { DUN/lever-white/4-B3: flashing, DUN/lever-green/4-B3: 'off', DUN/route/4-B3: idle }
  - driver: branch.depart DUN 4-B3
    refused: '4.2.2.3'
    because: departure-not-ready
  - dco: route.set DUN 4-B3
  - expect: { DUN/lever-white/4-B3: steady, DUN/lever-green/4-B3: flashing, DUN/waiting/4B: lever }
  - driver: branch.depart DUN 4-B3
  - expect: { DUN/lever-green/4-B3: steady, DUN/signal/4B: clear }
  - field: circuit.occupy DUN B3
  - field: circuit.clear DUN 4
  - field: circuit.occupy DUN B3.1
  - field: circuit.clear DUN B3
  - expect: { DUN/lever-white/4-B3: 'off', DUN/lever-green/4-B3: 'off', DUN/route/4-B3: idle }
  - expect: { DUN/announcement/B3: 'off' }
---
name: A route that nobody has requested does not clear its signal
line: ../lines/junctions.line.yaml
clauses: [4.2.2.3]
steps:
  - dco: route.set DUN 4-B3
  - driver: branch.depart DUN 4-B3
    refused: '4.2.2.3'
    because: departure-not-ready
  - driver: branch.request DUN 4-B3
  - driver: branch.depart DUN 4-B3
  - expect: { DUN/signal/4B: clear }
---
name: The destruction cancels a request, before the route is set or after
line: ../lines/junctions.line.yaml
clauses: [4.1.2]
steps:
  - driver: branch.request DUN 4-B3
  - dco: route.destroy DUN B3
  - expect: { DUN/lever-white/4-B3: 'off' }
  - driver: branch.request DUN 4-B3
  - dco: route.set DUN 4-B3
  - driver: branch.depart DUN 4-B3
  - dco: route.destroy DUN B3
  - dco: route.set DUN 4-B3
  - expect: { DUN/lever-green/4-B3: 'off', DUN/waiting/4B: lever }
---
name: The lever serves only that departure, and is cut out while the PdS is staffed
line: ../lines/junctions.line.yaml
clauses: [4.1.2, 4.2.2.1]
steps:
  - driver: branch.request DUN 4-B2
    refused: '4.1.2'
    because: no-lever
  - driver: branch.depart DUN 4-B2
    refused: '4.1.2'
    because: no-lever
  - driver: branch.request DUN 4-B3
  - dco: regime.consent DUN SPT
  - dm: regime.select DUN SPT
  - expect: { DUN/lever-white/4-B3: 'off' }
  - driver: branch.request DUN 4-B3
    refused: '4.1.2'
    because: lever-cut-out
  - driver: branch.depart DUN 4-B3
    refused: '4.1.2'
    because: lever-cut-out
  - dm: route.set DUN 4-B3
  - expect: { DUN/signal/4B: clear }
---
name: The treadle announces an arrival, which once locked is never freed at once
line: ../lines/junctions.line.yaml
clauses: [4.1.2, 4.2.2.2]
steps:
  - field: circuit.occupy DUN B3.1
  - expect: { DUN/announcement/B3: 'on', DUN/route/B3-4: idle }
  - field: circuit.clear DUN B3.1
  - dco: route.set DUN B3-4
  - dco: route.destroy DUN B3
  - expect: { DUN/signal/B3: stop, DUN/route/B3-4: locked }
  - dco: route.release DUN B3
  - wait: 3m
  - expect: { DUN/route/B3-4: idle }
---
name: A TP/J that does not cover the branch leaves its routes to the DCO
line: ../lines/junctions.line.yaml
clauses: [3.1.1.4, 4.1.2]
steps:
  - dco: permanent-route.set DUN
  - field: circuit.occupy DUN B3.1
  - expect: { DUN/route/B3-4: idle }
  - dco: route.set DUN B3-4
  - field: circuit.occupy DUN B3
  - field: circuit.clear DUN B3.1
  - field: circuit.occupy DUN 4
  - field: circuit.clear DUN B3
  - driver: branch.request DUN 4-B3
  - expect: { DUN/route/4-B3: idle }
  - dco: route.set DUN 4-B3
  - driver: branch.depart DUN 4-B3
  - expect: { DUN/signal/4B: clear }
---
name: Under one that does, the treadle sets the arrival and the lever the departure
line: ../lines/junctions.line.yaml
clauses: [3.1.1.4, 4.1.2]
steps:
  - dco: permanent-route.set DUP
  - field: circuit.occupy DUP B3.1
  - expect: { DUP/signal/B3: clear }
  - field: circuit.occupy DUP B3
  - field: circuit.clear DUP B3.1
  - field: circuit.occupy DUP 4
  - field: circuit.clear DUP B3
  - driver: branch.request DUP 4-B3
  - expect: { DUP/route/4-B3: locked, DUP/waiting/4B: lever }
  - driver: branch.depart DUP 4-B3
  - field: circuit.occupy DUP B3
  - field: circuit.clear DUP 4
  - field: circuit.occupy DUP B3.1
  - field: circuit.clear DUP B3
  - expect: { DUP/route/4-B3: idle, DUP/route/B3-4: idle }
---
name: TP/EDCO always covers it
line: ../lines/junctions.line.yaml
clauses: [3.1.4, 4.1.2]
steps:
  - dm: regime.select DUN EDCO
  - dm: permanent-route.set DUN
  - field: circuit.occupy DUN B3.1
  - expect: { DUN/signal/B3: clear }
  - field: circuit.occupy DUN B3
  - field: circuit.clear DUN B3.1
  - field: circuit.occupy DUN 4
  - field: circuit.clear DUN B3
  - expect: { DUN/route/4-B3: idle }
  - driver: branch.request DUN 4-B3
  - driver: branch.depart DUN 4-B3
  - expect: { DUN/signal/4B: clear }
---
name: An arrival may have the avanzamento, and a departure never has the avvio
line: ../lines/junctions.line.yaml
clauses: [4.1.2, 4.2.2.4]
steps:
  - field: circuit.occupy DUN B3
  - dco: route.set DUN 4-B3
  - dco: degraded.steady DUN B3
    refused: '4.1.2'
    because: no-avvio-towards-du
  - dco: route.destroy DUN B3
  - dco: route.set DUN B3-4
  - dco: degraded.steady DUN B3
  - expect: { DUN/degraded/B3: steady }
---
name: The branch has no fuori servizio, and the DCO is told when its home signal fails
line: ../lines/junctions.line.yaml
clauses: [4.1.2, 4.2.2.6]
steps:
  - dco: line.close DUN B3
    refused: '4.1.2'
    because: no-closure-on-branch
  - dco: line.close DUN B1
  - field: lamp.fail DUN B3
  - expect: { DUN/lamp/B3: failed, DUN/alarm/lamp.B3: raised }
