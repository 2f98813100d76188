# Inibizione apertura segnali: a line point's home signal, and the starting signals towards it.
name: An inhibition closes the home signal and leaves the route locked
clauses: [3.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - dco: route.set CAS 2-B1
  - dco: signals.inhibit CAS A1
  - expect: { CAS/inhibition/A1: 'on', CAS/signal/A1: stop, CAS/route/A1-2: locked, CAS/signal/2B: clear }
  - dco: signals.allow CAS A1
  - expect: { CAS/inhibition/A1: 'off', CAS/signal/A1: clear }
---
name: An inhibition holds a departure that is set later
clauses: [3.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: signals.inhibit CAS A2
  - dco: route.set CAS 4-A2
  - expect: { CAS/signal/4A: stop, CAS/waiting/4A: 'inhibition:A2' }
---
name: At a crossover post it holds the routes from the line point and those to it
clauses: [3.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set ELC A1-B1
  - dco: signals.inhibit ELC B1
  - expect: { ELC/signal/A1: stop }
---
name: At a gate the DCO inhibits without cancelling the consent, and the DM cannot lift it
clauses: [3.1.2]
line: ../lines/reference.line.yaml
steps:
  - dm: route.set ALB 2-B1
  - dco: departure.consent ALB B1
  - dco: signals.inhibit ALB B1
  - expect: { ALB/signal/2B: stop, ALB/consent/B1: granted }
  - dm: signals.allow ALB B1
    refused: '3.1.2'
    because: inhibited-by-other
  - dco: signals.allow ALB B1
  - expect: { ALB/signal/2B: clear }
---
name: When both have inhibited, each lifts their own
clauses: [3.1.2]
line: ../lines/reference.line.yaml
steps:
  - dm: signals.inhibit FAG A1
  - dco: signals.inhibit FAG A1
  - dco: signals.allow FAG A1
  - expect: { FAG/inhibition/A1: 'on' }
  - dm: signals.allow FAG A1
  - expect: { FAG/inhibition/A1: 'off' }
---
name: An inhibition outlasts the change to EDCO, where the DM may lift it
clauses: [3.1.2]
line: ../lines/reference.line.yaml
steps:
  - dco: signals.inhibit CAS B1
  - dm: regime.select CAS EDCO
  - dm: route.set CAS 2-B1
  - expect: { CAS/signal/2B: stop }
  - dm: signals.allow CAS B1
  - expect: { CAS/signal/2B: clear }
