# Vehicles may be left on track 1 of Confluenza once points 5 and 6 keep it independent.
name: The confirmation locks the points away from the track, while trains go on running
line: ../lines/junctions.line.yaml
clauses: [3.1.1.7, 3.2.4]
steps:
  - field: circuit.occupy CTC 1
  - dco: stabling.confirm CTC 1
  - expect: { CTC/stabling/1: confirmed }
  - dco: point.move CTC 5 reverse
    refused: '3.1.1.7'
    because: stabling-lock
  - dco: route.set CTC 1-B1
    refused: '3.1.1.7'
    because: stabling-lock
  - dco: route.set CTC A1-2
  - expect: { CTC/signal/A1: clear }
  - dco: stabling.remove CTC 1
  - dco: stabling.remove CTC 1
    refused: '3.1.1.7'
    because: stabling-not-confirmed
  - dco: point.move CTC 6 reverse
  - dco: route.set CTC 1-B1
---
name: It needs a track that is equipped, with its points detected away from it
line: ../lines/junctions.line.yaml
clauses: [3.1.1.7]
steps:
  - dco: stabling.confirm CTC 2
    refused: '3.1.1.7'
    because: not-a-stabling-track
  - dco: point.move CTC 6 reverse
  - dco: stabling.confirm CTC 1
    refused: '3.1.1.7'
    because: track-not-independent
  - dco: point.move CTC 6 normal
  - field: point.fail CTC 5
  - dco: stabling.confirm CTC 1
    refused: '3.1.1.7'
    because: track-not-independent
  - field: point.repair CTC 5
  - dco: stabling.confirm CTC 1
---
name: The centre sees when the independence is no longer proved
line: ../lines/junctions.line.yaml
clauses: [3.1.1.7]
steps:
  - dco: stabling.confirm CTC 1
  - field: point.fail CTC 5
  - expect: { CTC/stabling/1: unproved }
  - field: point.repair CTC 5
  - expect: { CTC/stabling/1: confirmed }
---
name: It outlasts a change of regime, and the DM may then remove it
line: ../lines/junctions.line.yaml
clauses: [3.1.1.7]
steps:
  - dco: stabling.confirm CTC 1
  - dco: regime.consent CTC SPT
  - dm: regime.select CTC SPT
  - dm: point.move CTC 5 reverse
    refused: '3.1.1.7'
    because: stabling-lock
  - dco: stabling.remove CTC 1
    refused: '3.1.2'
  - dm: stabling.remove CTC 1
  - dm: point.move CTC 5 reverse
