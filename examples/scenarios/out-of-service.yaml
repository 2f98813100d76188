# Fuori servizio of a line track, worked from the end that is oriented for departures.
name: A closed line holds the departure until it is reopened
clauses: [2.2.3.4]
line: ../lines/reference.line.yaml
steps:
  - dco: line.close CAS B1
  - expect: { CAS/line/B1: closed, DOS/line/A1: closed, CAS/line/B2: in-service, CAS/signal/B1.2B: stop }
  - dco: route.set CAS 2-B1
  - expect: { CAS/signal/2B: stop, CAS/waiting/2B: 'closure:B1' }
  - dco: line.reopen CAS B1
  - expect: { DOS/line/A1: in-service, CAS/signal/2B: clear }
---
name: The even line is closed and reopened from its own departure end
clauses: [2.2.3.4]
line: ../lines/reference.line.yaml
steps:
  - dco: line.close CAS B2
    refused: '2.2.3.4'
    because: not-for-departures
  - dco: line.reopen DOS A2
    refused: '2.2.3.4'
    because: line-in-service
  - dco: line.close DOS A2
  - dco: line.close DOS A2
    refused: '2.2.3.4'
    because: line-closed
  - dco: line.reopen CAS B2
    refused: '2.2.3.4'
    because: not-for-departures
  - dco: line.reopen DOS A2
---
name: A line is not closed with a train on it or routed to it
clauses: [2.2.3.4]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS B1.4
  - dco: line.close CAS B1
    refused: '2.2.3.4'
    because: line-not-free
  - field: circuit.clear CAS B1.4
  - dco: route.set CAS 2-B1
  - dco: line.close CAS B1
    refused: '2.2.3.4'
    because: departure-set
  - dco: route.destroy CAS B1
  - dco: line.close CAS B1
---
name: An inversion moves the fuori servizio to the other end
clauses: [2.2.3.4]
line: ../lines/reference.line.yaml
steps:
  - dco: block.request CAS B2
  - dco: block.consent DOS A2
  - dco: line.close DOS A2
    refused: '2.2.3.4'
    because: not-for-departures
  - dco: line.close CAS B2
