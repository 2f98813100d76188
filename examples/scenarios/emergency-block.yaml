# TbBA and Tbfs: the block's commands when a circuit of the line has failed.
name: TbBA inverts an automatic block past a failed circuit
clauses: [2.2.3.1]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS B1.2
  - { dco: block.emergency-consent CAS B1, refused: true, because: no-request-received }
  - dco: block.request DOS A1
  - { dco: block.consent CAS B1, refused: true, because: line-not-free }
  - { dco: block.emergency-consent CAS B1, confirm: false }
  - expect: { CAS/block/B1: departures }
  - dco: block.emergency-consent CAS B1
  - expect: { CAS/block/B1: arrivals, DOS/block/A1: departures, CAS/signal/B1.2A: stop, CAS/signal/B1.3A: clear }
---
name: TbBA overrides the circuits and nothing else
line: ../lines/reference.line.yaml
steps:
  - dco: block.request DOS A1
  - dco: route.set CAS 2-B1
  - { dco: block.emergency-consent CAS B1, refused: true, because: departure-set }
  - dco: route.destroy CAS B1
  - dco: line.close CAS B1
  - { dco: block.emergency-consent CAS B1, refused: true, because: line-closed }
  - dco: line.reopen CAS B1
  - field: link.cut DOS
  - { dco: block.emergency-consent CAS B1, refused: true, because: field-silent }
  - field: link.restore DOS
  - field: circuit.occupy CAS B1.2
  - dco: train.identify CAS B1.2 2351
  - { dco: block.emergency-consent CAS B1, refused: true, because: train-on-line }
  - dco: train.unidentify CAS B1.2
  - dco: block.emergency-consent CAS B1
---
name: An axle counter has no TbBA
line: ../lines/reference.line.yaml
steps:
  - dco: block.request LAM A1
  - { dco: block.emergency-consent ISO B1, refused: '2.2.3.1', because: no-automatic-block }
  - dco: block.request DOS A1
  - dco: block.emergency-consent CAS B1
---
name: Tbfs closes a line past a failed circuit, and overrides nothing else
clauses: [2.2.3.1, 2.2.3.4]
line: ../lines/reference.line.yaml
steps:
  - field: circuit.occupy CAS B1.2
  - { dco: line.close CAS B1, refused: true, because: line-not-free }
  - { dco: line.emergency-close DOS A1, refused: true, because: not-for-departures }
  - dco: route.set CAS 2-B1
  - { dco: line.emergency-close CAS B1, refused: true, because: departure-set }
  - dco: route.destroy CAS B1
  - dco: train.identify CAS B1.2 2351
  - { dco: line.emergency-close CAS B1, refused: true, because: train-on-line }
  - dco: train.unidentify CAS B1.2
  - dco: line.emergency-close CAS B1
  - expect: { CAS/line/B1: closed, DOS/line/A1: closed, CAS/stretch/B1: occupied }
  - { dco: line.emergency-close CAS B1, refused: true, because: line-closed }
