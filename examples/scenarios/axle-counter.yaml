# From Isolella to Montecà the block is Bca: one section from each PdS to the next.
name: A second train waits until the first has left the whole stretch
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy ISO B1.1
  - dco: route.set ISO 2-B1
  - expect: { ISO/signal/2B: stop }
  - field: circuit.clear ISO B1.1
  - expect: { ISO/signal/2B: clear }
---
name: A wrong count is cleared from either end
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy ISO B1.1
  - field: circuit.occupy ISO B2.1
  - dco: block.reset ISO B1
  - expect: { ISO/circuit/B1.1: free, ISO/circuit/B2.1: occupied }
  - dco: block.reset LAM A2
  - expect: { ISO/circuit/B2.1: free }
---
name: At a gate the DM clears the count
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy LAM B1.1
  - dm: block.reset MON A1
  - expect: { LAM/circuit/B1.1: free }
---
name: There is no count to clear with automatic block, or in equipment that is silent
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - dco: block.reset ISO A1
    refused: '2.2.3.1'
    because: no-axle-counter
  - field: link.cut ISO
  - dco: block.reset LAM A1
    refused: '2.2.3.1'
    because: field-silent
  - field: link.restore ISO
  - dco: block.reset LAM A1
---
name: The confirmation of a TlBca waits five minutes
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy ISO B1.1
  - dco: block.reset ISO B1
    confirm: false
  - wait: 4m59s
  - expect: { ISO/circuit/B1.1: occupied }
  - dco: command.confirm $token $code
  - expect: { ISO/circuit/B1.1: free }
  - dco: route.set ISO 2-B1
---
name: While a TlBca waits, its PdS takes nothing from the DCO but an inhibition
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - dco: block.reset ISO B1
    confirm: false
  - dco: route.set ISO A1-2
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: route.destroy ISO A1
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: route.release ISO A1
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: route.force-release ISO A1
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: point.move ISO 5 reverse
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: block.request ISO B2
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: block.withdraw ISO B2
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: block.consent ISO B1
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: line.close ISO B1
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: line.reopen ISO B1
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: regime.consent ISO SPT
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: signals.inhibit ISO B1
  - dco: signals.allow ISO B1
    refused: '2.2.3.1'
    because: procedure-under-way
  - dco: route.set LAM A1-2
  - dco: command.cancel $token
  - dco: route.set ISO A1-2
---
name: A TlBca that is left unconfirmed cancels itself
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy ISO B1.1
  - dco: block.reset ISO B1
    confirm: false
  - wait: 5m1s
  - dco: route.set ISO A1-2
  - dco: command.confirm $token $code
    refused: '2.2.3.1'
    because: nothing-to-confirm
  - expect: { ISO/circuit/B1.1: occupied }
---
name: A TlBca given again takes the place of the one that waits
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy ISO B1.1
  - dco: block.reset ISO B1
    confirm: false
  - dco: block.reset ISO B1
  - dco: command.confirm $token $code
    refused: '2.2.3.1'
    because: nothing-to-confirm
  - dco: route.set ISO 2-B1
---
name: A train that enters the stretch voids a waiting TlBca
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy ISO B1.1
  - dco: block.reset LAM A1
    confirm: false
  - field: circuit.clear ISO B1.1
  - field: circuit.occupy ISO B1.1
  - dco: command.confirm $token $code
    refused: '2.2.3.1'
    because: nothing-to-confirm
  - expect: { ISO/circuit/B1.1: occupied }
---
name: A train that sets off towards a section that reads occupied bars the TlBca, and voids one that waits
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy LAM B1.1
  - dco: route.set LAM 2-B1
  - dco: block.reset LAM B1
    confirm: false
  - field: circuit.occupy LAM B1
  - { dco: block.reset LAM B1, refused: '2.2.3.1', because: train-entering-line }
  - field: circuit.clear LAM B1
  - { dco: command.confirm $token $code, refused: true, because: nothing-to-confirm }
  - dco: block.reset LAM B1
