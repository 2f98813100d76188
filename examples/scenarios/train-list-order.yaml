# The DCO binds the order in which trains leave a post, gives a train its track, and suspends automatic consents.
name: The order is free until a consent ties a train
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.4']
steps:
  - field: circuit.occupy ALB 1
  - field: circuit.occupy ALB 2
  - dm: train.identify ALB 1 10231
  - dm: train.identify ALB 2 10233
  - dco: list.release ALB B
    refused: 'All. 3, 1.4'
    because: no-bound-order
  - dm: list.order ALB B 10231,10233
    refused: true
  - dm: route.set ALB 2-B1
  - dco: list.order ALB B 10231,10233
  - expect: { ALB/departures/B: 10231 10233, ALB/bound-order/B: 10231 10233, ALB/departures/A: none }
  - dco: departure.consent ALB B1
  - expect: { ALB/consent-by/B1: dco }
  - dco: list.order ALB B 10231,10233
    refused: 'All. 3, 1.4'
    because: train-tied
  - dco: list.order ALB B 10233,10235,10231
  - dco: departure.withdraw ALB B1
  - expect: { ALB/consent-by/B1: none }
  - dco: list.order ALB B 10231,10233
  - dco: list.release ALB B
  - expect: { ALB/departures/B: none, ALB/bound-order/B: none }
---
name: Under remote control the departure ties the train, which drops out of the list on the line
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.4']
steps:
  - field: circuit.occupy CAS 1
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 1 10231
  - dco: train.identify CAS 2 10233
  - dco: route.set CAS 2-B1
  - dco: list.order CAS B 10231,10233
    refused: 'All. 3, 1.4'
    because: train-tied
  - dco: list.order CAS B 10233,10231,10235
  - dco: list.order DOS B 10231,10233
  - field: circuit.occupy CAS B1
  - field: circuit.clear CAS 2
  - dco: list.order CAS B 10231,10233
    refused: 'All. 3, 1.4'
    because: train-tied
  - expect: { CAS/departures/B: 10233 10231 10235, DOS/arrivals/A1: none }
  - field: circuit.occupy CAS B1.1
  - field: circuit.clear CAS B1
  - expect: { CAS/departures/B: 10231 10235, DOS/departures/B: 10231 10233, DOS/arrivals/A1: '10233' }
  - dco: list.order CAS B 10231,10233
    refused: 'All. 3, 1.4'
    because: not-to-leave
  - dco: list.order DOS A 10231,10233
    refused: 'All. 3, 1.4'
    because: not-to-leave
---
name: Trains on the stretch arrive in their order, and pass only where there is a loop
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.4', 'All. 3, 2.1']
steps:
  - field: circuit.occupy DOS B1.3
  - field: circuit.occupy DOS B1.1
  - field: circuit.occupy DOS B2.1
  - field: circuit.occupy DOS B2.4
  - dco: train.identify DOS B1.3 10231
  - dco: train.identify DOS B1.1 10233
  - dco: train.identify DOS B2.4 10232
  - expect: { ELC/arrivals/A1: 10231 10233, DOS/arrivals/B2: '? 10232', DOS/arrivals/B1: none }
  - dco: list.order ELC B 10233,10231
    refused: 'All. 3, 1.4'
    because: nowhere-to-pass
  - dco: list.order ELC B 10231,10233
  - dco: list.order GEL B 10233,10231
  # Faggiola has the only loop before Gelsomino, which works by itself.
  - dco: list.order FAG B 10231,10233
  - dco: list.order GEL B 10233,10231
    refused: 'All. 3, 1.4'
    because: nowhere-to-pass
---
name: A track is given until the arrival is set
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.4']
steps:
  - field: circuit.occupy BOR B1.3
  - dco: train.identify BOR B1.3 10231
  - dco: list.release-track CAS 10231
    refused: 'All. 3, 1.4'
    because: no-bound-track
  - dco: list.track BOR 10231 1
    refused: 'All. 3, 1.4'
    because: not-to-arrive
  - dco: zone.exclude CAS 4
  - dco: list.track CAS 10231 4
    refused: 'All. 3, 1.4'
    because: track-unusable
  - dco: list.track CAS 10231 1
  - dco: list.track DOS 10231 1
  - expect: { CAS/bound-tracks: '10231:1', DOS/bound-tracks: '10231:1' }
  - dco: list.release-track DOS 10231
  - dco: route.set CAS A1-1
  - dco: list.track CAS 10231 2
    refused: 'All. 3, 1.4'
    because: arrival-set
  # That route is the first train's, and ties none behind it.
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10233
  - dco: list.track CAS 10233 2
  - expect: { CAS/bound-tracks: '10231:1 10233:2', DOS/bound-tracks: none }
---
name: Automatic consents are suspended for one side or both, and the DCO still consents
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.4']
steps:
  - dco: consents.suspend FAG B
  - expect: { FAG/auto-consent/A: 'on', FAG/auto-consent/B: suspended }
  - dm: route.set FAG 2-B1
  - dco: departure.consent FAG B1
  - dco: consents.suspend FAG both
  - expect: { FAG/auto-consent/A: suspended, FAG/consent/B1: granted }
  - dco: consents.resume FAG A
  - expect: { FAG/auto-consent/A: 'on', FAG/auto-consent/B: suspended }
  - dco: consents.resume FAG
  - expect: { FAG/auto-consent/B: 'on' }
---
name: The lists follow a corrected number and outlast a short loss of it
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.4', 'All. 3, 2.5']
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10213
  - dco: list.order CAS B 10233,10213
  - dco: list.track DOS 10213 1
  - dco: train.hold CAS 10213
  - dm: hold.request FAG 10213 5
  - dco: train.identify CAS 2 10231
  - expect: &entered
      CAS/bound-order/B: 10233 10231
      DOS/bound-tracks: '10231:1'
      CAS/detentions: '10231:dco-hold:undetermined'
      DOS/detentions: '10231:hold-request:5'
      FAG/hold-requests: '10231:open:5:DOS'
  - dco: train.unidentify CAS 2
  - wait: 9m
  - dco: train.identify CAS 2 10231
  - wait: 30m
  - expect: *entered
  - field: circuit.clear CAS 2
  - wait: 15m
  - expect:
      CAS/bound-order/B: none
      DOS/bound-tracks: none
      CAS/detentions: none
      DOS/detentions: none
      FAG/hold-requests: none
---
name: What is entered for a train that never comes does not wait for tomorrow's
line: ../lines/reference.line.yaml
clauses: ['All. 3, 1.4']
steps:
  - dco: list.order CAS B 10233,10231
  - dco: train.hold CAS 10231
  - wait: 11h
  - expect: { CAS/departures/B: 10233 10231, CAS/detentions: '10231:dco-hold:undetermined' }
  - wait: 1h
  - expect: { CAS/departures/B: none, CAS/detentions: none }
