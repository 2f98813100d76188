# Inverting the block: asked at the end that will send, consented at the other.
name: The odd line is inverted, and inverted back
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: route.set DOS 2-A1
  - expect: { DOS/signal/2A: stop, DOS/waiting/2A: 'orientation:A1' }
  - dco: block.request DOS A1
  - expect: { DOS/block-request/A1: sent, CAS/block-request/B1: received, DOS/block/A1: arrivals }
  - dco: block.consent CAS B1
  - expect: { DOS/block/A1: departures, CAS/block/B1: arrivals, DOS/block-request/A1: none, DOS/signal/2A: clear }
  - dco: route.destroy DOS A1
  - dco: block.request CAS B1
  - dco: block.consent DOS A1
  - expect: { CAS/block/B1: departures }
---
name: Each end has its own part
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: block.request CAS B1
    refused: '1'
    because: already-for-departures
  - dco: block.consent DOS A2
    refused: '1'
    because: no-request-received
  - dco: block.request CAS B2
  - dco: block.consent CAS B2
    refused: '1'
    because: no-request-received
  - dco: block.withdraw DOS A2
    refused: '1'
    because: no-request-sent
  - dco: block.withdraw CAS B2
  - dco: block.consent DOS A2
    refused: '1'
    because: no-request-received
---
name: The block is not inverted under a train
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS B2.3
  - dco: block.request CAS B2
  - dco: block.consent DOS A2
    refused: '1'
    because: line-not-free
  - field: circuit.clear CAS B2.3
  - dco: block.consent DOS A2
---
name: The block is not inverted against a departure
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: route.set DOS 3-A2
  - dco: block.request CAS B2
  - dco: block.consent DOS A2
    refused: '1'
    because: departure-set
  - dco: route.destroy DOS A2
  - dco: block.consent DOS A2
---
name: The block is not inverted while an end is silent
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: block.request CAS B2
  - field: link.cut DOS
  - dco: block.consent DOS A2
    refused: '1'
    because: field-silent
  - field: link.restore DOS
  - dco: block.consent DOS A2
---
name: A line out of service keeps its direction
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: line.close DOS A2
  - dco: block.request CAS B2
  - dco: block.consent DOS A2
    refused: '2.2.3.4'
    because: line-closed
---
name: At a gate the DM works that end
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dco: block.request BOR A1
  - dm: block.consent ALB B1
  - expect: { ALB/block/B1: arrivals, BOR/block/A1: departures }
---
name: The line beyond the area keeps its direction
clauses: ['1']
line: ../lines/reference.line.yaml
steps:
  - dm: block.request ALB A1
    refused: '1'
    because: area-boundary
  - dm: block.request ALB B2
