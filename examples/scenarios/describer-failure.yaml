# The describer fails, and the DCO notifies the succession of trains.
name: The notice is the consent to each departure, in its order
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.6']
steps:
  - dco: message.succession ALB B departures=10231
    refused: true
    because: describer-working
  - dco: describer.restore
    refused: true
    because: describer-working
  - dco: describer.fail
  - expect: { centre/describer: failed }
  - instructor: describer.fail
    refused: true
    because: describer-failed
  - dco: message.succession CAS B departures=10231
    refused: true
    because: post-not-staffed
  - dco: message.succession ALB B
    refused: true
    because: no-succession
  - field: circuit.occupy ALB 1
  - dm: train.identify ALB 1 10233
  - field: circuit.occupy ALB 2
  - dco: message.succession ALB B 10232,10234 10231,10233
  - dm: route.set ALB 1-B1
  - expect: { ALB/consent/B1: requested, ALB/notified/B1: 10231 10233 }
  - dm: route.destroy ALB B1
  - dm: route.release ALB B1
  - wait: 5m
  - dm: route.set ALB 2-B1
  - expect: { ALB/consent/B1: granted, ALB/signal/2B: clear }
  - field: circuit.occupy ALB B1
  - field: circuit.clear ALB 2
  - field: circuit.occupy ALB B1.1
  - field: circuit.clear ALB B1
  - expect: { ALB/notified/B1: 10233 }
  - dm: route.set ALB 1-B1
  - expect: { ALB/consent/B1: granted }
  - dco: departure.withdraw ALB B1
  - expect: { ALB/consent/B1: requested, ALB/notified/B1: none }
---
name: The DCO may keep the consents to himself, and a notice ends with the failure
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.6']
steps:
  - instructor: describer.fail
  - dco: message.succession ALB B departures=10231 consent=no
  - field: circuit.occupy ALB 2
  - dm: route.set ALB 2-B1
  - expect: { ALB/consent/B1: requested }
  - dco: message.succession MON A departures=10232
  - expect: { MON/notified/A2: 10232 }
  - dco: describer.restore
  - expect: { centre/describer: working, MON/notified/A2: none }
---
name: A new notice gives again a consent that was withdrawn
line: ../lines/reference.line.yaml
clauses: ['All. 3, 2.6']
steps:
  - dco: describer.fail
  - field: circuit.occupy ALB 2
  - dm: train.identify ALB 2 10231
  - dco: message.succession ALB B departures=10231
  - dm: route.set ALB 2-B1
  - dco: departure.withdraw ALB B1
  - expect: { ALB/consent/B1: requested }
  - dco: message.succession ALB B departures=10231,10233
  - expect: { ALB/consent/B1: granted }
