# What is entered for the regulation of traffic. A scenario's clock starts at 01:00 on 1970-01-01.
name: A slowdown that the DCI enters limits the trains in it, from its start to its end
line: ../lines/reference.line.yaml
clauses: ['All. 2, 3.5']
steps:
  - dco: slowdown.enter 17 18 40
    refused: All. 2, 3.5
  - dci: slowdown.enter 69 71 40
    refused: All. 2, 3.5
    because: extent-not-on-line
  - dci: slowdown.enter 17 18 40 ends=1970-01-01T00:30
    refused: All. 2, 3.5
    because: not-a-period
  - dci: slowdown.enter 18 17 40 1 01:10 01:20
  - dci: slowdown.enter 17 18 20 2
  - field: circuit.occupy CAS B1.1
  - dco: train.identify CAS B1.1 2351
  - train: ssb.report 2351 SCMT+RSC 0 km=17.5
  - expect: { train/2351/slowdowns: '17:18:20:2', train/2351/limit: '140' }
  - wait: 10m
  - expect: { train/2351/slowdowns: '17:18:40:1 17:18:20:2', train/2351/limit: '40', train/2351/limit-cause: slowdown }
  - wait: 10m
  - expect: { train/2351/slowdowns: '17:18:20:2', train/2351/limit: '140' }
  - dci: slowdown.remove 1
    refused: All. 2, 3.5
    because: slowdown-over
  - dci: slowdown.remove 2
  - expect: { centre/slowdowns: '[]', train/2351/slowdowns: none }
---
name: The DCO enters the speed limit that a driver reports, and it lasts for that run
line: ../lines/reference.line.yaml
clauses: ['All. 2, 3.5']
steps:
  - dco: speed-limit.remove 2351
    refused: All. 2, 3.5
    because: nothing-entered
  - dci: speed-limit.enter 2351 80
    refused: All. 2, 3.5
  - dco: speed-limit.enter 2351 90
  - dco: speed-limit.remove 2351
  - dco: speed-limit.enter 2351 80
  - wait: 2h
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 2351
  - expect: { train/2351/limit: '80', train/2351/limit-cause: notified }
  - dco: train.identify CAS 2 2353
  - wait: 30h
  - expect: { train/2351/speed-limit: none, train/2353/speed-limit: '80' }
  - field: circuit.clear CAS 2
  - wait: 9m
  - expect: { train/2353/speed-limit: '80' }
  - wait: 1m
  - expect: { train/2353/speed-limit: none }
---
name: A limit that comes upon a running train gives it time to brake before the alarm
line: ../lines/reference.line.yaml
clauses: ['All. 2, 3.5']
steps:
  - field: circuit.occupy CAS B1.1
  - dco: train.identify CAS B1.1 2351
  - dci: slowdown.enter 17 18 40
  - dco: speed-limit.enter 2351 60
  - wait: 1m59s
  - train: ssb.report 2351 SCMT+RSC 100 km=17.5
  - expect: { train/2351/limit: '40', train/2351/alarm/overspeed: none }
  - wait: 1s
  - train: ssb.report 2351 SCMT+RSC 55 km=17.6
  - expect: { train/2351/alarm/overspeed: raised }
---
name: An exceptional load is chosen among those authorised
line: ../lines/reference.line.yaml
clauses: ['All. 2, 3.3']
steps:
  - dco: load.assign 51001 TES-12
    refused: All. 2, 3.3
    because: load-not-authorised
  - dco: load.authorise TES-12 Trasformatore 1970-01-02
    refused: true
  - roc: load.authorise TES-12 Trasformatore 1969-12-31
    refused: true
    because: not-a-period
  - roc: load.authorise TES-12 Trasformatore 1970-01-02 60
  - dco: load.assign 51001 TES-12
  - expect: { train/51001/load: TES-12, train/51001/speed-limit: '60' }
  - roc: load.authorise TES-12 Trasformatore 1970-01-02 50
  - expect: { train/51001/speed-limit: '50' }
  - roc: load.withdraw TES-12
    refused: All. 2, 3.3
    because: load-on-a-train
  - dco: load.unassign 51001
  - dco: load.unassign 51001
    refused: true
    because: nothing-entered
  - roc: load.withdraw TES-12
  - roc: load.withdraw TES-12
    refused: true
    because: load-not-authorised
  - dci: load.authorise TES-13 Trave 1970-01-01
  - wait: 23h
  - dco: load.assign 51001 TES-13
    refused: true
    because: load-not-authorised
---
name: Unplanned dangerous goods put their train on the list of different uses of stock
line: ../lines/reference.line.yaml
clauses: ['All. 2, 3.2', 'All. 2, 3.4']
steps:
  - dm: composition.enter 51001 20 480 1300
  - dm: dangerous-goods.declare 51001 "ONU 1965" yes
  - expect: { train/51001/composition: '20:480:1300', train/51001/dangerous-goods: 'planned:ONU 1965', centre/stock-uses: '[]' }
  - dco: dangerous-goods.declare 51003 "ONU 1203"
  - expect: { centre/stock-uses: '[{"train":"51003","text":{"en":"ONU 1203","it":"ONU 1203"}}]' }
  - dco: dangerous-goods.clear 51003
  - expect: { train/51003/dangerous-goods: none, centre/stock-uses: '[]' }
  - dco: dangerous-goods.clear 51003
    refused: All. 2, 3.4
    because: nothing-entered
---
name: A line that goes out of service asks the DCO for the data of the interruption
line: ../lines/reference.line.yaml
clauses: ['All. 2, 3.1']
steps:
  - dco: interruption.describe CAS B1 03:00 "Rotaia rotta"
    refused: All. 2, 3.1
    because: line-in-service
  - dco: line.close CAS B1
  - expect: { CAS/interruption/B1: to-describe, DOS/interruption/A1: to-describe, CAS/interruption/B2: none }
  - dco: interruption.describe CAS B1 1970-01-01T00:30 "Rotaia rotta"
    refused: true
    because: not-a-period
  - dco: interruption.describe DOS A1 02:00 "Rotaia rotta"
  - dco: interruption.describe CAS B1 03:00 "Rotaia rotta, sostituzione"
  - wait: 5h
  - expect: { CAS/interruption/B1: '1', DOS/interruption/A1: '1' }
  - dco: line.reopen CAS B1
  - expect: { CAS/interruption/B1: none, centre/interruptions: '[]' }
  - dco: line.close CAS B1
  - expect: { CAS/interruption/B1: to-describe }
---
name: A closure is associated with the interruption that was planned for that line
line: ../lines/reference.line.yaml
clauses: ['All. 2, 3.1']
steps:
  - dci: interruption.plan CAS B1 00:10 00:50 Rincalzatura
    refused: All. 2, 3.1
    because: not-a-period
  - dci: interruption.plan DOS A1 01:30 04:00 Rincalzatura
  - dci: interruption.plan CAS B2 23:30 04:00 Molatura
  - roc: interruption.plan BOR B1 02:00 03:00 Sfalcio
  - dco: interruption.associate CAS B1 1
    refused: true
    because: line-in-service
  - dco: line.close CAS B1
  - dco: interruption.associate CAS B1 2
    refused: All. 2, 3.1
    because: interruption-elsewhere
  - dco: interruption.associate CAS B1 1
  - expect: { CAS/interruption/B1: '1' }
  - dco: interruption.associate CAS B1 1
    refused: true
    because: interruption-not-planned
  - dci: interruption.cancel 1
    refused: true
    because: interruption-not-planned
  - wait: 24h
  - dci: interruption.cancel 3
    refused: true
    because: interruption-not-planned
  - dci: interruption.cancel 2
