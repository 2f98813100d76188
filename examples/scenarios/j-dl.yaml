# In J-DL the DCO works the running lines and the DM an ambit of their own: track 4 at Dossena.
name: J-DL lies between J and SPT, and each step takes both operators
line: ../lines/reference.line.yaml
clauses: [3.1.6.3]
steps:
  - dm: regime.select DOS J-DL
    refused: '3.1.6.3'
    because: no-regime-consent
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dm: regime.select DOS SPT
    refused: '3.1.6.2'
    because: no-regime-consent
  - dco: regime.consent DOS SPT
  - dm: regime.select DOS SPT
  - dco: regime.consent DOS J
  - dm: regime.select DOS J
    refused: '3.1.1.3'
    because: regime-skipped
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dco: regime.consent DOS J
  - dm: regime.select DOS J
  - expect: { DOS/regime: J }
---
name: It is passed through towards SPT and EDCO, whatever would bar it, and never on the way back
line: ../lines/reference.line.yaml
clauses: [3.1.3, 3.1.6.3]
steps:
  - dco: hand-operation.grant DOS
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
    refused: '3.1.6.3'
  - dco: regime.consent DOS SPT
  - dm: regime.select DOS SPT
  - dm: regime.select DOS EDCO
  - dm: hand-operation.revoke DOS
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
    refused: '3.1.6.3'
    because: regime-skipped
  - dco: regime.consent DOS SPT
  - dm: regime.select DOS SPT
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dm: regime.select DOS EDCO
---
name: An artificial release under way bars it
line: ../lines/reference.line.yaml
clauses: [3.1.6.3]
steps:
  - dco: route.set DOS A1-2
  - field: circuit.occupy DOS A1
  - field: circuit.clear DOS A1
  - dco: regime.consent DOS J-DL
  - dco: route.force-release DOS A1
    confirm: false
  - dm: regime.select DOS J-DL
    refused: '3.1.6.3'
    because: artificial-release-under-way
  - dco: command.confirm $token $code
  - dm: regime.select DOS J-DL
---
name: So do an excluded zone and a carrello path in the DCO's ambit, and a Tz lever
line: ../lines/reference.line.yaml
clauses: [3.1.6.3]
steps:
  - dco: regime.consent DOS J-DL
  - dco: zone.exclude DOS 2
  - dm: regime.select DOS J-DL
    refused: '3.1.6.3'
  - dco: zone.restore DOS 2
  - dco: carrello.route DOS B1
  - dm: regime.select DOS J-DL
    refused: '3.1.6.3'
  - dco: carrello.release-consent DOS B1
  - dco: regime.consent DOS SPT
  - dm: regime.select DOS SPT
  - dm: degraded.override DOS A1
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
    refused: '3.1.6.3'
---
name: A route within the DCO's ambit is the DCO's alone, and needs no consent
line: ../lines/reference.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dm: route.set DOS A1-1
    refused: '3.1.6.2'
    because: other-ambit
  - dco: route.set DOS A1-1
  - dco: route.set DOS 1-B1
  - expect: { DOS/signal/A1: clear, DOS/signal/1B: clear, DOS/consent/B1: none }
  - dco: departure.consent DOS B1
    refused: '3.1.6.2'
    because: consent-not-needed
---
name: An arrival into the DM's ambit is requested by the DCO and set by the DM, once for each train
line: ../lines/reference.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: route.request DOS B2-4
    refused: '3.1.6.2'
    because: not-in-j-dl
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dm: route.set DOS B2-4
    refused: '3.1.6.2'
    because: no-route-request
  - dco: route.set DOS B2-4
    refused: '3.1.6.2'
    because: other-ambit
  - dm: route.request DOS B2-4
    refused: '3.1.6.2'
    because: not-yours-to-request
  - dco: route.request DOS B2-3
    refused: '3.1.6.2'
    because: not-yours-to-request
  - dco: route.request DOS B2-4
  - expect: { DOS/request/B2-4: requested, DOS/route/B2-4: idle, DOS/point/8: normal }
  - dm: route.set DOS B2-4
  - expect: { DOS/request/B2-4: none, DOS/signal/B2: clear }
  - field: circuit.occupy DOS B2.1
  - field: circuit.occupy DOS B2
  - field: circuit.clear DOS B2.1
  - field: circuit.occupy DOS 4
  - field: circuit.clear DOS B2
  - dm: route.set DOS B2-4
    refused: '3.1.6.2'
    because: no-route-request
---
name: A request is taken back by the destruction, and ends with the regime
line: ../lines/reference.line.yaml
clauses: [3.1.3, 3.1.6.2]
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dco: route.request DOS B2-4
  - dco: route.destroy DOS B2
  - expect: { DOS/request/B2-4: none }
  - dco: route.request DOS B2-4
  - dm: regime.select DOS EDCO
  - expect: { DOS/request/B2-4: none }
  - dco: route.request DOS B2-4
    refused: '3.1.3'
    because: dco-excluded
---
name: A departure from the DM's ambit is set by the DM, and opens the boundary only with the DCO's consent
line: ../lines/reference.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - field: circuit.occupy DOS 4
  - dco: route.set DOS 4-A2
    refused: '3.1.6.2'
    because: other-ambit
  - dm: route.set DOS 4-A2
  - expect: { DOS/consent/A2: requested, DOS/waiting/4A: 'consent point:7', DOS/point/7: normal }
  - dco: departure.consent DOS A2
    refused: '3.1.6.2'
    because: train-unidentified
  - dm: train.identify DOS 4 10232
  - dco: departure.consent DOS A2
  - expect: { DOS/point/7: reverse, DOS/signal/4A: clear }
  - dco: departure.withdraw DOS A2
  - expect: { DOS/signal/4A: stop }
---
name: While any boundary point is open the DCO's route waits for it to be put back
line: ../lines/reference.line.yaml
clauses: [3.1.6.2, 3.2.3]
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dco: route.request DOS B2-4
  - dm: route.set DOS B2-4
  - dm: route.destroy DOS B2
  - dco: route.set DOS A1-2
  - expect: { DOS/route/A1-2: registered, DOS/waiting/A1: confirmation }
  - dm: point.move DOS 8 normal
  - expect: { DOS/signal/A1: clear }
---
name: The DM may put it back even when the waiting route runs over it
line: ../lines/reference.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dco: route.request DOS B2-4
  - dm: route.set DOS B2-4
  - dm: route.destroy DOS B2
  - dco: route.set DOS B2-3
  - expect: { DOS/point/8: reverse, DOS/signal/B2: stop }
  - dm: point.move DOS 8 normal
  - expect: { DOS/signal/B2: clear }
---
name: Or for the DM to confirm it, which serves that route alone
line: ../lines/reference.line.yaml
clauses: [3.1.6.2, 3.2.3]
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dco: route.request DOS B2-4
  - dm: route.set DOS B2-4
  - dco: route.set DOS A1-2
  - dm: route.set DOS A1-2
  - expect: { DOS/signal/A1: clear }
  - dco: route.destroy DOS A1
  - dco: route.set DOS A1-2
  - expect: { DOS/waiting/A1: confirmation }
---
name: A route already locked in the DCO's ambit outlasts the opening of the boundary
line: ../lines/reference.line.yaml
clauses: [3.2.3]
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dco: route.set DOS A1-2
  - dco: route.request DOS B2-4
  - dm: route.set DOS B2-4
  - expect: { DOS/signal/A1: clear, DOS/signal/B2: clear }
---
name: An arrival from the DM's branch into the DCO's ambit is requested by the DM and set by the DCO
line: ../lines/axle-counters.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: regime.consent TOR J-DL
  - dm: regime.select TOR J-DL
  - dco: route.set TOR B3-3
    refused: '3.1.6.2'
    because: no-route-request
  - dco: route.request TOR B3-3
    refused: '3.1.6.2'
    because: not-yours-to-request
  - dm: route.request TOR B3-3
  - dm: route.set TOR B3-3
    refused: '3.1.6.2'
    because: other-ambit
  - dco: route.set TOR B3-3
  - expect: { TOR/signal/B3: clear }
---
name: A departure the other way is set by the DCO and confirmed by the DM
line: ../lines/axle-counters.line.yaml
clauses: [3.1.6.2, 4.1.2]
steps:
  - dco: regime.consent TOR J-DL
  - dm: regime.select TOR J-DL
  - dm: route.set TOR 3-B3
    refused: '3.1.6.2'
    because: other-ambit
  - dco: route.set TOR 3-B3
  - expect: { TOR/signal/3B: stop, TOR/point/8: normal }
  - dm: route.set TOR 3-B3
  - expect: { TOR/signal/3B: clear }
---
name: A route within the DM's ambit is the DM's alone, and so is a branch's fuori servizio
line: ../lines/junctions.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: regime.consent CTC J-DL
  - dm: regime.select CTC J-DL
  - dco: route.set CTC B3-4
    refused: '3.1.6.2'
    because: other-ambit
  - dm: route.set CTC B3-4
  - expect: { CTC/signal/B3: clear }
  - dm: route.destroy CTC B3
  - dco: line.close CTC B3
    refused: '3.1.6.2'
    because: dms-in-j-dl
  - dm: line.close CTC B3
---
name: Single points, crossings, Tsm and RTB are the DM's, in either ambit, except to open the boundary
line: ../lines/junctions.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: regime.consent CTC J-DL
  - dm: regime.select CTC J-DL
  - dco: point.move CTC 5 reverse
    refused: '3.1.6.2'
    because: dms-in-j-dl
  - dm: point.move CTC 5 reverse
  - dm: point.move CTC 7 reverse
    refused: '3.1.6.2'
    because: ambit-boundary
  - dco: crossing.close CTC PL11
    refused: '3.1.6.2'
    because: dms-in-j-dl
  - dco: code.remove CTC 2
    refused: '3.1.6.2'
    because: dms-in-j-dl
  - dm: code.remove CTC 2
  - dco: rtb.exclude CTC A1
    refused: '3.1.6.2'
    because: dms-in-j-dl
  - dm: rtb.exclude CTC A1
---
name: The block and the fuori servizio are the DCO's, with their emergency commands
line: ../lines/reference.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dm: block.request DOS A1
    refused: '3.1.6.2'
    because: dcos-in-j-dl
  - dco: block.request DOS A1
  - dco: block.request ELC A1
  - dm: block.consent DOS B1
    refused: '3.1.6.2'
    because: dcos-in-j-dl
  - dm: block.emergency-consent DOS B1
    refused: '3.1.6.2'
    because: dcos-in-j-dl
  - dco: block.emergency-consent DOS B1
  - dm: line.close DOS A2
    refused: '3.1.6.2'
    because: dcos-in-j-dl
  - dm: line.emergency-close DOS A2
    refused: '3.1.6.2'
    because: dcos-in-j-dl
  - dco: line.emergency-close DOS A2
  - escort: line.stabilise DOS A2
  - dm: line.release-consent DOS A2
    refused: '3.1.6.2'
    because: dcos-in-j-dl
  - dco: line.release-consent DOS A2
---
name: Either operator closes a signal or destroys a route
line: ../lines/reference.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dco: route.set DOS A1-2
  - dm: signals.inhibit DOS A1
  - expect: { DOS/signal/A1: stop }
  - dm: route.destroy DOS A1
  - dco: route.request DOS B2-4
  - dm: route.set DOS B2-4
  - dco: signals.inhibit DOS B2
  - expect: { DOS/signal/B2: stop }
  - dco: route.destroy DOS B2
  - expect: { DOS/route/A1-2: idle, DOS/route/B2-4: idle }
---
name: Releases, degraded signals, MD, zones and carrelli need SPT
line: ../lines/reference.line.yaml
clauses: [3.1.6.2, 3.1.6.3, 3.2.3]
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dm: hand-operation.grant DOS
    refused: '3.1.6.3'
  - dco: zone.exclude DOS 1
    refused: '3.1.6.2'
  - maintainer: key.take DOS 4
    refused: '6.2.4'
  - dm: carrello.route DOS B2
    refused: '3.1.6.2'
  - dco: route.set DOS A1-2
  - dco: degraded.steady DOS A1
    refused: '3.1.6.3'
  - dm: degraded.steady DOS A1
    refused: '3.2.3'
  - dm: degraded.override DOS A1
    refused: '3.1.6.3'
  - field: circuit.occupy CAS B1.4
  - dco: route.destroy DOS A1
  - dco: route.release DOS A1
    refused: '3.2.3'
  - dm: route.force-release DOS A1
    refused: '3.2.3'
  - dco: regime.consent DOS SPT
  - dm: regime.select DOS SPT
  - dm: route.release DOS A1
---
name: No shunting route enters the DCO's ambit
line: ../lines/reference.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dm: shunt.set DOS 4-A2
    refused: '3.1.6.2'
---
name: A degraded light that the DCO had lit goes out with the change to J-DL
line: ../lines/reference.line.yaml
clauses: [3.1.6.3]
steps:
  - field: circuit.occupy DOS 2
  - dco: route.set DOS A1-2
  - dco: degraded.steady DOS A1
  - expect: { DOS/degraded/A1: steady }
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - expect: { DOS/degraded/A1: 'off' }
---
name: A departure from the DM's ambit that was set in J then needs the consent
line: ../lines/reference.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: route.set DOS 4-A2
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - expect: { DOS/waiting/4A: consent }
  - dco: departure.consent DOS A2
  - expect: { DOS/signal/4A: clear }
