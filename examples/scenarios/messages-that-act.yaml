# A scenario has no timetable, so its trains are extras. Its clock starts at 01:00 on Thursday 1970-01-01.
name: An extra train is undetermined, and its signal stays at stop, until every post has confirmed
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.2.1']
steps:
  - dco: message.extra-train 9001 CAS@01:10,DOS@01:20-01:21,MON@02:00
  - expect: { train/9001/undetermined: '1', FAG/messages: '1:receive', MON/messages: '1:receive', ALB/messages: none }
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 9001
  - dco: route.set CAS 2-B1
  - expect: { CAS/signal/2B: stop, CAS/waiting/2B: 'undetermined:9001' }
  - dm: message.confirm 1 station=FAG
  - expect: { CAS/signal/2B: stop }
  - dm: message.confirm 1 station=MON
  - expect: { CAS/signal/2B: clear, train/9001/undetermined: none }
---
name: A registered note releases the train in place of the confirmation
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.1.3', 'All. 2, 2.2.1']
steps:
  - roc: message.light-engine 9002 CAS@01:10,ALB@01:30
  - expect: { centre/messages/dco: '1:receive', ALB/messages: '1:receive', train/9002/undetermined: '1' }
  - dco: message.confirm 1
  - dco: message.remind 1
  - expect: { train/9002/undetermined: '1' }
  - dco: message.annotate 1 "Albereto avvisata dal DM di Borgonovo"
  - expect: { train/9002/undetermined: none }
---
name: An undetermined train that has come from elsewhere gets no departure
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.2.1']
steps:
  - dco: message.extra-train 9001 BOR@01:10,MON@02:00
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 9001
  - dco: route.set CAS A1-2
  - field: circuit.occupy CAS A1
  - field: circuit.clear BOR B1.4
  - field: circuit.occupy CAS 2
  - field: circuit.clear CAS A1
  - dco: route.set CAS 2-B1
  - expect: { CAS/signal/2B: stop, CAS/waiting/2B: 'undetermined:9001' }
---
name: A signal that was already clear is not thrown back at a train that becomes undetermined
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.2.1']
steps:
  - field: circuit.occupy BOR B1.4
  - dco: train.identify BOR B1.4 9001
  - dco: route.set CAS A1-2
  - dco: route.set CAS 2-B1
  - dco: message.extra-train 9001 BOR@01:00,MON@02:00
  - field: circuit.occupy CAS A1
  - field: circuit.occupy CAS 2
  - expect: { CAS/signal/2B: clear, train/9001/undetermined: '1' }
---
name: A draft changes nothing, and a message for another day holds nothing today
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.1.4', 'All. 2, 2.2.1']
steps:
  - dco: message.extra-train 9001 CAS@01:10,MON@02:00 draft=yes
  - expect: { centre/running-changes: '[]', MON/messages: none }
  - dco: message.cancel 1
  - dco: message.cancel-train 9001
    refused: All. 2, 2.2.2
    because: train-not-planned
  - dco: message.extra-train 9001 CAS@01:10,MON@02:00 date=1970-01-02
  - dco: composition.enter 9001 4 110 200
  - expect: { train/9001/undetermined: none }
  - wait: 13h
  - expect: { train/9001/undetermined: '2' }
  - wait: 48h
  - expect: { centre/running-changes: '[]', train/9001/undetermined: none }
---
name: A new train needs a free number, and calls that it can make
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.2.1']
steps:
  - dco: message.extra-train 9001 CAS@01:10
    refused: All. 2, 2.2.1
    because: calls-not-runnable
  - dco: message.extra-train 9001 CAS@01:10,MON@02:00,DOS@02:30
    refused: true
    because: calls-not-runnable
  - dco: message.extra-train 9001 CAS@02:10,MON@02:00
    refused: true
    because: calls-not-runnable
  - dco: message.light-engine 9001 CAS@01:10,ELC@01:30
    refused: true
    because: calls-not-runnable
  - dco: message.extra-train 9001 CAS@00:50,MON@02:00
    refused: true
    because: departure-past
  - dco: message.light-engine 9001 CAS@00:50,MON@02:00
    refused: true
    because: departure-past
  - dm: message.extra-train 9001 CAS@01:10,MON@02:00
    refused: true
  - dco: message.extra-train 9001 CAS@23:50,MON@00:40 freight
  - dco: message.extra-train 9001 CAS@01:10,MON@02:00
    refused: true
    because: number-in-use
  - dco: message.light-engine 9001 CAS@01:10,MON@02:00
    refused: true
    because: number-in-use
  - dco: message.supplementary-train 9001 9001 10
    refused: true
    because: number-in-use
  - dco: message.supplementary-train 9003 9005 10
    refused: All. 2, 2.2.1
    because: train-not-planned
  - dco: message.extra-train 9005 CAS@01:10,MON@02:00
  - dco: message.supplementary-train 9003 9005 -90
    refused: true
    because: departure-past
  - dco: message.supplementary-train 9003 9005 -5
  - expect: { train/9003/undetermined: '3' }
---
name: A cancellation acts at once; merging and substitution hold the train that takes over
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.2.2']
steps:
  - dco: message.extra-train 1 ALB@08:00,CAS@08:15,MON@09:00
  - dco: message.extra-train 3 ALB@08:10,MON@09:05
  - dco: message.extra-train 5 ALB@08:20,DOS@08:45
  - dco: message.extra-train 2 MON@08:00,ALB@09:00
  - dco: message.cancel-train 5 ELC
    refused: All. 2, 2.2.2
    because: cannot-end-there
  - dco: message.merge-trains 1 3 ELC
    refused: true
    because: cannot-end-there
  - dco: message.substitute-train 5 7 FAG
    refused: true
    because: cannot-end-there
  - dco: message.merge-trains 1 2
    refused: true
    because: not-the-same-way
  - dco: message.merge-trains 1 5
    refused: true
    because: not-the-same-way
  - dco: message.merge-trains 1 9
    refused: true
    because: train-not-planned
  - dco: message.merge-trains 1 3
  - expect: { train/3/undetermined: '2 5' }
  - dco: message.substitute-train 1 7
    refused: true
    because: train-not-planned
  - dco: message.substitute-train 5 3
    refused: true
    because: number-in-use
  - dco: message.substitute-train 5 7 CAS -600
    refused: true
    because: departure-past
  - dco: message.substitute-train 5 7 CAS to=ALB
  - expect: { train/7/undetermined: '6' }
  - dco: message.cancel-train 2
  - dco: message.cancel-train 2
    refused: true
    because: train-not-planned
  - dco: message.extra-train 2 MON@10:00,ALB@11:00
---
name: Running days change for a period
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.2.2']
steps:
  - roc: message.running-days 1 1970-01-02 1970-01-31 sat,sun
    refused: All. 2, 2.2.2
    because: train-not-planned
  - roc: message.extra-train 1 ALB@08:00,MON@09:00
  - roc: message.running-days 1 1970-01-05 1970-01-02 sat,sun
    refused: true
    because: not-a-period
  - roc: message.running-days 1 1969-12-31 1970-01-02 sat,sun
    refused: true
    because: not-a-period
  - wait: 7h
  - roc: message.running-days 1 1970-01-01 1970-01-31 sat,sun
    refused: true
    because: not-a-period
  - roc: message.running-days 1 1970-01-02 1970-01-31 sat,sun
  - dco: message.cancel-train 1 date=1970-01-02
    refused: true
    because: train-not-planned
  - dco: message.cancel-train 1 date=1970-01-03
---
name: Stock goes on to form only a train that starts where it ends
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.2.3', 'All. 2, 3.2']
steps:
  - dco: message.extra-train 1 CAS@01:10,DOS@01:25
  - dco: message.extra-train 2 DOS@01:40,CAS@01:55
  - dco: message.extra-train 4 MON@01:40,CAS@02:55
  - dco: composition.enter 1 6 160 290
  - dco: message.stock-use 1 forms=6
    refused: All. 2, 2.2.3
    because: train-not-planned
  - dco: message.stock-use 1 forms=4
    refused: All. 2, 2.2.3
    because: stock-not-there
  - dco: message.extra-train 3 CAS@03:00,DOS@03:15
  - dco: message.stock-use 3 forms=2
    refused: true
    because: stock-not-there
  - dco: message.stock-use 1 forms=2 to=ALB
  - expect: { train/2/undetermined: '5', train/2/composition: '6:160:290' }
  - dm: composition.enter 1 7 185 330
  - expect: { train/2/composition: '7:185:330' }
  - dco: message.stock-use 2 forms=1
    refused: true
    because: stock-not-there
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 1
  - dco: message.stock-use 1 freight
    refused: All. 2, 2.2.3
    because: already-running
---
name: A stop is added or dropped ahead of the train, and a staffed station before it prescribes it
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.2.4']
steps:
  - dco: message.add-stop 1 CAS
    refused: All. 2, 2.2.4
    because: train-not-planned
  - dco: message.drop-stop 1 CAS
    refused: All. 2, 2.2.4
    because: train-not-planned
  - dco: message.extra-train 1 ALB@01:05,BOR@01:12,ISO@01:50,MON@02:00
  - dm: message.confirm 1 station=ALB
  - dm: message.confirm 1 station=FAG
  - dm: message.confirm 1 station=MON
  - dco: message.add-stop 1 BOR
    refused: true
    because: stop-cannot-be-added
  - dco: message.add-stop 1 ELC
    refused: true
    because: stop-cannot-be-added
  - dco: message.drop-stop 1 CAS
    refused: true
    because: stop-cannot-be-dropped
  - dco: message.drop-stop 1 MON
    refused: true
    because: stop-cannot-be-dropped
  - dco: message.add-stop 1 FAG
  - expect: { ALB/messages: '2:receive', FAG/messages: '2:receive', MON/messages: none, train/1/undetermined: none }
  - dm: message.confirm 2 station=ALB
    refused: All. 2, 2.3.2
    because: confirmation-not-written
  - field: circuit.occupy CAS B1.1
  - dco: train.identify CAS B1.1 1
  - dco: message.add-stop 1 CAS
    refused: true
    because: place-not-ahead
  - dco: message.drop-stop 1 BOR
    refused: true
    because: place-not-ahead
  - dco: message.drop-stop 1 ISO
  - expect: { ALB/messages: '2:receive', FAG/messages: '2:receive 3:receive' }
---
name: A signal that holds a train at its origin stays at stop when the train draws up to it
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.2.1']
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 9001
  - dco: route.set CAS 2-B1
  - dco: message.extra-train 9001 CAS@01:10,MON@02:00
  - train: ssb.report 9001 PREDISPOSIZIONE 5
  - expect: { CAS/signal/2B: stop }
  - wait: 14h
  - expect: { CAS/signal/2B: stop, train/9001/undetermined: '1' }
---
name: A train does not end where a departure is already set for it
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.2.2']
steps:
  - dco: message.extra-train 1 BOR@01:00,DOS@01:20
  - expect: { centre/messages/roc: '1:receive' }
  - field: circuit.occupy BOR B1.3
  - dco: train.identify BOR B1.3 1
  - expect: { train/1/undetermined: none }
  - dco: route.set CAS A1-2
  - dco: route.set CAS 2-B1
  - dco: message.cancel-train 1 CAS
    refused: All. 2, 2.2.2
    because: cannot-end-there
  - dco: route.destroy CAS B1
  - dco: message.add-stop 1 CAS
    says: give it to the driver yourself
  - dco: message.cancel-train 1 CAS
