# A DM who cannot receive a train asks for it to be held; one who cannot send a train notifies the delay.
name: The train waits at the last station before the post until the DCO answers
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.3']
steps:
  - field: circuit.occupy BOR B1.2
  - dco: train.identify BOR B1.2 10231
  - dco: hold.decline FAG 10231
    refused: 'All. 3, 2.3'
    because: no-open-request
  - dm: hold.withdraw FAG 10231
    refused: 'All. 3, 2.3'
    because: no-hold-request
  # Elceto has no tracks.
  - dm: hold.request FAG 10231 10
  - expect: { FAG/hold-requests: '10231:open:10:DOS', DOS/detentions: '10231:hold-request:10' }
  - dco: hold.decline FAG 10231
  - expect: { FAG/hold-requests: '10231:declined:10:', DOS/detentions: none }
  - dm: hold.request FAG 10231
  - dm: hold.withdraw FAG 10231
  - expect: { FAG/hold-requests: none, DOS/detentions: none }
  - dm: hold.request FAG 10231
  # A hold beyond the post is no answer.
  - dco: train.hold ISO 10231
  - expect: { FAG/hold-requests: '10231:open:undetermined:DOS' }
  - dco: train.hold CAS 10231
  - expect:
      FAG/hold-requests: '10231:granted:undetermined:CAS'
      CAS/detentions: '10231:dco-hold:undetermined'
      DOS/detentions: none
  - dm: hold.withdraw FAG 10231
  - expect: { FAG/hold-requests: '10231:withdrawn:undetermined:CAS', CAS/detentions: '10231:dco-hold:undetermined' }
  - dco: train.release DOS 10231
    refused: 'All. 3, 2.3'
    because: not-held
  - dco: train.release CAS 10231
  - expect: { FAG/hold-requests: none, CAS/detentions: none }
---
name: A request comes too late once the train is on the adjoining stretch
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.3']
steps:
  - dm: hold.request MON 10231
  - expect: { MON/hold-requests: '10231:open:undetermined:', LAM/detentions: none }
  - field: circuit.occupy LAM 2
  - dco: train.identify LAM 2 10231
  - expect: { MON/hold-requests: '10231:open:undetermined:LAM', LAM/detentions: '10231:hold-request:undetermined' }
  - dco: route.set LAM 2-B1
  - field: circuit.occupy LAM B1
  - field: circuit.clear LAM 2
  - dco: train.hold LAM 10231
    refused: 'All. 3, 2.3'
    because: not-to-leave
  - field: circuit.occupy LAM B1.1
  - field: circuit.clear LAM B1
  - expect: { MON/hold-requests: none, LAM/detentions: none, MON/arrivals/A1: '10231' }
  - dm: hold.request MON 10231
    refused: 'All. 3, 2.3'
    because: too-late-to-hold
  - dco: train.hold MON 10231 3
---
name: A train is not held where nothing would stop it
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.3']
steps:
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - dco: train.hold ELC 10231
    refused: 'All. 3, 2.3'
    because: no-station-tracks
  - dco: permanent-route.set DOS
  - dco: train.hold DOS 10231
    refused: true
    because: permanent-route-in-force
  - dm: hold.request FAG 10231
  - expect: { FAG/hold-requests: '10231:open:undetermined:CAS' }
  - dco: train.hold CAS 10231 4
  - expect: { CAS/detentions: '10231:dco-hold:4' }
---
name: A delay is notified in minutes or as undetermined, but not once the consent is given
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.4']
steps:
  - field: circuit.occupy ALB 2
  - dm: train.identify ALB 2 10231
  - dm: list.clear-delay ALB 10231
    refused: 'All. 3, 2.4'
    because: no-delay-notified
  - dm: list.delay ALB 10231 5
  - expect: { ALB/detentions: '10231:dm-delay:5' }
  - dm: route.set ALB 2-B1
  - dco: departure.consent ALB B1
  - dm: list.delay ALB 10231 undetermined
    refused: 'All. 3, 2.4'
    because: consent-granted
  - dm: list.clear-delay ALB 10231
    refused: 'All. 3, 2.4'
    because: consent-granted
  - dco: departure.withdraw ALB B1
  - dm: list.delay ALB 10231 undetermined
  - expect: { ALB/detentions: '10231:dm-delay:undetermined' }
  - dco: list.clear-delay ALB 10231
    refused: 'All. 3, 2.4'
    because: dms-notice
  - dm: list.clear-delay ALB 10231
  - expect: { ALB/detentions: none }
---
name: A delay is for a staffed station that the train has yet to leave, and the DCO clears one that is left behind
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.4']
steps:
  - field: circuit.occupy BOR B1.1
  - dco: train.identify BOR B1.1 10231
  - dm: list.delay ALB 10231 5
    refused: 'All. 3, 2.4'
    because: not-to-leave
  - dm: list.delay CAS 10231 5
    refused: true
    because: worked-by-dco
  - dco: regime.consent ELC SPT
  - dm: regime.select ELC SPT
  - dm: list.delay ELC 10231 5
    refused: 'All. 3, 2.4'
    because: no-station-tracks
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dm: list.delay CAS 10231 undetermined
  - dco: regime.consent CAS J
  - dm: regime.select CAS J
  - dco: list.clear-delay CAS 10231
  - expect: { CAS/detentions: none }
