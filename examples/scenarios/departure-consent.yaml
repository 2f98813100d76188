# At a gate (SPT, SP or SPI) the DM sets the routes, and the DCO consents to each departure.
name: A consent serves one train
line: ../lines/reference.line.yaml
clauses: [3.1.7]
steps:
  - field: circuit.occupy ALB 2
  - dm: train.identify ALB 2 10231
  - dm: route.set ALB 2-B1
  - expect: { ALB/consent/B1: requested, ALB/signal/2B: stop, ALB/waiting/2B: consent }
  - dco: departure.consent ALB B1
  - expect: { ALB/consent/B1: granted, ALB/signal/2B: clear }
  - field: circuit.occupy ALB B1
  - field: circuit.clear ALB 2
  - field: circuit.occupy ALB B1.1
  - field: circuit.clear ALB B1
  - field: circuit.clear ALB B1.1
  - expect: { ALB/consent/B1: none }
  - dm: route.set ALB 2-B1
  - expect: { ALB/consent/B1: requested, ALB/signal/2B: stop }
---
name: At the other end of the line the consent needs a departure and a train number
line: ../lines/reference.line.yaml
clauses: [3.1.7]
steps:
  - dco: departure.consent MON A2
    refused: '3.1.7'
    because: no-departure
  - field: circuit.occupy MON 3
  - dm: route.set MON 3-A2
  - dco: departure.consent MON A2
    refused: '3.1.7'
    because: train-unidentified
  - dm: train.identify MON 3 10232
  - dco: departure.consent MON A2
  - expect: { MON/signal/3A: clear }
---
name: A temporary gate asks the same
line: ../lines/reference.line.yaml
clauses: [3.1.2]
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dco: departure.consent CAS A2
    refused: '3.1.2'
    because: no-departure
  - field: circuit.occupy CAS 4
  - dm: route.set CAS 4-A2
  - dco: departure.consent CAS A2
    refused: '3.1.2'
    because: train-unidentified
  - dco: departure.withdraw CAS A2
    refused: '3.1.2'
    because: no-consent-given
---
name: An inner gate needs consent on both sides, and none for arrivals
line: ../lines/reference.line.yaml
clauses: [3.1.7]
steps:
  - dm: route.set FAG A1-2
  - dm: route.set FAG 2-B1
  - dm: route.set FAG 3-A2
  - expect: { FAG/signal/A1: clear, FAG/consent/A1: none, FAG/consent/B1: requested, FAG/consent/A2: requested }
  - dco: departure.consent FAG A2
  - expect: { FAG/signal/3A: clear, FAG/signal/2B: stop }
---
name: Withdrawing the consent closes the signal
line: ../lines/reference.line.yaml
clauses: [3.1.7]
steps:
  - dm: route.set ALB 2-B1
  - dco: departure.withdraw ALB B1
    refused: '3.1.7'
    because: no-consent-given
  - dco: departure.consent ALB B1
  - dco: departure.withdraw ALB B1
  - expect: { ALB/consent/B1: requested, ALB/signal/2B: stop, ALB/route/2-B1: locked }
---
name: A consent goes with its route
line: ../lines/reference.line.yaml
clauses: [3.1.7]
steps:
  - dm: route.set ALB 2-B1
  - dco: departure.consent ALB B1
  - dm: route.destroy ALB B1
  - dm: route.set ALB 1-B1
  - expect: { ALB/consent/B1: requested, ALB/signal/1B: stop }
---
name: Trains leave the area without consent, at both ends
line: ../lines/reference.line.yaml
clauses: [3.1.7]
steps:
  - dm: route.set ALB 3-A2
  - dm: route.set MON 2-B1
  - expect: { ALB/signal/3A: clear, ALB/consent/A2: none, MON/signal/2B: clear }
  - dco: departure.consent ALB A2
    refused: '3.1.7'
    because: leaves-area
  - dm: route.set ALB 2-B1
  - dco: departure.consent ALB B1
---
name: There is no consent to give in J
line: ../lines/reference.line.yaml
clauses: [3.1.2]
steps:
  - dco: route.set CAS 2-B1
  - dco: departure.consent CAS B1
    refused: '3.1.2'
    because: consent-not-needed
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dco: departure.consent CAS B1
---
name: At a crossover post in SPT it is the home signal that waits, for the train on its approach
line: ../lines/reference.line.yaml
clauses: [3.1.2]
steps:
  - dco: regime.consent ELC SPT
  - dm: regime.select ELC SPT
  - field: circuit.occupy DOS B1.4
  - dm: route.set ELC A1-B1
  - expect: { ELC/waiting/A1: consent }
  - dco: departure.consent ELC B1
    refused: '3.1.2'
    because: train-unidentified
  - dco: train.identify DOS B1.4 10231
  - dco: departure.consent ELC B1
  - expect: { ELC/signal/A1: clear }
---
name: One consent serves both of a departure's multiple signals
line: ../lines/junctions.line.yaml
clauses: [3.1.2]
steps:
  - dco: regime.consent PLU SPT
  - dm: regime.select PLU SPT
  - dm: route.set PLU 2-B1
  - expect: { PLU/signal/2B: stop, PLU/signal/B1e: stop }
  - dco: departure.consent PLU B1
  - field: circuit.occupy PLU B6
  - expect: { PLU/signal/2B: stop, PLU/signal/B1e: clear }
