# Protected and safe commands. $token and $code are those of the last command left unconfirmed.
name: A protected command changes nothing until it is confirmed, and is confirmed once
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - dco: line.close CAS B1
  - dco: line.reopen CAS B1
    confirm: false
  - wait: 30s
  - expect: { CAS/line/B1: closed }
  - dco: command.confirm $token
  - expect: { CAS/line/B1: in-service }
  - dco: command.confirm $token
    refused: '2.2.3.1'
    because: nothing-to-confirm
---
name: A confirmation lapses after 30 seconds
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - dco: signals.inhibit CAS A1
  - dco: signals.allow CAS A1
    confirm: false
  - wait: 31s
  - dco: command.confirm $token
    refused: '2.2.3.1'
    because: nothing-to-confirm
  - expect: { CAS/inhibition/A1: 'on' }
---
name: A safe command needs its code retyped
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS A1
  - dco: route.force-release CAS A1
    confirm: false
  - dco: command.confirm $token
    refused: '2.2.3.1'
    because: wrong-code
  - dco: command.confirm $token wrong
    refused: '2.2.3.1'
    because: wrong-code
  - dco: command.confirm $token $code
  - expect: { CAS/route/A1-2: idle }
---
name: Only whoever gave a command confirms or cancels it
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - dco: signals.allow ALB B1
    confirm: false
  - dm: command.confirm $token
    refused: '2.2.3.1'
    because: not-your-command
  - dm: command.cancel $token
    refused: '2.2.3.1'
    because: not-your-command
  - dco: command.cancel $token
  - dco: command.cancel $token
    refused: '2.2.3.1'
    because: nothing-to-confirm
---
name: The rules are checked again at the confirmation
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - dco: line.close CAS B1
  - dco: line.reopen CAS B1
    confirm: false
  - dm: regime.select CAS EDCO
  - dco: command.confirm $token
    refused: '3.1.3'
    because: dco-excluded
  - expect: { CAS/line/B1: closed }
---
name: A confirmation does not carry over to another route
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS A1
  - dco: route.force-release CAS A1
    confirm: false
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - dco: route.set CAS A1-1
  - field: circuit.occupy CAS A1
  - dco: command.confirm $token $code
    refused: '2.2.3.1'
    because: situation-changed
  - expect: { CAS/route/A1-1: occupied }
  - dco: route.force-release CAS A1
    confirm: false
  - dco: command.confirm $token $code
